// Which files of the repository the paths in a coverage file mean.
import { groupBy, sortBy } from '../collections';
import { joinPath, nameOf } from '../git/paths';
import type { Codebase } from '../source/codebase';

interface Context {
  codebase: Codebase;
  /** On disk, with `/`. */
  coveragePath: string;
  isInstalled: (folder: string) => boolean;
}

/** `root` is what stands before the file in the path, up to a closing slash. */
interface Reading {
  source: string;
  file: string;
  root: string;
}

const ABSOLUTE = /^(?:\/|\w+:\/)/;

export function filesMeant(sources: string[], context: Context): Map<string, string> {
  const byName = groupBy(context.codebase.files, nameOf);
  const meant = new Map<string, string>();
  const readings: Reading[] = [];
  for (const source of new Set(sources)) {
    const namesakes = sortBy(byName.get(nameOf(source)) ?? [], ({ length }) => -length);
    const file = ABSOLUTE.test(source) ? undefined : fromPackage(source, namesakes, context);
    if (file !== undefined) meant.set(source, file);
    for (const each of ABSOLUTE.test(source) ? namesakes : [])
      if (source.endsWith(`/${each}`)) readings.push({ source, file: each, root: source.slice(0, -each.length) });
  }
  const checkouts = checkoutsAmong(readings, context);
  for (const { source, file, root } of readings) if (checkouts.has(root) && !meant.has(source)) meant.set(source, file);
  return meant;
}

/** A path starts with a package's name, or in its folder: that which holds the coverage file, if any does. */
function fromPackage(source: string, namesakes: string[], { codebase, coveragePath }: Context): string | undefined {
  const below = namesakes.filter((file) => `/${file}`.endsWith(`/${source}`));
  const isNamed = (file: string): boolean => {
    const { name, folder } = codebase.packages.of(file);
    return source.startsWith(`${name}/`) && joinPath(folder, source.slice(`${name}/`.length)) === file;
  };
  return (
    below.find((file) => coveragePath.includes(`/${file.slice(0, -source.length)}`)) ??
    (below.length === 1 ? below[0] : namesakes.find(isNamed))
  );
}

/**
 * A dependency may have a file at the same path as ours, so only the likeliest root is the repository: one that holds
 * the coverage file, or else most files. Runs on several machines are merged, and there it has the same last name.
 */
function checkoutsAmong(readings: Reading[], { coveragePath, isInstalled }: Context): Set<string> {
  const isHere = (root: string): boolean => coveragePath.startsWith(root);
  const roots = sortBy(
    [...groupBy(readings, ({ root }) => root)].filter(([root]) => isHere(root) || !isInstalled(root)),
    ([root]) => Number(!isHere(root)),
    ([, files]) => -files.length,
    ([root]) => root.length,
  ).map(([root]) => root);
  const lastNameOf = (root = ''): string => nameOf(root.slice(0, -1));
  return new Set(roots.filter((root) => lastNameOf(root) === lastNameOf(roots[0])));
}
