// The files that an import, as the text scan saw it, may lead to.
import { posix } from 'node:path';
import { distinct, memoize } from '../../../collections';
import { folderOf, foldersUpFrom, joinPath, nameOf } from '../../../git/paths';
import type { Edge } from '../../../graph/imports';
import { CONVENTIONS } from '../conventions';
import { withoutExtension } from '../files';
import type { Codebase } from '../model';

export function targetFinder({ project, tree, packages }: Codebase): (edge: Edge) => string[] {
  const variants = CONVENTIONS.flatMap((convention) => convention.variants?.(tree, packages) ?? []);

  /** A program may run from any folder above its file, and a loader of modules mostly starts at the source root. */
  function specifiersOf({ from, hint: { specifier, byPath } }: Edge): string[] {
    if (byPath !== 'anywhere') return [specifier];
    const starts = distinct([...foldersUpFrom(folderOf(from)), joinPath(packages.of(from).folder, 'src')]);
    return starts.map((start) => `./${posix.relative(`/${folderOf(from)}`, posix.join('/', start, specifier))}`);
  }

  /** Each start narrows the paths of the folder above it. */
  const pathsStarting: (start: string) => string[] = memoize((start: string) =>
    start === '' ? tree.paths : pathsStarting(start.replace(/[^/]*\/?$/, '')).filter((path) => path.startsWith(start)),
  );

  function matchingFiles(from: string, specifier: string): string[] {
    const [written = '', ...parts] = specifier.split(/\*+\/?|\{[^}]*\}/);
    const end = withoutExtension(nameOf(parts.at(-1) ?? ''));
    const starts = specifier.startsWith('.')
      ? [joinPath(folderOf(from), `${written}*`).slice(0, -1)]
      : written.includes('/')
        ? project.expand(from, written)
        : [];
    return starts.flatMap((start) => pathsStarting(start).filter((path) => path.includes(end, start.length)));
  }

  function resolved(from: string, specifier: string): string[] {
    const resolution = project.resolve(from, specifier);
    const standIns = project.standInsFor(from, specifier);
    if (resolution.kind !== 'file') return standIns;
    const { path, types } = resolution;
    return [path, ...variants.flatMap((find) => find(path)), ...(types === undefined ? [] : [types]), ...standIns];
  }

  return (edge) => {
    const { from, hint } = edge;
    const find = hint.pattern ? matchingFiles : resolved;
    if (!hint.byPath) return find(from, hint.specifier);
    return distinct(specifiersOf(edge).flatMap((each) => find(from, each))).filter((path) => path !== from);
  };
}
