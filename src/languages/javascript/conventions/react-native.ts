// React Native takes `./store` to mean `store.ios.ts` on one platform and `store.android.ts` on another.
import { groupBy } from '../../../collections';
import type { Tree } from '../../../git/tree';
import type { Packages } from '../model';
import { dependenciesOf } from '../modules/packages';

const PLATFORMS = ['native', 'ios', 'android', 'web'];
const VARIANT = new RegExp(`\\.(?:${PLATFORMS.join('|')})\\.[jt]sx?$`);
export const PLATFORM_SUFFIXES = PLATFORMS.flatMap((platform) => [`.${platform}`, `/index.${platform}`]);

const plainPath = (path: string): string => path.replace(VARIANT.test(path) ? VARIANT : /\.[jt]sx?$/, '');

export const usesPlatformFiles = ({ all }: Packages): boolean =>
  all.some(({ manifest }) => dependenciesOf(manifest).some(([name]) => name === 'react-native' || name === 'expo'));

/** Returns a search for the files that stand in for a file on other platforms. */
export function variantFinder(tree: Tree, packages: Packages): (path: string) => string[] {
  if (!usesPlatformFiles(packages)) return () => [];
  const variants = groupBy(
    tree.paths.filter((path) => VARIANT.test(path)),
    plainPath,
  );
  return (path) => (variants.get(plainPath(path)) ?? []).filter((each) => each !== path);
}
