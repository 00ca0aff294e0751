// Tells an import of the repository's own code that leads nowhere from one of an asset or an installed package.
import { isBuiltin } from 'node:module';
import { groupBy, lazy, memoize } from '../../../collections';
import { nameOf } from '../../../git/paths';
import type { Tree } from '../../../git/tree';
import { CONVENTIONS } from '../conventions';
import { isInTestFolder, isWorthReading, withoutExtension } from '../files';
import type { Packages, Project } from '../model';
import { dependenciesOf } from './packages';
import { isRelative, packageName, plainSpecifier } from './specifiers';

const ASSET =
  /\.(?:css|s[ac]ss|less|styl|svg|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|eot|mp[34]|wav|webm|wasm|node|html|mdx?|txt|ya?ml|toml|json5?|graphql|gql|glsl)$/;
const GENERATED = CONVENTIONS.flatMap(({ generated }) => generated ?? []);
/** What an alias starts with, and a package's name cannot. */
const ALIAS_MARK = /^(?:[@~]{1,2}\/|[~$])/;

export function unresolvedFinder(tree: Tree, packages: Packages, resolve: Project['resolve']): Project['isUnresolved'] {
  const versions = lazy(() =>
    groupBy(
      packages.all.flatMap(({ manifest }) => dependenciesOf(manifest)),
      ([name]) => name,
    ),
  );
  const stemOf = (path: string): string => withoutExtension(path).replace(/\/index$/, '');
  const stemsNamed = lazy(() =>
    groupBy(tree.paths.filter((path) => isWorthReading(path) && !isInTestFolder(path)).map(stemOf), nameOf),
  );
  const endsSomePath = (path: string): boolean =>
    (stemsNamed().get(nameOf(stemOf(path))) ?? []).some((stem) => `/${stem}`.endsWith(`/${stemOf(path)}`));

  /** A workspace or an alias that no config was seen to declare looks like an installed package. */
  const isOwnAfterAll = memoize((specifier: string): boolean => {
    if (isRelative(specifier) || isBuiltin(specifier) || GENERATED.some((each) => each.test(specifier))) return false;
    const name = packageName(specifier);
    if (packages.named(name)) return false;
    const isHere = packages.all.some((each) => each.name === name && !isInTestFolder(each.manifestPath));
    const wanted = versions().get(name) ?? versions().get(`@types/${name}`);
    if (wanted) return isHere && wanted.some(([, version]) => version === '*');
    if (isHere) return true;
    if (ALIAS_MARK.test(specifier)) return endsSomePath(specifier.replace(ALIAS_MARK, ''));
    // One word alone fits too many files.
    const paths = [specifier.replace(/^@/, ''), specifier.slice(specifier.indexOf('/') + 1)];
    return paths.some((path) => path.includes('/') && endsSomePath(path));
  });

  return (from, written) => {
    const specifier = plainSpecifier(written);
    if (ASSET.test(specifier)) return false;
    const found = resolve(from, written);
    return found.kind === 'missing' || (found.kind === 'package' && isOwnAfterAll(specifier));
  };
}
