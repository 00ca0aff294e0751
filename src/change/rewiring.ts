// Changes of meaning with no change of text: an import or a re-export that now leads elsewhere.
import { groupBy } from '../collections';
import type { Graph } from '../graph/graph';
import { idOf } from '../graph/symbol-id';
import type { Meaning } from '../source/meanings';
import { MODULE } from '../source/parsed-file';
import type { Target } from '../source/targets';
import { mentions } from '../source/word-index';
import type { Diff, FilePair, Identity, RewiredExport, Sides, SymbolChange } from './model';
import { compareReaches } from './narrowing';

const keptPairs = (pairs: FilePair[]): Required<FilePair>[] =>
  pairs.filter((pair): pair is Required<FilePair> => pair.before !== undefined && pair.after !== undefined);

/** Where a target points, without following it. */
function addressOf({ codebase }: Graph, file: string, { import: from, path }: Target): string {
  const resolution = from && codebase.project.resolve(file, from.specifier);
  if (resolution?.kind === 'file') return `${resolution.path}\0${path.join('.')}`;
  // A package's names are the same whether taken from its default export or one by one.
  const names = path[0] === 'default' && resolution?.kind === 'package' ? path.slice(1) : path;
  return `${from ? codebase.language.spellingsOf(from.specifier, file)[0] : ''}\0${names.join('.')}`;
}

/** The commonest export, told with no address made. */
const isSameOwnName = (a: Target, b: Target): boolean =>
  !a.import && !b.import && a.path.length === 1 && b.path.length === 1 && a.path[0] === b.path[0];

/** A meaning's name at head, for comparison. */
function nameOf(meaning: Meaning, atBase: Identity | undefined): string | undefined {
  if (meaning.kind === 'module') return atBase?.fileAtHead(meaning.file) ?? meaning.file;
  if (meaning.kind !== 'symbol') return undefined;
  const symbol = { file: meaning.file, symbol: meaning.declaration.name };
  return idOf(atBase?.atHead(symbol) ?? symbol);
}

export function findRewiredSymbols(
  { base, head }: Sides,
  identity: Identity,
  pairs: FilePair[],
  edited: Set<string>,
): SymbolChange[] {
  return keptPairs(pairs).flatMap(({ before, after }) => {
    const [old, current] = [base.codebase.parse(before), head.codebase.parse(after)];
    if (!old || !current) return [];
    const [then, now] = [old, current].map((file) => groupBy(file.uses().references, ({ owner }) => owner));
    const isRewired = (symbol: string): boolean => {
      const [was = [], is = []] = [then?.get(symbol), now?.get(symbol)];
      const from = was.map((each) => addressOf(base, before, each));
      const to = is.map((each) => addressOf(head, after, each));
      if (from.length === to.length && from.every((address, index) => address === to[index])) return false;
      const addresses = new Set<string | undefined>(from);
      const fresh = is.filter((_, index) => !addresses.has(to[index]));
      if (fresh.length === 0) return was.length === is.length;
      const meant = new Set(was.map((each) => nameOf(base.meanings.of(before, each), identity)));
      return fresh.some((each) => {
        const name = nameOf(head.meanings.of(after, each), undefined);
        return name === undefined || !meant.has(name);
      });
    };
    const symbols = [...(now?.keys() ?? [])].filter(
      (symbol) =>
        !edited.has(idOf({ file: after, symbol })) && old.outline.declarations.has(symbol) && isRewired(symbol),
    );
    const effects = (graph: Graph, file: string, rename: (path: string) => string | undefined): string =>
      (graph.codebase.parse(file)?.outline.imports ?? [])
        .filter(({ kind }) => kind === 'effect')
        .map((each) => addressOf(graph, file, { import: each, path: [] }).slice(0, -1))
        .map((path) => rename(path) ?? path)
        .join('\0');
    const loadsOtherwise =
      effects(base, before, (path) => identity.fileAtHead(path)) !== effects(head, after, (path) => path);
    if (loadsOtherwise && !edited.has(idOf({ file: after, symbol: MODULE })) && !symbols.includes(MODULE))
      symbols.push(MODULE);
    return symbols.map((symbol): SymbolChange => ({
      kind: 'body',
      before: { file: before, symbol },
      after: { file: after, symbol },
    }));
  });
}

/** Exported names that are gone, or stand for something else. */
export function findRewiredExports({ base, head }: Sides, identity: Identity, pairs: FilePair[]): RewiredExport[] {
  return keptPairs(pairs).flatMap(({ before, after }) => {
    const [old, current] = [base.codebase.parse(before)?.outline, head.codebase.parse(after)?.outline];
    if (!old || !current) return [];
    const stars = new Set(current.exportsAllOf.map((each) => addressOf(head, after, { import: each, path: [] })));
    const narrowed = new Set(compareReaches({ base, head }, before, after).narrowed);
    const narrowsStar = [...narrowed].some((name) => name.startsWith('*'));
    const keepsStars =
      !narrowsStar && old.exportsAllOf.every((each) => stars.has(addressOf(base, before, { import: each, path: [] })));
    const shadowing = old.exportsAllOf.length > 0 ? current.exports.keys() : [];
    const names = new Set([...(keepsStars ? old.exports.keys() : base.meanings.exportedNames(before)), ...shadowing]);
    return [...names].flatMap((name) => {
      const [then, now] = [old.exports.get(name), current.exports.get(name)];
      const isKept =
        then && now && (isSameOwnName(then, now) || addressOf(base, before, then) === addressOf(head, after, now));
      if (isKept && !narrowed.has(name)) return [];
      const [was, is] = [base.meanings.ofExport(before, [name]), head.meanings.ofExport(after, [name])];
      const isSame = nameOf(was, identity) !== undefined && nameOf(was, identity) === nameOf(is, undefined);
      return was.kind === 'absent' || isSame ? [] : { file: after, name, before: was, after: is };
    });
  });
}

/** The files that still ask a module for a name, directly or through those that hand on all of its names. */
export function askersOf({ head: { codebase, imports } }: Diff, { file, name }: RewiredExport): string[] {
  const askers = new Set<string>();
  const modules = new Set([file]);
  for (const module of modules)
    for (const edge of imports.importersOf(module)) {
      const { from } = edge;
      const isNamed = name === 'default' || mentions(codebase.textOf(from), name);
      const parsed = isNamed || imports.clauseOf(edge).wholesale ? codebase.parse(from) : undefined;
      const leadsThere = (specifier?: string): boolean => {
        const resolution = specifier === undefined ? undefined : codebase.project.resolve(from, specifier);
        return resolution?.kind === 'file' && resolution.path === module;
      };
      if (parsed?.outline.exportsAllOf.some(({ specifier }) => leadsThere(specifier))) modules.add(from);
      const targets = parsed && isNamed ? [...parsed.outline.bindings, ...parsed.usesNaming(name).references] : [];
      if (targets.some((target) => target.path.includes(name) && leadsThere(target.import?.specifier)))
        askers.add(from);
    }
  return [...askers];
}
