import { append, groupBy, memoize, memoizeWeakly } from '../../../collections';
import type { Edge, ImportGraph } from '../../../graph/imports';
import type { SymbolId } from '../../../graph/symbol-id';
import type { Exposure } from '../../../graph/users';
import type { Outline } from '../../../source/parsed-file';
import type { Import, Target } from '../../../source/targets';
import { mentions } from '../../../source/word-index';
import type { Codebase } from '../model';
import { asTypeScript } from '../syntax/parse';

const LONGEST_PATH = 6;

export const startsWith = (path: string[], start: string[]): boolean =>
  start.every((name, index) => path[index] === name);

export function leadsTo(codebase: Codebase, from: string, { specifier }: Import, file: string): boolean {
  const resolution = codebase.project.resolve(from, specifier);
  return resolution.kind === 'file' && (resolution.path === file || resolution.types === file);
}

/** A comment must spell out the type that it takes, which spares parsing most of those that import a file of types. */
const isInJsDoc = (text: string, position: number): boolean =>
  /(?:^\s*\*|\/\*\*)\s(?!.*\*\/).*[@{}]/.test(
    text.slice(Math.max(text.lastIndexOf('\n', position) + 1, position - 200), position),
  );

/** A file may have thousands of exports and of importers, and each search concerns one name. */
const exportsByStart = memoizeWeakly(({ exports }: Outline) =>
  groupBy(exports, ([, { import: from, path }]) => (from ? undefined : path[0])),
);
const FEW_EXPORTS = 16;

function exportsOf(outline: Outline, symbol: string): [string, Target][] {
  if (outline.exports.size > FEW_EXPORTS) return exportsByStart(outline).get(symbol) ?? [];
  return [...outline.exports].filter(([, { import: from, path }]) => !from && path[0] === symbol);
}

const importersByName = memoizeWeakly((imports: ImportGraph) =>
  memoize((file: string) => {
    const places = new Map<string | undefined, number[]>();
    for (const [index, edge] of imports.importersOf(file).entries())
      for (const name of imports.clauseOf(edge).names?.keys() ?? [undefined]) append(places, name, index);
    return places;
  }),
);

/** The imports of a file that may ask for a name, in their order. */
function importersAsking(imports: ImportGraph, file: string, name: string | undefined): Edge[] {
  const edges = imports.importersOf(file);
  if (name === undefined || edges.length < 2) return edges;
  const places = importersByName(imports)(file);
  return [...(places.get(name) ?? []), ...(places.get(undefined) ?? [])]
    .sort((a, b) => a - b)
    .map((at) => edges[at] as Edge);
}

/** Follows a top-level declaration outwards through every re-export. Only files that may name it are parsed. */
export function findExposures(codebase: Codebase, imports: ImportGraph, { file, symbol }: SymbolId): Exposure[] {
  const exposures = new Map<string, Exposure>();
  const add = (at: string, path: string[], part: string[]): void => {
    const key = `${at}\0${path.join('\n')}\0${path.length}\0${part.join('\n')}`;
    if (exposures.has(key) || path.length > LONGEST_PATH) return;
    const [name] = path;
    const importers = importersAsking(imports, at, name).filter((edge) => {
      const { names, wholesale } = imports.clauseOf(edge);
      const text = codebase.textOf(edge.from);
      if (name === undefined || (wholesale && (name === 'default' || !isInJsDoc(text, edge.hint.position))))
        return true;
      return names ? names.has(name) : mentions(text, name);
    });
    exposures.set(key, { file: at, path, part, importers });
  };
  const addExport = (at: string, path: string[], part: string[]): void => {
    const style = codebase.parse(at)?.outline.exportStyle;
    add(at, path, part);
    if (style === 'assigned' && path[0] === 'default') add(at, path.slice(1), part);
    else if (style !== 'named') add(at, ['default', ...path], part);
  };

  const mayHandOn = (edge: Edge, name: string | undefined): boolean => {
    const local = name === undefined ? undefined : imports.clauseOf(edge).names?.get(name);
    return (local === undefined || codebase.mayHandOn(edge.from, local)) && codebase.roleOf(edge.from) !== 'test';
  };

  const own = codebase.parse(file)?.outline;
  for (const [name, target] of own ? exportsOf(own, symbol) : []) addExport(file, [name], target.path.slice(1));
  for (const { file: at, path, part, importers } of exposures.values())
    for (const from of new Set(importers.filter((edge) => mayHandOn(edge, path[0])).map((edge) => edge.from))) {
      const outline = codebase.parse(from)?.outline;
      const mayRename = codebase.textOf(from).includes('@typedef');
      const aliases = (mayRename && asTypeScript(codebase.parse(from))?.commentTypes()?.aliases) || [];
      for (const [name, target] of [...(outline?.exports ?? []), ...aliases]) {
        if (!target.import) continue;
        const [holdsIt, isPartOfIt] = [startsWith(path, target.path), startsWith(target.path, path)];
        if (!(holdsIt || isPartOfIt) || !leadsTo(codebase, from, target.import, at)) continue;
        addExport(from, [name, ...path.slice(target.path.length)], [...part, ...target.path.slice(path.length)]);
      }
      const [name = 'default'] = path;
      if (
        name !== 'default' &&
        !outline?.exports.has(name) &&
        outline?.exportsAllOf.some((each) => leadsTo(codebase, from, each, at))
      )
        addExport(from, path, part);
    }
  return [...exposures.values()];
}
