import { groupBy } from '../../../collections';
import { joinPath } from '../../../git/paths';
import type { Tree } from '../../../git/tree';
import { type Lock, LockError, type Locked, tableOf, tablesOf, textOf } from '../../../source/lockfile';
import { commitIn, readPackageList } from '../../locked-toml';
import { distributionOf, readManifest } from '../modules/manifests';

type Table = Record<string, unknown>;

/** A need gives its version only where environments differ in it, and may then mean any. */
interface Need {
  name: string;
  version?: string;
}

interface Entry {
  entry: Table;
  /** What tells it from another build of its version: a commit, or an archive that is named outright. */
  origin: string;
  /** For a project of the repository. */
  folder?: string;
  needs: Need[];
}

export function readUv(folder: string, text: string): Lock {
  return link(
    readPackageList(text).map((entry) => {
      const source = tableOf(entry.source);
      const place = source.editable ?? source.virtual ?? source.directory;
      const groups = [entry['optional-dependencies'], entry['dev-dependencies']].flatMap((each) =>
        Object.values(tableOf(each)),
      );
      return {
        entry,
        origin: commitIn(textOf(source.git)) || archiveIn(source.url ?? source.path, [entry.sdist, entry.wheels]),
        folder: place === undefined ? undefined : joinPath(folder, textOf(place)),
        needs: [entry.dependencies, ...groups]
          .flatMap(tablesOf)
          .map(({ name, version }) => ({ name: textOf(name), version: textOf(version) || undefined })),
      };
    }),
  );
}

/** Poetry does not record what the project itself asks for. */
export function readPoetry(folder: string, text: string, tree: Tree): Lock {
  const manifest = readManifest('pyproject.toml', tree.read(joinPath(folder, 'pyproject.toml')) ?? '');
  if (manifest.problem !== undefined) throw new LockError('Its `pyproject.toml` is not valid TOML.');
  const entries = readPackageList(text).map((entry): Entry => {
    const { type, url, resolved_reference: commit } = tableOf(entry.source);
    return {
      entry,
      origin: textOf(commit) || archiveIn(type === 'url' || type === 'file' ? url : undefined, [entry.files]),
      folder: type === 'directory' ? joinPath(folder, textOf(url)) : undefined,
      needs: Object.keys(tableOf(entry.dependencies)).map((name) => ({ name })),
    };
  });
  return link([...entries, { entry: {}, origin: '', folder, needs: manifest.dependencies.map((name) => ({ name })) }]);
}

/** An index may gain wheels of a version at any time, so only the files of a direct address count. */
const archiveIn = (address: unknown, files: unknown[]): string =>
  address === undefined ? '' : [textOf(address), ...files.flat().map((file) => textOf(tableOf(file).hash))].join(' ');

function link(entries: Entry[]): Lock {
  const all = entries.map(({ entry, origin, ...rest }) => {
    const name = distributionOf(textOf(entry.name));
    const locked: Locked = { name, version: textOf(entry.version), content: `origin ${origin}`, needs: [] };
    return { locked, ...rest };
  });
  const packages = all.flatMap(({ locked, folder }) => (folder === undefined ? locked : []));
  const byName = groupBy(packages, ({ name }) => name);
  for (const { locked, needs } of all)
    for (const { name, version } of needs)
      locked.needs.push(
        ...(byName.get(distributionOf(name)) ?? []).filter((each) => (version ?? each.version) === each.version),
      );
  return {
    packages,
    workspaces: new Map(all.flatMap(({ locked, folder }) => (folder === undefined ? [] : [[folder, locked.needs]]))),
  };
}
