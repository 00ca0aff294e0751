// Where Python's own ways make a coupling weaker or stronger than its kind suggests.
import { memoize, memoizeWeakly } from '../../collections';
import { folderOf, foldersUpFrom, isWithin, nameOf } from '../../git/paths';
import type { Crossings, Reading } from '../../graph/link';
import { code } from '../../report/phrases';
import { moduleOf } from '../../source/layout';
import type { Crossing, Graph } from '../tree-sitter/semantics';
import { hasBase, isPrivate, isRecord } from './syntax/kinds';
import { lastNameOf } from './syntax/nodes';
import type { Outline } from './syntax/outline';
import type { Members } from './types/members';

const DATA_BASE = /(?:Error|Exception|Warning)$|^(?:Model|SQLModel|DeclarativeBase)$/;
const LOOKUP = /^(?:get|keys|values|items|match|fullmatch|search|sub|findall|format|join|split|index|copy)$/;

export function readCrossing(graph: Graph<Outline>, members: Members, crossing: Crossing, natural: Reading): Reading {
  const { file, site, home, target } = crossing;
  const { packages } = graph.codebase;
  const name = code(target.name);
  const weak = (seen: string): Reading => ({ level: natural.level === 'contract' ? 'contract' : 'model', seen });
  if (site.node.type === 'string' && site.usage !== 'type') return weak(`names ${name} in a string`);

  const ownName = target.member?.name ?? target.name;
  const isWhole = lastNameOf(site.node) === ownName || site.node.type === 'identifier';
  // A package and its subpackages may use each other's private names.
  if (moduleOf(packages, file) !== moduleOf(packages, home) && !isWithin(folderOf(home), file)) {
    const intrusive = (intrusion: Reading['intrusion'], seen: string): Reading => ({
      level: 'intrusive',
      seen,
      intrusion,
    });
    if (site.usage === 'write' && isWhole && site.node.type === 'attribute' && site.node.field === 'left')
      return intrusive('patch', `overwrites ${name}`);
    const written = 'path' in site ? site.path : [site.name];
    // A lone `_` is the usual name of the function that translates.
    const isHidden = isPrivate(ownName) && ownName !== '_';
    if (isHidden && written.includes(ownName) && site.usage !== 'type' && !isWithin(folderOf(file), home))
      return intrusive('hidden-member', `${natural.seen}, which is private`);
    const hidden = privateModuleIn(graph, crossing);
    if (hidden !== undefined && site.usage !== 'type' && !isStyle(graph, file, hidden))
      return intrusive('internal-folder', `${natural.seen} inside the private ${code(hidden)}`);
  }

  if (natural.level !== 'functional') return natural;
  if (target.kind === 'class') {
    const isData = members
      .lineageOf({ file: home, symbol: target.name })
      .order.some(({ node }) => isRecord(node) || hasBase(node, DATA_BASE));
    if (isData && site.usage !== 'extend') return weak(`uses the type ${name}`);
    if (!isWhole)
      return site.usage === 'call' ? { ...natural, seen: `calls a method of ${name}` } : weak(`reads from ${name}`);
  }
  return target.kind === 'computed' && !isWhole && LOOKUP.test(lastNameOf(site.node))
    ? weak(`uses the constant ${name}`)
    : natural;
}

/** The `_private` module that an import names, if the file stands outside the package that holds it. */
function privateModuleIn({ codebase }: Graph<Outline>, { file, site }: Crossing): string | undefined {
  const from = 'path' in site ? site.import : undefined;
  const resolution = from && codebase.project.resolve(file, from.specifier);
  if (resolution?.kind !== 'file') return undefined;
  return foldersUpFrom(resolution.path).findLast((path) => isPrivateModule(path) && !isWithin(folderOf(path), file));
}

/** From this many files on, what goes round an underscore is the project's style. */
const BY_HABIT = 3;

const habitsOf = memoizeWeakly((graph: Graph<Outline>) =>
  memoize((folder: string): string[] => {
    const { files, roleOf, packages } = graph.codebase;
    const isHidden = (from: string, to: string): boolean =>
      foldersUpFrom(to).some((path) => isPrivateModule(path) && !isWithin(folderOf(path), from));
    return files.filter(
      (file) =>
        packages.of(file).folder === folder &&
        roleOf(file) === 'source' &&
        graph.imports.importsOf(file).some(({ to }) => isHidden(file, to)),
    );
  }),
);

/** A library that imports its own `_modules` throughout hides them from its users, and not from itself. */
function isStyle(graph: Graph<Outline>, file: string, hidden: string): boolean {
  const { packages } = graph.codebase;
  return (
    packages.of(file) === packages.of(hidden) &&
    habitsOf(graph)(packages.of(file).folder).filter((each) => each !== file).length >= BY_HABIT
  );
}

const isPrivateModule = (path: string): boolean => isPrivate(nameOf(path).replace(/\.pyi?$/, ''));

/** Reads of `thing._field`, where the thing's class is known and stands in another module. */
export function privateAccessesIn(
  graph: Graph<Outline>,
  members: Members,
  file: string,
): ReturnType<Crossings['intrusionsIn']> {
  const { codebase } = graph;
  const isElsewhere = (home: string): boolean =>
    codebase.roleOf(home) === 'source' &&
    moduleOf(codebase.packages, home) !== moduleOf(codebase.packages, file) &&
    !isWithin(folderOf(home), file) &&
    !isWithin(folderOf(file), home);
  return [...(codebase.parse(file)?.uses().members ?? [])].flatMap(([name, all]) => {
    const sites = isPrivate(name) ? all.filter(({ receiver = '' }) => !/^(?:self|cls|super)$/.test(receiver)) : [];
    const users = sites.length > 0 ? codebase.mentioning(name).filter((each) => each !== file) : [];
    // A name that several files use is shared on purpose, as Django's `_meta` is.
    if (users.length > BY_HABIT || !users.some(isElsewhere)) return [];
    return sites.flatMap((site) => {
      const holder = members.receiverNameAt?.(file, site) ?? '';
      const home = users.find(
        (each) => isElsewhere(each) && graph.declarationOf({ file: each, symbol: holder })?.kind === 'class',
      );
      // A private method is a symbol, whose call is judged like any other.
      if (home === undefined || graph.declarationOf({ file: home, symbol: `${holder}.${name}` })?.kind === 'function')
        return [];
      return {
        from: { file, symbol: site.owner },
        to: { file: home, symbol: holder },
        line: site.line,
        seen: `reaches the private attribute ${code(`${holder}.${name}`)}`,
        intrusion: 'hidden-member' as const,
        typedMember: name,
      };
    });
  });
}
