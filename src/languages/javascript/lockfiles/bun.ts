import { parseLooseJson } from '../../../config/loose-json';
import { joinPath } from '../../../git/paths';
import { type Lock, LockError, type Locked, isTable, tableOf, textOf } from '../../../source/lockfile';
import { contentOf, needsIn, splitAtVersion } from './entries';

const NAME = /(?:@[^/]+\/)?[^/]+/g;

/** An entry's key is the names of the packages that it is nested in, and then its own. */
export function readBun(folder: string, text: string): Lock {
  const file = parseLooseJson(text);
  if (!isTable(file) || !isTable(file.workspaces)) throw new LockError('It is not as Bun writes it.');
  const entries = Object.entries(tableOf(file.packages)).map(([key, value]) => {
    const [descriptor, ...rest] = Array.isArray(value) ? (value as unknown[]) : [];
    const [, version] = splitAtVersion(textOf(descriptor));
    const patch = textOf(tableOf(file.patchedDependencies)[textOf(descriptor)]);
    const name = key.match(NAME)?.at(-1) ?? key;
    const locked: Locked = { name, version, content: contentOf(version, rest.at(-1), patch), needs: [] };
    return { key, manifest: rest.find(isTable), locked: version.startsWith('workspace:') ? [] : [locked] };
  });
  const byKey = new Map(entries.map(({ key, locked }) => [key, locked]));
  const resolve = (key: string, manifest: unknown): Locked[] => {
    const parents = key.match(NAME) ?? [];
    const prefixes = [...parents.map((_, index) => `${parents.slice(0, parents.length - index).join('/')}/`), ''];
    return needsIn(manifest).flatMap(
      ([name]) => prefixes.map((prefix) => byKey.get(prefix + name)).find(Boolean) ?? [],
    );
  };
  for (const { key, manifest, locked } of entries) locked[0]?.needs.push(...resolve(key, manifest));
  const workspaces = Object.entries(file.workspaces).map(
    ([place, manifest]) =>
      [joinPath(folder, place), resolve(place && textOf(tableOf(manifest).name), manifest)] as const,
  );
  return { packages: entries.flatMap(({ locked }) => locked), workspaces: new Map(workspaces) };
}
