// The configs of bundlers, compilers and test runners, opened for the conventions that know them.
import { distinct, lazy, memoize } from '../../../collections';
import { folderOf, joinPath, nameOf } from '../../../git/paths';
import type { Tree } from '../../../git/tree';
import { mentions } from '../../../source/word-index';
import type { Config } from '../conventions/hooks/resolving';
import { isSourcePath, withoutExtension } from '../files';
import type { Packages } from '../model';
import { type Guesser, guesser } from '../syntax/config-guesses';
import { findSettings } from '../syntax/config-settings';
import { parseConfig } from '../syntax/config-values';
import { withinStack } from '../syntax/syntax';
import { findSource } from './unbuilt';

/** Folders that hold the configs of the folder above. */
const TOOL_FOLDER = /^\.?(?:build|conf|configs?|erb|internals|jest|scripts|storybook|tests?|tooling|tools|webpack)$/;
const LOCAL_IMPORT = /\b(?:from\s*|require\(\s*)['"](\.[^'"\n]*)/g;
const MOST_STEPS = 20_000;

export function homeOf(path: string, packages: Packages): string {
  const top = packages.of(path).folder;
  let home = folderOf(path);
  while (home !== top && TOOL_FOLDER.test(nameOf(home))) home = folderOf(home);
  return home;
}

export function configOpener(tree: Tree, packages: Packages): (path: string) => Config {
  const textOf = (path: string): string => tree.read(path) ?? '';
  const parse = memoize((path: string) => parseConfig(path, textOf(path)));
  const locate = (from: string, specifier: string): string | undefined => {
    if (!specifier.startsWith('.')) return undefined;
    const path = joinPath(folderOf(from), specifier);
    return [path, `${path}.json`].find((each) => tree.has(each)) ?? findSource(tree, withoutExtension(path));
  };

  return memoize((path: string): Config => {
    const home = homeOf(path, packages);
    let steps = 0;
    const guesserOf: (script: string) => Guesser = memoize((script: string) =>
      guesser(parse(script), {
        path: script,
        home,
        step: () => ++steps <= MOST_STEPS,
        imported(specifier, name) {
          const other = locate(script, specifier);
          return other === undefined ? undefined : guesserOf(other).exported(name);
        },
      }),
    );
    const scripts = lazy(() => {
      const imports = isSourcePath(path) ? [...textOf(path).matchAll(LOCAL_IMPORT)] : [];
      return distinct([path, ...imports.flatMap(([, name = '']) => locate(path, name) ?? []).filter(isSourcePath)]);
    });
    const findIn = (script: string, key: string) =>
      withinStack(() => findSettings(parse(script), key, (expression) => guesserOf(script).read(expression))) ?? [];
    return {
      path,
      home,
      find: (key) => scripts().flatMap((script) => (mentions(textOf(script), key) ? findIn(script, key) : [])),
    };
  });
}
