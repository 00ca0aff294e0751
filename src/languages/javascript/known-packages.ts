import { builtinModules } from 'node:module';
import type { FileTree } from '../../config/locate';
import { parseLooseJson } from '../../config/loose-json';
import type { KnownPackages } from '../../config/package-globs';
import { nameOf } from '../../git/paths';

export const knownPackages: KnownPackages = { standard: builtinModules, declaredIn };

/** The packages that the manifests declare or depend on. */
function declaredIn(tree: FileTree): string[] {
  return tree.paths
    .filter((path) => nameOf(path) === 'package.json' && !path.includes('node_modules/'))
    .flatMap((path) => Object.entries<unknown>({ ...(parseLooseJson(tree.read(path) ?? '') as object) }))
    .flatMap(([key, value]) =>
      key === 'name' ? String(value) : /dependencies$/i.test(key) ? Object.keys(value ?? {}) : [],
    );
}
