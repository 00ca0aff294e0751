import { foldersUpFrom, joinPath } from '../../../git/paths';
import type { Codebase } from '../../../source/codebase';
import { type Lock, LockError, type Locked, isTable, tableOf, textOf } from '../../../source/lockfile';
import { readManifest } from '../modules/packages';
import { contentOf, needsIn } from './entries';

type Entry = [place: string, entry: Record<string, unknown>];

const INSTALLED = /^(?:.*\/)?node_modules\//;

/** Its entries are the folders of the installed tree, in which a name is looked up as Node does it. */
export function readNpm(folder: string, text: string, { tree }: Codebase): Lock {
  const file = tableOf(readJson(text));
  if (!isTable(file.packages) && !isTable(file.dependencies)) throw new LockError('It lists no packages.');
  const entries: Entry[] = isTable(file.packages)
    ? Object.entries(file.packages).map(([place, entry]) => [place, tableOf(entry)])
    : [['', readManifest(tree.read(joinPath(folder, 'package.json'))) ?? {}], ...flatten('', file.dependencies)];
  const installed = new Map(
    entries
      .filter(([place]) => INSTALLED.test(place))
      .map(([place, { version, resolved, integrity, link }]): [string, Locked[]] => {
        const content = contentOf(resolved ?? version, integrity);
        return [
          place,
          link ? [] : [{ name: place.replace(INSTALLED, ''), version: textOf(version), content, needs: [] }],
        ];
      }),
  );
  const workspaces = new Map<string, Locked[]>();
  for (const [place, entry] of entries) {
    const needs = needsIn(entry).flatMap(
      ([name]) =>
        foldersUpFrom(place)
          .map((each) => installed.get(joinPath(each, `node_modules/${name}`)))
          .find(Boolean) ?? [],
    );
    if (installed.has(place)) installed.get(place)?.[0]?.needs.push(...needs);
    else workspaces.set(joinPath(folder, place), needs);
  }
  return { packages: [...installed.values()].flat(), workspaces };
}

function readJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new LockError('It is not valid JSON.');
  }
}

/** The first version of the format nests its entries. */
function flatten(parent: string, dependencies: unknown): Entry[] {
  return Object.entries(tableOf(dependencies)).flatMap(([name, value]): Entry[] => {
    const [place, entry] = [joinPath(parent, `node_modules/${name}`), tableOf(value)];
    return [[place, { ...entry, dependencies: entry.requires }], ...flatten(place, entry.dependencies)];
  });
}
