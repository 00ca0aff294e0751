// The proper way for a file to get at some symbols: one that is there already, or the place to make one.
import { sortBy } from '../collections';
import { folderOf, foldersUpFrom, isWithin, joinPath } from '../git/paths';
import type { Graph } from '../graph/graph';
import type { SymbolId } from '../graph/symbol-id';
import { code } from '../report/phrases';
import { type Limits, isInOtherPackage, privatePlaceOf } from './remedy-limits';

export const describeFolder = (folder: string): string =>
  folder === '' || folder === '.' ? 'the root folder' : code(`${folder}/`);

/** What `from` would import to use a file: the file, or its package in a language that imports those. */
export function describeImport({ codebase }: Graph, file: string): string {
  if (!codebase.language.termsOf(file).importsFolders) return code(file);
  return folderOf(file) === '' ? 'the root package' : code(folderOf(file));
}

/** Whether `from` may have what stands in `to` only through some other file. */
export function isBehindFront(graph: Graph, from: string, to: string): boolean {
  const { project } = graph.codebase;
  return isKeptToEntries(graph, from, to)
    ? project.entriesOf(to).length === 0
    : privatePlaceOf(graph, from, to) !== undefined;
}

function isKeptToEntries(graph: Graph, from: string, to: string): boolean {
  const { language, packages, project } = graph.codebase;
  return (
    language.termsOf(to).entryPointsOnly === true &&
    isInOtherPackage(graph, from, to) &&
    project.entryFiles(packages.of(to).folder).length > 0
  );
}

/** Advice to import some symbols of `to` by the way that there is, or else by a new one. */
export function adviseWay(limits: Limits, from: string, to: string, targets: SymbolId[], names: string): string {
  const it = targets.length > 1 ? 'them' : 'it';
  const way = existingWay(limits, from, targets, names);
  if (way) return `${way}: import ${it} from there.`;
  const { place, specifier = 'there' } = newWay(limits, from, to);
  return `${limits.graph.codebase.language.termsOf(to).expose(names, place)}, and import ${it} from ${specifier}.`;
}

/** Says which import gives `from` all the targets today, if one does that breaks no rule. */
export function existingWay(limits: Limits, from: string, targets: SymbolId[], names: string): string | undefined {
  const { graph } = limits;
  const [first = [], ...others] = targets.map((target) => offersOf(graph, target));
  // Several names that are each handed on under another would take a table to tell.
  const shared = first.filter(({ file, name }) =>
    others.every((offers) => name === undefined && offers.some((each) => each.file === file && !each.name)),
  );
  const ways = shared.flatMap(({ file, name }) => {
    const place = file === from ? undefined : placeToImport(graph, from, file, targets);
    return place === undefined ? [] : { file, name, place };
  });
  const way = sortBy(
    ways,
    ({ name }) => Number(name !== undefined),
    ({ file }) => Number(file !== targets[0]?.file),
    ({ place }) => place.length,
  ).find(({ file }) => limits.mayImport(from, file));
  const alias = way?.name === 'default' ? ' as its default' : way?.name && ` as ${code(way.name)}`;
  return way && `${way.place} already exports ${names}${alias ?? ''}`;
}

/** The files that give a symbol whole, each with its name there if that is another. */
function offersOf(graph: Graph, target: SymbolId): { file: string; name?: string }[] {
  const { codebase, meanings } = graph;
  const { frontFile, privateName } = codebase.language.termsOf(target.file);
  const fronts = frontFile ? foldersUpFrom(folderOf(target.file)).map((folder) => joinPath(folder, frontFile)) : [];
  const handsOn = (file: string): boolean => {
    const meaning = codebase.tree.has(file) ? meanings.ofExport(file, [target.symbol]) : undefined;
    return meaning?.kind === 'symbol' && meaning.file === target.file && meaning.declaration.name === target.symbol;
  };
  return [
    ...graph.exposuresOf(target).filter(({ path, part }) => path.length <= 1 && part.length === 0),
    ...fronts.filter(handsOn).map((file) => ({ file, path: [target.symbol] })),
  ]
    .filter(({ file, path: [name = ''] }) => codebase.roleOf(file) === 'source' && !privateName?.test(name))
    .map(({ file, path: [name = 'default'] }) => ({ file, name: name === target.symbol ? undefined : name }));
}

/** How to name a file that offers the targets, unless `from` would be intruding there too. */
function placeToImport(graph: Graph, from: string, file: string, targets: SymbolId[]): string | undefined {
  const { packages, project } = graph.codebase;
  const isOpen = privatePlaceOf(graph, from, file) === undefined;
  const specifier = specifierOf(graph, file, isOpen);
  if (isKeptToEntries(graph, from, file)) {
    const isOwn = targets.every((target) => packages.of(target.file) === packages.of(file));
    if (!isOwn) return undefined;
    // A package with no name is imported by the path of its entry point.
    if (packages.of(file).name === undefined)
      return project.entryFiles(packages.of(file).folder).includes(file) ? code(file) : undefined;
    return specifier && code(specifier);
  }
  // A file elsewhere that happens to hand a name on has promised nothing.
  const speaksFor = (target: SymbolId): boolean =>
    isWithin(folderOf(file), target.file) ||
    (specifier !== undefined && graph.publicNamesOf(target).includes(specifier));
  return isOpen && targets.every(speaksFor) ? describeImport(graph, file) : undefined;
}

function specifierOf({ codebase }: Graph, file: string, isOpen: boolean): string | undefined {
  const names = codebase.project
    .entriesOf(file)
    .filter(({ kind, wildcard, typesOnly }) => kind === 'export' && !typesOnly && (isOpen || !wildcard))
    .map(({ name }) => name);
  return sortBy(names, (name) => name.length)[0];
}

/** Where to offer what stands in `to`, so that `from` may import it, and what `from` would then import if that differs. */
export function newWay(limits: Limits, from: string, to: string): { place: string; specifier?: string } {
  const { graph } = limits;
  const { packages, project, language, tree } = graph.codebase;
  const { frontFile } = language.termsOf(to);
  const owner = packages.of(to);
  const hidden = privatePlaceOf(graph, from, to);
  const isOpen = (file: string): boolean => privatePlaceOf(graph, from, file) === undefined;
  const entries = project.entryFiles(owner.folder).filter(isOpen);

  if (isKeptToEntries(graph, from, to)) {
    const file = entries.find((each) => limits.mayImport(from, each));
    if (file === undefined) return { place: `a new entry point of ${code(owner.name ?? owner.manifestPath)}` };
    const specifier = owner.name === undefined ? undefined : specifierOf(graph, file, true);
    return { place: code(file), specifier: specifier && code(specifier) };
  }
  if (hidden === undefined) return { place: code(to) };
  const folder = folderOf(hidden);
  if (frontFile) {
    // A private package at the top has no package around it, so a public one beside it that uses it speaks for it.
    const speaksForIt = (file: string): boolean =>
      folderOf(folderOf(file)) === folder && graph.imports.importsOf(file).some((each) => isWithin(hidden, each.to));
    const front = tree.has(joinPath(folder, frontFile)) ? joinPath(folder, frontFile) : entries.find(speaksForIt);
    if (front !== undefined && limits.mayImport(from, front)) return { place: code(front) };
  }
  return { place: `a new file directly in ${describeFolder(folder)}` };
}
