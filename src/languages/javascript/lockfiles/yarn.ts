import { groupBy } from '../../../collections';
import { isWithin, joinPath } from '../../../git/paths';
import type { Codebase } from '../../../source/codebase';
import { type Lock, LockError, type Locked, isTable, tableOf, textOf } from '../../../source/lockfile';
import { readManifest } from '../modules/packages';
import { readClassicYarn } from './classic-yarn';
import { contentOf, needsIn, splitAtVersion } from './entries';
import { readYaml } from './yaml';

/** Each entry stands under the `name@range` of all that ask for it. */
export function readYarn(folder: string, text: string, codebase: Codebase): Lock {
  const isClassic = !/^"?__metadata"?:/m.test(text);
  const file = Object.entries(isClassic ? readClassicYarn(text) : tableOf(readYaml(text)));
  const askers = isClassic ? manifestsUnder(folder, codebase) : new Map<string, unknown>();
  const byDescriptor = new Map<string, Locked[]>();
  const entries = new Map<Locked, unknown>();
  for (const [key, entry] of file.filter(([each]) => each !== '__metadata')) {
    if (!isTable(entry) || textOf(entry.version) === '') throw new LockError('An entry of it has no version.');
    const [, place] = /@workspace:(.*)/.exec(textOf(entry.resolution)) ?? [];
    if (place !== undefined) askers.set(joinPath(folder, place), entry);
    const content = contentOf(entry.resolution ?? entry.resolved, entry.checksum ?? entry.integrity);
    for (const [name, descriptors] of groupBy(key.split(/, */), (each) => splitAtVersion(each)[0])) {
      const locked = { name, version: textOf(entry.version), content, needs: [] };
      if (place === undefined) entries.set(locked, entry);
      for (const descriptor of descriptors) byDescriptor.set(descriptor, place === undefined ? [locked] : []);
    }
  }
  const byName = groupBy(entries.keys(), ({ name }) => name);
  // A peer, a catalogue or a resolution leaves no entry under the range that was asked for, so any version may be meant.
  const resolve = (entry: unknown): Locked[] =>
    needsIn(entry).flatMap(
      ([name, range]) =>
        byDescriptor.get(`${name}@${textOf(range)}`) ??
        byDescriptor.get(`${name}@npm:${textOf(range)}`) ??
        byName.get(name) ??
        [],
    );
  for (const [locked, entry] of entries) locked.needs.push(...resolve(entry));
  // A workspace's own peers are for its users to install.
  const workspaces = [...askers].map(
    ([place, entry]) => [place, resolve({ ...tableOf(entry), peerDependencies: undefined })] as const,
  );
  return { packages: [...entries.keys()], workspaces: new Map(workspaces) };
}

/** Yarn 1 does not record what the repository itself asks for. */
function manifestsUnder(folder: string, { packages, tree }: Codebase): Map<string, unknown> {
  const members = packages.all.filter((each) => each.workspace && isWithin(folder, each.folder));
  const folders = [folder, ...members.map((each) => each.folder)];
  return new Map(folders.map((each) => [each, readManifest(tree.read(joinPath(each, 'package.json')))]));
}
