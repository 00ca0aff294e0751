// React Native takes `./store` to mean `store.ios.ts` on one platform and `store.android.ts` on another.
import { groupBy } from '../../../collections';
import type { Tree } from '../../../git/tree';
import type { Packages } from '../model';
import { aliasTable } from './aliasing/aliases';
import type { Convention } from './convention';

const PLATFORMS = ['native', 'ios', 'android', 'web'];
const VARIANT = new RegExp(`\\.(?:${PLATFORMS.join('|')})\\.[jt]sx?$`);
const PLATFORM_SUFFIXES = PLATFORMS.flatMap((platform) => [`.${platform}`, `/index.${platform}`]);

const plainPath = (path: string): string => path.replace(VARIANT.test(path) ? VARIANT : /\.[jt]sx?$/, '');

const usesPlatformFiles = ({ all }: Packages): boolean =>
  all.some(({ dependencies }) => dependencies.some((name) => name === 'react-native' || name === 'expo'));

/** Returns a search for the files that stand in for a file on other platforms. */
function variantFinder(tree: Tree, packages: Packages): (path: string) => string[] {
  if (!usesPlatformFiles(packages)) return () => [];
  const variants = groupBy(
    tree.paths.filter((path) => VARIANT.test(path)),
    plainPath,
  );
  return (path) => (variants.get(plainPath(path)) ?? []).filter((each) => each !== path);
}

export const reactNative: Convention = {
  settings: /(?:^|\/)metro\.config\.[cm]?[jt]s$/,
  aliases: (config) => config.find('extraNodeModules').flatMap(({ value }) => aliasTable(value, config.home)),
  suffixes: (packages) => (usesPlatformFiles(packages) ? PLATFORM_SUFFIXES : []),
  variants: variantFinder,
};
