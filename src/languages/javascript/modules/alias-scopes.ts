// Which of the conventions' aliases hold for a file.
import { groupBy, lazy, memoize, sortBy } from '../../../collections';
import { folderOf, foldersUpFrom, isWithin } from '../../../git/paths';
import type { Tree } from '../../../git/tree';
import { CONVENTIONS } from '../conventions';
import type { Alias } from '../conventions/aliasing/aliases';
import type { Packages } from '../model';
import { configOpener, homeOf } from './tool-configs';

/** Files with the same configs around them share one. */
export interface AliasScope {
  key: string;
  /** In the order in which they say what a specifier means. */
  aliases(): Alias[];
}

/** What a runner says comes late, as it may put a stub in the place of anything. */
const ranked = (aliases: Alias[]): Alias[] =>
  sortBy(
    aliases,
    ({ testsOnly }) => (testsOnly ? 1 : 0),
    ({ isRoot }) => (isRoot ? 1 : 0),
  );

export function aliasScopes(tree: Tree, packages: Packages): (file: string) => AliasScope {
  const surroundings = { tree, packages, open: configOpener(tree, packages) };
  const tools = CONVENTIONS.filter((convention) => 'aliases' in convention);
  const configs = lazy(() =>
    groupBy(
      tree.paths.filter((path) => tools.some(({ settings }) => settings?.test(path))),
      (path) => homeOf(path, packages),
    ),
  );
  const aliasesAt = memoize((home: string) =>
    (configs().get(home) ?? []).flatMap((path) =>
      tools.flatMap(
        (tool) => (tool.settings?.test(path) && tool.aliases?.(surroundings.open(path), surroundings)) || [],
      ),
    ),
  );

  const scopeAt = memoize((folder: string): AliasScope => {
    const top = packages.of(`${folder}/`).folder;
    const aliases = lazy(() => [
      ...ranked(foldersUpFrom(folder).flatMap((home) => (isWithin(top, home) ? aliasesAt(home) : []))),
      ...CONVENTIONS.flatMap(({ defaultAliases }) => defaultAliases?.(top) ?? []).map((alias) => ({
        ...alias,
        isDefault: true,
      })),
      ...ranked(foldersUpFrom(top).slice(1).flatMap(aliasesAt)),
    ]);
    return { key: folder, aliases };
  });
  const scopeIn = memoize((folder: string) => {
    const top = packages.of(`${folder}/`).folder;
    return scopeAt(foldersUpFrom(folder).find((each) => each === top || configs().has(each)) ?? '');
  });
  return (file) => scopeIn(folderOf(file));
}
