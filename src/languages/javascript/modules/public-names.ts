// The specifiers by which a package's users import a symbol.
import { distinct, sortBy } from '../../../collections';
import type { SymbolId } from '../../../graph/symbol-id';
import type { EntryPoint } from '../../../report/report';
import type { Graph, Packages } from '../model';

/** The files that export a symbol, or the class or object that holds it, unless either is hidden. */
function exportersOf(graph: Graph, id: SymbolId): string[] {
  const declaration = graph.declarationOf(id);
  const topLevel = { file: id.file, symbol: declaration?.member?.holder ?? id.symbol };
  const isHidden = [declaration, graph.declarationOf(topLevel)].some(
    (each) => !each || each.visibility === 'private' || each.visibility === 'internal',
  );
  return isHidden ? [] : distinct(graph.exposuresOf(topLevel).map(({ file }) => file));
}

/** Whether any entry of a package leads to a symbol, be it a wildcard that no one is known to use. */
export function isImportable(graph: Graph, id: SymbolId): boolean {
  const { packages, project } = graph.codebase;
  return exportersOf(graph, id).some(
    (file) =>
      packages.of(file).name && project.entriesOf(file).some(({ kind, typesOnly }) => kind === 'export' && !typesOnly),
  );
}

/** The imports that a user would write: declared entries before others, and the shortest first. */
export function publicNamesOf(graph: Graph, id: SymbolId): string[] {
  if (isApplication(graph.codebase.packages)) return [];
  const exporters = exportersOf(graph, id);
  const ordered = (names: string[]): string[] => sortBy(names, ({ length }) => length, String);
  return distinct([
    ...ordered(exporters.flatMap((file) => declaredNames(graph, file))),
    ...ordered(exporters.flatMap((file) => namesInUse(graph, file))),
  ]);
}

/** One package, which nothing can import by a name. */
const isApplication = ({ all: [only, other] }: Packages): boolean =>
  !other && (!only?.name || (only.manifest.private === true && !only.workspace && only.manifest.exports === undefined));

/** A wildcard is a declaration only where there is no other, and a private package that is no workspace has no users. */
function declaredNames({ codebase: { packages, project } }: Graph, file: string): string[] {
  const { name: ownName, folder, workspace, manifest } = packages.of(file);
  if (!ownName || (manifest.private === true && !workspace)) return [];
  return project
    .entriesOf(file)
    .filter(({ kind, typesOnly }) => kind === 'export' && !typesOnly)
    .filter(({ wildcard }) => !wildcard || project.entryFiles(folder).length === 0)
    .map(({ name, publishedName }) => publishedName ?? name);
}

/** How the repository imports a file by its package's name, where the package lets anyone do so. */
function namesInUse({ codebase: { packages, project }, imports }: Graph, file: string): string[] {
  const owner = packages.of(file);
  const entries = project.entriesOf(file).filter(({ typesOnly }) => !typesOnly);
  const isOpen = owner.manifest.exports === undefined;
  if (!owner.name || (!isOpen && !entries.some(({ wildcard }) => wildcard))) return [];
  return imports
    .importersOf(file)
    .filter(({ from, hint }) => hint.specifier.startsWith(`${owner.name}/`) && (!isOpen || packages.of(from) !== owner))
    .map(({ hint }) => hint.specifier);
}

export function commandsOf({ codebase }: Graph, id: SymbolId): EntryPoint[] {
  const entries = codebase.packages.of(id.file).manifest.bin ? codebase.project.entriesOf(id.file) : [];
  return entries.flatMap(({ kind, name }) => (kind === 'bin' ? { kind, name, ...id } : []));
}
