import { joinPath } from '../../../git/paths';
import { type Lock, LockError, type Locked, isTable, tableOf, textOf } from '../../../source/lockfile';
import { contentOf, namer, needsIn, splitAtVersion } from './entries';
import { readYaml } from './yaml';

/** Keys are `/name/1.0.0_peer` in version 5, `/name@1.0.0(peer)` in 6, and `name@1.0.0(peer)` under `snapshots` in 9. */
export function readPnpm(folder: string, text: string): Lock {
  const file = tableOf(readYaml(text));
  const format = parseFloat(textOf(file.lockfileVersion));
  if (Number.isNaN(format)) throw new LockError('It names no version of its format.');
  const described = tableOf(file.packages);
  const snapshots = Object.entries(tableOf(file.snapshots ?? described));
  const byKey = new Map(
    snapshots.map(([key]): [string, Locked] => {
      const plain = key.replace(/\(.*/, '');
      const entry = tableOf(described[key] ?? described[plain]);
      const [name, version] = splitAtVersion(
        format < 6 ? plain.replace(/^\/((?:@[^/]+\/)?[^/]+)\/([^_]+).*/, '$1@$2') : plain.replace(/^\//, ''),
      );
      const { commit, tarball, integrity } = tableOf(entry.resolution);
      const patch = /^[^(]*\((patch_hash=\w+)/.exec(key)?.[1];
      const content = contentOf(commit ? `git ${textOf(commit)}` : tarball, integrity, patch);
      return [key, { name: textOf(entry.name) || name, version: textOf(entry.version) || version, content, needs: [] }];
    }),
  );
  const named = namer();
  const resolve = (entry: unknown): Locked[] => {
    // A peer that is installed is listed among the dependencies too.
    const { dependencies, devDependencies, optionalDependencies } = tableOf(entry);
    return needsIn({ dependencies, devDependencies, optionalDependencies }).flatMap(([name, value]) => {
      const reference = textOf(isTable(value) ? value.version : value);
      const keys = [`${name}@${reference}`, `/${name}@${reference}`, `/${name}/${reference}`, reference];
      const locked = keys.map((key) => byKey.get(key)).find(Boolean);
      return locked ? named(locked, name) : [];
    });
  };
  for (const [key, snapshot] of snapshots) byKey.get(key)?.needs.push(...resolve(snapshot));
  const importers = Object.entries(tableOf(file.importers ?? { '.': file }));
  return {
    packages: [...byKey.values()],
    workspaces: new Map(importers.map(([place, importer]) => [joinPath(folder, place), resolve(importer)])),
  };
}
