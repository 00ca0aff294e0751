import { memoize, sortBy } from '../../../collections';
import { matcher } from '../../../config/globs';
import { parseLooseJson } from '../../../config/loose-json';
import { folderOf, foldersUpFrom, isWithin, joinPath, nameOf, pathBelow } from '../../../git/paths';
import type { Tree } from '../../../git/tree';
import { CONVENTIONS } from '../conventions';
import type { Manifest, Package, Packages } from '../model';

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];

export function dependenciesOf(manifest: Manifest): [string, unknown][] {
  return DEPENDENCY_FIELDS.flatMap((field) => (isRecord(manifest[field]) ? Object.entries(manifest[field]) : []));
}

/** A registry, a git host or a URL. A plain range may mean a workspace of the same name, and so may `npm:` with that name alone. */
const ELSEWHERE =
  /^(?:(?:npm|jsr|git(?:\+\w+)?|github|gitlab|bitbucket|gist|https?):|git@|\w[\w-]*\/[\w.-]+(?:#|$))|\.(?:tgz|tar\.gz)$/;

/** Whether a package takes a dependency from outside the repository, whatever workspace has that name. */
export const takesFromElsewhere = ({ manifest }: Package, name: string): boolean =>
  DEPENDENCY_FIELDS.some((field) => {
    const version = isRecord(manifest[field]) ? manifest[field][name] : undefined;
    return typeof version === 'string' && version !== `npm:${name}` && ELSEWHERE.test(version);
  });

export function readManifest(text: string | undefined): Manifest | undefined {
  const value = text === undefined ? undefined : parseLooseJson(text);
  return isRecord(value) ? value : undefined;
}

export async function readPackages(tree: Tree): Promise<Packages> {
  const byFolder = new Map<string, Package>([['', packageOf('', {})]]);
  for (const path of tree.paths) {
    if (!path.endsWith('package.json') || nameOf(path) !== 'package.json' || path.includes('node_modules/')) continue;
    const manifest = readManifest(tree.read(path));
    const problem = manifest ? undefined : 'It is not valid JSON, so imports of this package are not followed.';
    byFolder.set(folderOf(path), { ...packageOf(folderOf(path), manifest ?? {}), problem });
  }
  const otherGlobs = new Map<string, unknown>();
  for (const [path, manifest] of otherManifests(tree)) {
    const folder = folderOf(path);
    otherGlobs.set(folder, manifest.workspaces);
    if (!tree.has(joinPath(folder, 'package.json')))
      byFolder.set(folder, { ...packageOf(folder, manifest), manifestPath: path });
  }
  const all = sortBy(
    byFolder.values(),
    ({ folder }) => folder.length,
    ({ folder }) => folder,
  );
  for (const root of all) {
    const globs = await workspaceGlobs(tree, root, otherGlobs.get(root.folder));
    // A workspace glob names a package's own folder, not the folders below it.
    const isMember = matcher(
      globs.map((glob) => `${glob.replace(/\/+$/, '')}/package.json`.replace(/^(!?)\.\//, '$1')),
    );
    for (const member of globs.length > 0 ? all : [])
      if (
        isWithin(root.folder, member.folder) &&
        isMember(joinPath(pathBelow(root.folder, member.folder), 'package.json'))
      )
        member.workspace = true;
  }
  const byName = nameWorkspaces(byFolder, all);
  // A nameless manifest below the root only sets the module format of a folder.
  const isPackage = (each: Package | undefined): each is Package =>
    each !== undefined &&
    (each.folder === '' || each.workspace || Object.keys(each.manifest).some((key) => key !== 'type'));
  const around = memoize((folder: string) =>
    foldersUpFrom(folder)
      .map((each) => byFolder.get(each))
      .find(isPackage),
  );
  // Most questions come in a row about one file.
  let last: { path: string; owner: Package } | undefined;
  function of(path: string): Package {
    if (last?.path !== path) last = { path, owner: around(folderOf(path)) as Package };
    return last.owner;
  }
  return {
    all,
    of,
    named: (name) => byName.get(name),
    sourceRootOf: (file) => /^(?:src|lib)(?=\/)/.exec(pathBelow(of(file).folder, file))?.[0],
  };
}

/** The packages that a tool declares in a file of its own. */
function otherManifests(tree: Tree): [string, Manifest][] {
  return CONVENTIONS.flatMap((convention) =>
    (convention.manifestIn ? tree.paths : []).flatMap((path): [string, Manifest][] => {
      const manifest = convention.settings?.test(path) ? convention.manifestIn?.(path, tree) : undefined;
      return manifest ? [[path, manifest]] : [];
    }),
  );
}

function packageOf(folder: string, manifest: Manifest): Package {
  const name = typeof manifest.name === 'string' ? manifest.name : undefined;
  const dependencies = dependenciesOf(manifest).map(([each]) => each);
  const manifestPath = joinPath(folder, 'package.json');
  const needsIn = (path: string): string[] =>
    dependenciesOf(path === manifestPath ? { ...manifest, devDependencies: undefined } : {}).map(([each]) => each);
  const isPublished = (): boolean => name !== undefined && manifest.private !== true;
  return { folder, name, manifestPath, dependencies, needsIn, isPublished, manifest, workspace: false };
}

/** The packages that can be imported by name. A dependency may link one in by its path, or under another name. */
function nameWorkspaces(byFolder: Map<string, Package>, all: Package[]): Map<string | undefined, Package> {
  const links = all.flatMap(({ folder, manifest }) =>
    dependenciesOf(manifest).flatMap(([name, version]) => {
      const [, path, alias] =
        /^(?:(?:file:|link:|portal:|workspace:(?=\.))(.+)|workspace:(@?[^@]+)@)/.exec(
          typeof version === 'string' ? version : '',
        ) ?? [];
      const linked =
        path === undefined ? alias && all.find((each) => each.name === alias) : byFolder.get(joinPath(folder, path));
      return linked ? [[name, linked] as const] : [];
    }),
  );
  for (const [, linked] of links) linked.workspace = true;
  // The protocol says that the package is here, even if no list of workspaces does.
  const unlisted = new Set(
    all.flatMap(({ manifest }) =>
      dependenciesOf(manifest).flatMap(([name, version]) => (/^workspace:[*^~\d]/.test(String(version)) ? name : [])),
    ),
  );
  for (const { name = '', workspace } of all) if (workspace) unlisted.delete(name);
  for (const each of all) if (unlisted.delete(each.name ?? '')) each.workspace = true;
  const members = all.toReversed().filter((each) => each.workspace);
  return new Map([...links, ...members.map((each) => [each.name, each] as const)]);
}

async function workspaceGlobs(tree: Tree, { folder, manifest }: Package, otherGlobs: unknown): Promise<string[]> {
  const lists = [
    otherGlobs,
    isRecord(manifest.workspaces) ? manifest.workspaces.packages : manifest.workspaces,
    readManifest(tree.read(joinPath(folder, 'lerna.json')))?.packages,
  ];
  const pnpm = tree.read(joinPath(folder, 'pnpm-workspace.yaml'));
  if (pnpm !== undefined) {
    const { parseDocument } = await import('yaml');
    const document = parseDocument(pnpm);
    const value: unknown = document.errors.length === 0 ? document.toJS() : undefined;
    if (isRecord(value)) lists.push(value.packages);
  }
  return lists.flat().filter((glob): glob is string => typeof glob === 'string' && glob !== '');
}
