// Where a member may be accessed, before any type is read.
import { type SymbolId, idOf } from '../../../graph/symbol-id';
import type { Declaration, MemberUse } from '../../../source/parsed-file';
import { matchAt, standsWhere } from '../../../source/word-index';
import type { Graph, Codebase, Accessors } from '../model';
import { GAP } from '../modules/scan-imports';
import { asTypeScript } from '../syntax/parse';
import { isNamedAfter } from './member-guesses';

export interface MemberSite {
  file: string;
  use: MemberUse;
}

const GLOBALS =
  /^(?:Object|Array|Math|JSON|Promise|Number|String|Date|Reflect|Symbol|globalThis|console|document|process|crypto)$/;
/** Or after a quote. A dot may stand apart from its name, unless it only ends a comment. */
const AFTER_DOT = new RegExp(String.raw`(?<=[.'"\x60]|(?<!(?<!:)\/\/.*)\.${GAP})`, 'y');
const [STARTS_KEY, ENDS_KEY] = [new RegExp(`(?<=[{,]${GAP})`, 'y'), new RegExp(`${GAP}[,}:=]`, 'y')];
const MAY_FORCE_ACCESS = /\[['"]|as any/;
const UNTYPED_FILE = /\.[cm]?jsx?$/;

/** The files in which a name may be accessed as a member. */
export function findAccessors(codebase: Codebase, name: string): Accessors {
  const isAccessedIn = (text: string): boolean =>
    standsWhere(text, name, (start, end) =>
      Boolean(matchAt(AFTER_DOT, text, start) ?? (matchAt(ENDS_KEY, text, end) && matchAt(STARTS_KEY, text, start))),
    );
  const files = codebase.mentioning(name).filter((path) => isAccessedIn(codebase.textOf(path)));
  return { all: new Set(files), untyped: files.filter((file) => UNTYPED_FILE.test(file)) };
}

/** The accesses that only types can tell from those of a namesake: in one `test`, or else outside tests. */
export function findOpenSites(graph: Graph, target: SymbolId, test?: string): MemberSite[] {
  const { codebase } = graph;
  const declaration = graph.declarationOf(target);
  if (!declaration?.member) return [];
  const { name } = declaration.member;
  const holder = { file: target.file, symbol: declaration.member.holder };
  if (isOnlyUsedByName(graph, declaration, holder)) return [];

  const sitesIn = (file: string): MemberSite[] =>
    (asTypeScript(codebase.parse(file))?.placesNaming(name).members ?? [])
      .map((use) => ({ file, use }))
      .filter((site) => isOpen(graph, site, holder, name));
  if (test) return sitesIn(test);
  if (name.startsWith('#')) return sitesIn(target.file);
  const { all, untyped } = graph.accessorsOf(name);
  const isOwnOnly = all.size === Number(all.has(target.file));
  const seeing = isOwnOnly ? new Set([target.file]) : graph.filesSeeing(holder);
  // Thousands of classes may share a method's name, so the smaller set is the one to go through.
  const [few, many] = seeing.size < all.size ? [seeing, all] : [all, seeing];
  // Untyped code is handed objects whose file it never imports.
  const handed = untyped.filter(
    (file) => !seeing.has(file) && codebase.packages.of(file) === codebase.packages.of(target.file),
  );
  const isHidden = declaration.visibility === 'private' && !graph.declarationOf(holder)?.derived;
  return [...[...few].filter((file) => many.has(file)), ...handed]
    .filter((file) => graph.isReported(file))
    .sort()
    .flatMap((file) => {
      if (file === target.file) return sitesIn(file);
      if (!isHidden) return sitesIn(file).filter(({ use }) => seeing.has(file) || isNamedAfter(use, holder));
      const mayForce = MAY_FORCE_ACCESS.test(codebase.textOf(file));
      return mayForce ? sitesIn(file).filter(({ use }) => use.forced || use.usage === 'type') : [];
    });
}

/** Constructors and namespaces have no aliases, nor has an object that is never handed on. */
function isOnlyUsedByName(graph: Graph, { kind, member }: Declaration, holder: SymbolId): boolean {
  if (kind === 'constructor' || graph.declarationOf(holder)?.kind === 'namespace') return true;
  if (member?.style !== 'literal') return false;
  return kind === 'data' || graph.mentionsOf(holder).every(({ rest }) => rest.length > 0);
}

function isOpen(graph: Graph, { file, use }: MemberSite, holder: SymbolId, name: string): boolean {
  const { reference, receiver = '' } = use;
  if (!reference) return !GLOBALS.test(receiver);
  const meaning = graph.meanings.of(file, reference);
  if (meaning.kind === 'package') return false;
  if (meaning.kind !== 'symbol' || meaning.rest.includes(name)) return true;
  if (meaning.member?.member?.name !== name) return false;
  // It names a member outright: this one, which is known already, or another, which this one may override.
  const named = idOf({ file: meaning.file, symbol: meaning.declaration.name });
  if (named === idOf(holder)) return meaning.member.member.style === 'instance' && !reference.viaThis;
  const isAbstract = graph.declarationOf({ file: holder.file, symbol: `${holder.symbol}.${name}` })?.contract === true;
  return isAbstract || graph.ancestorsOf(holder).some((ancestor) => idOf(ancestor) === named);
}
