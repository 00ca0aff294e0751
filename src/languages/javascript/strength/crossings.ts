// The ways into a package, and what it keeps to itself.
import { folderOf, foldersUpFrom, isWithin, nameOf } from '../../../git/paths';
import type { Crossing, Crossings, Intrusion, Reading } from '../../../graph/link';
import { code } from '../../../report/phrases';
import { moduleOf } from '../../../source/layout';
import type { Graph } from '../model';
import { isSpelledOut } from '../modules/subpaths';

/** A repository with this many files that say `@internal` hides things from its users with it, not from its own code. */
const INTERNAL_BY_HABIT = 10;

/** The file that the import names, which may only hand on what is used. */
function importedBy({ codebase }: Graph, { file, reference, home }: Crossing): { specifier: string; imported: string } {
  const specifier = reference.import?.specifier ?? '';
  const resolution = codebase.project.resolve(file, specifier);
  return { specifier, imported: resolution.kind === 'file' ? resolution.path : home };
}

export function wayInto(graph: Graph, crossing: Crossing): ReturnType<Crossings['wayInto']> {
  const { packages, project } = graph.codebase;
  const { specifier, imported } = importedBy(graph, crossing);
  const [ours, theirs, defining] = [packages.of(crossing.file), packages.of(imported), packages.of(crossing.home)];
  if (theirs !== ours && theirs.workspace) {
    const name = theirs.name ?? theirs.folder;
    const entryFiles = project.entryFiles(theirs.folder);
    // A wildcard in `exports` opens files only to imports by the package's name.
    const isEntry =
      specifier === theirs.name ||
      entryFiles.includes(imported) ||
      (!specifier.startsWith('.') && project.entriesOf(imported).length > 0);
    if (isEntry || entryFiles.length > 0) return { way: isEntry ? 'entry' : 'past', name };
  }
  // A local module that hands on another package's export has come in by that package's way.
  return defining !== theirs && defining !== ours && defining.workspace ? { way: 'entry' } : undefined;
}

export function asHidden(graph: Graph, crossing: Crossing, natural: Reading): Reading {
  const { file, home, target } = crossing;
  const intrusive = (intrusion: Intrusion, how: string): Reading => ({
    level: 'intrusive',
    seen: natural.seen + how,
    intrusion,
  });
  if (natural.intrusion) return natural;
  if (target.visibility === 'internal' && isHiddenFrom(graph, file, home))
    return intrusive('hidden-member', `, which is marked ${code('@internal')}`);
  const { specifier, imported } = importedBy(graph, crossing);
  // As in Go, `a/internal/` is for the code under `a/` alone.
  const internal = foldersUpFrom(folderOf(imported)).find(
    (folder) => /^_?internals?$/.test(nameOf(folder)) && !isWithin(folderOf(folder), file),
  );
  const isOpen =
    internal === undefined ||
    wayInto(graph, crossing)?.name !== undefined ||
    isSpelledOut(graph.codebase.packages.of(imported), specifier);
  return isOpen ? natural : intrusive('internal-folder', ` inside ${code(`${internal}/`)}`);
}

/** In a library `@internal` means "within this package"; in an application it can only mean "within this module". */
export function isHiddenFrom({ codebase }: Graph, file: string, home: string): boolean {
  const { packages } = codebase;
  const owner = packages.of(home);
  const isApplication = codebase.project.entryFiles(owner.folder).length === 0;
  if (packages.of(file) === owner && !(isApplication && moduleOf(packages, file) !== moduleOf(packages, home)))
    return false;
  return codebase.mentioning('@internal').length < INTERNAL_BY_HABIT;
}
