// A declared way in makes any use weak, and a way round one makes any use intrusive.
import { STRENGTH } from '../../../coupling/balance';
import { folderOf, foldersUpFrom, isWithin, nameOf } from '../../../git/paths';
import type { Intrusion, Link } from '../../../graph/link';
import { code } from '../../../report/phrases';
import { moduleOf } from '../../../source/layout';
import type { Declaration } from '../../../source/parsed-file';
import type { Graph } from '../model';
import { isSpelledOut } from '../modules/subpaths';

export type Strength = Pick<Link, 'strength' | 'strengthWithin' | 'seen' | 'intrusion'>;

export interface Crossing {
  file: string;
  specifier: string;
  /** The file that defines what is used. */
  home: string;
  target: Declaration;
}

/** A repository with this many files that say `@internal` hides things from its users with it, not from its own code. */
const INTERNAL_BY_HABIT = 10;

export function strengthAcross(graph: Graph, crossing: Crossing, natural: Strength): Strength {
  const { file, specifier, home, target } = crossing;
  const { packages, project } = graph.codebase;
  const resolution = project.resolve(file, specifier);
  const imported = resolution.kind === 'file' ? resolution.path : home;
  const intrusive = (intrusion: Intrusion, how: string): Strength => ({
    strength: STRENGTH.intrusive,
    seen: natural.seen + how,
    intrusion,
  });
  const weak = { strength: Math.min(natural.strength, STRENGTH.model), strengthWithin: natural.strength };
  if (natural.intrusion) return natural;
  if (target.visibility === 'internal' && isHiddenFrom(graph, file, home))
    return intrusive('hidden-member', `, which is marked ${code('@internal')}`);

  const [ours, theirs, defining] = [packages.of(file), packages.of(imported), packages.of(home)];
  if (theirs !== ours && theirs.workspace) {
    const name = code(theirs.name ?? theirs.folder);
    const entryFiles = project.entryFiles(theirs.folder);
    // A wildcard in `exports` opens files only to imports by the package's name.
    const isEntry =
      specifier === theirs.name ||
      entryFiles.includes(imported) ||
      (!specifier.startsWith('.') && project.entriesOf(imported).length > 0);
    if (isEntry) return { ...weak, seen: `${natural.seen} through the entry point of ${name}` };
    if (entryFiles.length > 0)
      return { ...intrusive('entry-point', ` past the entry points of ${name}`), strengthWithin: natural.strength };
  }
  // As in Go, `a/internal/` is for the code under `a/` alone.
  const internal = foldersUpFrom(folderOf(imported)).find(
    (folder) => /^_?internals?$/.test(nameOf(folder)) && !isWithin(folderOf(folder), file),
  );
  if (internal !== undefined && !isSpelledOut(theirs, specifier))
    return intrusive('internal-folder', ` inside ${code(`${internal}/`)}`);
  // A local module that hands on another package's export has come in by that package's way.
  return defining !== theirs && defining !== ours && defining.workspace ? { ...natural, ...weak } : natural;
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
