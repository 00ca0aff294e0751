import { stemOf } from '../git/paths';
import type { Declaration, MemberUse } from '../source/parsed-file';
import { mentions } from '../source/word-index';
import type { Graph } from './graph';
import { type SymbolId, idOf } from './symbol-id';
import type { User } from './users';

export interface MemberSite {
  file: string;
  use: MemberUse;
}

const GLOBALS =
  /^(?:Object|Array|Math|JSON|Promise|Number|String|Date|Reflect|Symbol|console|document|process|crypto)$/;

/** The files in which a name may be accessed as a member. */
export function filesAccessing({ codebase }: Graph, { file }: SymbolId, name: string): string[] {
  if (name.startsWith('#')) return [file];
  const word = name.replaceAll(/[^\w]/g, '\\$&');
  const accessed = new RegExp(`[.'"\`]${word}(?![\\w$])|[{,]\\s*${word}\\s*[,}:=]`);
  return codebase.mentioning(name).filter((path) => accessed.test(codebase.textOf(path)));
}

/** The accesses that only the type checker can tell from those of a namesake. */
export function findOpenSites(graph: Graph, target: SymbolId): MemberSite[] {
  const { codebase } = graph;
  const declaration = graph.declarationOf(target);
  const member = declaration?.member;
  const holder = member && graph.declarationOf({ file: target.file, symbol: member.holder });
  if (!declaration || !member || !holder || declaration.kind === 'constructor' || holder.kind === 'namespace')
    return [];
  const holderId = { file: target.file, symbol: holder.name };
  // An object that is only ever used by name has no aliases.
  if (
    member.style === 'literal' &&
    (declaration.kind === 'data' || graph.mentionsOf(holderId).every(({ rest }) => rest.length > 0))
  )
    return [];

  const sites = (file: string): MemberSite[] =>
    (codebase.parse(file)?.uses().members.get(member.name) ?? [])
      .filter((use) => isOpen(graph, file, use, holderId, member.name))
      .map((use) => ({ file, use }));
  return filesAccessing(graph, target, member.name)
    .filter((file) => graph.isReported(file))
    .flatMap((file) => {
      if (file === target.file) return sites(file);
      if (declaration.visibility === 'private' && !holder.derived)
        return /\[['"]|as any/.test(codebase.textOf(file)) ? sites(file).filter(({ use }) => use.forced) : [];
      if (graph.filesSeeing(holderId).has(file)) return sites(file);
      // Untyped code is handed objects whose file it never imports.
      return /\.[cm]?jsx?$/.test(file)
        ? sites(file).filter(({ use }) => isNamedAfter(use, holderId) && sharesPackage(graph, file, target.file))
        : [];
    });
}

const sharesPackage = ({ codebase: { packages } }: Graph, a: string, b: string): boolean =>
  packages.of(a) === packages.of(b);

function isOpen(
  graph: Graph,
  file: string,
  { reference, receiver }: MemberUse,
  holder: SymbolId,
  name: string,
): boolean {
  if (!reference) return !GLOBALS.test(receiver ?? '');
  const meaning = graph.meanings.of(file, reference);
  if (meaning.kind === 'package') return false;
  if (meaning.kind !== 'symbol' || meaning.rest.includes(name)) return true;
  if (meaning.member?.member?.name !== name) return false;
  // It names a member outright: this one, which is known already, or another, which this one may override.
  const isOwn = meaning.file === holder.file && meaning.declaration.name === holder.symbol;
  if (isOwn) return meaning.member.member.style === 'instance' && !reference.viaThis;
  return (
    graph
      .ancestorsOf(holder)
      .some((ancestor) => idOf(ancestor) === idOf({ file: meaning.file, symbol: meaning.declaration.name })) ||
    graph.declarationOf({ file: holder.file, symbol: `${holder.symbol}.${name}` })?.contract === true
  );
}

/** The checker loads a program of up to this much text in no time worth saving. */
const SMALL_PROGRAM = 150_000;

/** Written types settle most accesses, and a name that nothing else declares settles more. The checker gets the rest. */
export function findMemberUsers(graph: Graph, target: SymbolId, thorough: boolean): User[] {
  const { types } = graph.codebase.project;
  const declaration = graph.declarationOf(target);
  if (!declaration) return [];
  const sites = graph
    .openSitesOf(target)
    .map(({ file, use }) => ({ file, use, match: types.read({ file, position: use.position }, target) }));
  const open = sites.filter(({ match }) => match === undefined);
  const isSmall = open.length > 0 && importsLittle(graph, [target.file, ...open.map(({ file }) => file)]);
  if (open.length > 0 && !isSmall && isOnlyOfItsName(graph, target, declaration))
    for (const site of open) site.match = 'dispatch';
  else if (isSmall || thorough) {
    // A function that is known to use the member needs no second proof.
    const known = new Set(
      sites
        .filter(({ match }) => match === 'exact' || match === 'dispatch')
        .map(({ file, use }) => `${file}#${use.owner}`),
    );
    const needed = open.filter(({ file, use }) => isSmall || !known.has(`${file}#${use.owner}`));
    types.prepare(needed.map(({ file }) => file));
    for (const site of needed) site.match = types.infer({ file: site.file, position: site.use.position }, target);
  }
  return sites.flatMap(({ file, use, match = 'unknown' }): User | [] => {
    // `super.save()` runs the base's method, never an override.
    if (match === 'other' || (match === 'dispatch' && use.receiver === 'super' && !declaration.contract)) return [];
    if (match !== 'unknown') return { file, occurrence: use, certainty: match === 'exact' ? 'named' : 'indirect' };
    return isLikely(graph, { file, use }, target.file, declaration)
      ? { file, occurrence: use, certainty: 'probable' }
      : [];
  });
}

function importsLittle({ codebase, imports }: Graph, roots: string[]): boolean {
  const files = new Set(roots);
  let size = 0;
  for (const file of files) {
    if (codebase.roleOf(file) === 'asset') continue;
    if ((size += codebase.textOf(file).length) > SMALL_PROGRAM) return false;
    for (const { to } of imports.importsOf(file)) files.add(to);
  }
  return true;
}

/** Whether the member's name is declared by nothing but itself and what it overrides, so that any access means it. */
function isOnlyOfItsName(graph: Graph, target: SymbolId, { member }: Declaration): boolean {
  const { codebase } = graph;
  if (!member || !/^\w+$/.test(member.name) || codebase.project.types.isStandardMember(member.name)) return false;
  const family = new Set(
    [target, ...graph.ancestorsOf({ file: target.file, symbol: member.holder })].map(({ file }) => file),
  );
  const declaresIt = new RegExp(
    `(?:^|[{,;])[ \\t]*(?:(?:public|protected|private|static|readonly|abstract|override|declare|async|get|set) +)*\\*?${member.name}[?!]? *[(<:]`,
    'm',
  );
  const namesakes = [...(codebase.parse(target.file)?.outline.declarations.values() ?? [])].filter(
    (each) => each.member?.name === member.name,
  );
  return (
    namesakes.length === 1 &&
    codebase
      .mentioning(member.name)
      .every((file) => family.has(file) || !graph.isReported(file) || !declaresIt.test(codebase.textOf(file)))
  );
}

/** `store`, `userStore` or `this._store` for a holder `Store`. */
function isNamedAfter({ receiver = '' }: MemberUse, holder: SymbolId): boolean {
  const own = (
    holder.symbol === 'default' || holder.symbol === 'proto' ? stemOf(holder.file) : holder.symbol
  ).toLowerCase();
  const name = receiver.replace(/^[_#$]+|Ref$/g, '');
  return name.toLowerCase() === own || name.replace(/^.*(?=[A-Z])/, '').toLowerCase() === own;
}

/** With no type to go by, a namesake counts only if something else points to the holder, and nothing away from it. */
function isLikely(graph: Graph, { file, use }: MemberSite, holderFile: string, { member }: Declaration): boolean {
  if (!member || use.receiver === 'super' || use.receiver === 'this' || isFromPackage(graph, file, use, member.holder))
    return false;
  if (isNamedAfter(use, { file: holderFile, symbol: member.holder })) return true;
  const { codebase } = graph;
  if (member.style !== 'instance' || codebase.project.types.isStandardMember(member.name)) return false;
  return (
    graph.declarationOf({ file: holderFile, symbol: `${member.holder}.${member.name}` })?.kind === 'function' &&
    mentions(codebase.textOf(file), member.holder)
  );
}

/** Whether the receiver is typed or made by a third-party package. */
function isFromPackage(graph: Graph, file: string, { receiver }: MemberUse, holder: string): boolean {
  const sources = (graph.codebase.parse(file)?.uses().references ?? []).filter(
    ({ annotates, owner }) => annotates === receiver || owner === receiver,
  );
  return (
    receiver !== undefined &&
    sources.some((each) => graph.meanings.of(file, each).kind === 'package') &&
    !sources.some(({ path }) => path.includes(holder))
  );
}
