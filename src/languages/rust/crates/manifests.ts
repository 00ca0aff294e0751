import { TomlError } from 'smol-toml';
import { distinctBy, groupBy, lazy, memoize } from '../../../collections';
import { folderOf, foldersUpFrom, joinPath, nameOf, pathBelow } from '../../../git/paths';
import type { Tree } from '../../../git/tree';
import type { Package, Packages } from '../../../source/packages';
import { parseToml } from '../../locked-toml';
import { isBuilt } from '../language';

type Table = Record<string, unknown>;

/** A crate's root file. */
export interface CrateRoot {
  kind: 'lib' | 'bin' | 'test' | 'example' | 'bench' | 'build';
  name: string;
  file: string;
}

export interface CargoPackage extends Package {
  /** The library comes first. */
  roots: CrateRoot[];
  /** By the name that code gives each dependency: the package, if the repository holds it. */
  externs(): Map<string, CargoPackage | undefined>;
  /** Paths in a `use` start at the crate's root, as they did until 2018. */
  isOldEdition: boolean;
}

const FOLDERS = { bin: 'src/bin', test: 'tests', example: 'examples', bench: 'benches' } as const;

const tableOf = (value: unknown): Table => (typeof value === 'object' && value !== null ? (value as Table) : {});
const textOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);
const inCode = (name: string): string => name.replaceAll('-', '_');

function readManifest(text = ''): { table: Table; problem?: string } {
  const table = parseToml(text);
  if (!(table instanceof Error)) return { table };
  const place = table instanceof TomlError ? ` at line ${table.line}` : '';
  return { table: {}, problem: `It is not valid TOML${place}, so uses of other crates may be missed. Mend it.` };
}

function dependenciesIn(table: Table, sections = /^(?:(?:dev|build)[-_])?dependencies$/): [string, Table][] {
  return [table, ...Object.values(tableOf(table.target)).map(tableOf)]
    .flatMap((part) => Object.entries(part).filter(([key]) => sections.test(key)))
    .flatMap(([, listed]) =>
      Object.entries(tableOf(listed)).map(([key, each]): [string, Table] => [key, tableOf(each)]),
    );
}

export function readPackages(tree: Tree, files: string[]): Packages<CargoPackage> {
  const paths = tree.paths.filter((path) => nameOf(path) === 'Cargo.toml' && !isBuilt(path));
  const manifests = new Map(paths.map((path) => [folderOf(path), readManifest(tree.read(path))]));
  const homeAt = memoize((folder: string) => foldersUpFrom(folder).find((each) => manifests.has(each)) ?? '');
  const filesAt = lazy(() => groupBy(files, (file) => homeAt(folderOf(file))));

  function open(folder: string): CargoPackage {
    const { table, problem } = manifests.get(folder) ?? { table: {} };
    const name = textOf(tableOf(table.package).name);
    const top = foldersUpFrom(folder).find((each) => manifests.get(each)?.table.workspace) ?? folder;
    const workspace = manifests.get(top)?.table ?? {};
    const patches = Object.assign({}, ...Object.values(tableOf(workspace.patch))) as Table;
    const dependencies = dependenciesIn(table).map(([key, own]) => {
      const stated = own.workspace ? tableOf(tableOf(tableOf(workspace.workspace).dependencies)[key]) : own;
      const real = textOf(stated.package) ?? key;
      const [path, patch] = [textOf(stated.path), textOf(tableOf(patches[real]).path)];
      const home = path === undefined ? patch && joinPath(top, patch) : joinPath(own.workspace ? top : folder, path);
      return { key, real, home };
    });
    const externs = lazy(() => {
      const entries = dependencies.map(({ key, real, home }) => {
        const local = home === undefined ? undefined : byFolder.get(home);
        const library = key === real ? local?.roots.find(({ kind }) => kind === 'lib')?.name : undefined;
        return [library ?? inCode(key), local] as const;
      });
      const own = self.roots.flatMap((root) => (root.kind === 'lib' ? [[root.name, self] as const] : []));
      return new Map([...entries, ...own]);
    });
    const { edition } = tableOf(table.package);
    const roots = lazy(() => findRoots(tree, filesAt().get(folder) ?? [], folder, table));
    const self: CargoPackage = {
      folder,
      name,
      manifestPath: joinPath(folder, 'Cargo.toml'),
      dependencies: dependencies.map(({ real }) => real),
      needsIn: (path) =>
        dependenciesIn(path === self.manifestPath ? table : {}, /^dependencies$/).map(
          ([key, own]) => textOf(own.package) ?? key,
        ),
      isPublished() {
        const stated = tableOf(table.package).publish;
        const publish = tableOf(stated).workspace ? tableOf(tableOf(workspace.workspace).package).publish : stated;
        // Beside a program, a library mostly serves that program's tests.
        const isProgram = roots().some(({ file }) => file === joinPath(folder, 'src/main.rs'));
        return name !== undefined && publish !== false && !isProgram;
      },
      workspace: name !== undefined,
      problem,
      get roots() {
        return roots();
      },
      externs,
      isOldEdition: name !== undefined && (edition === undefined || edition === '2015'),
    };
    return self;
  }

  const byFolder = new Map([...new Set(['', ...manifests.keys()])].map((folder) => [folder, open(folder)]));
  const all = [...byFolder.values()];
  const of = memoize((path: string) => byFolder.get(homeAt(folderOf(path))) as CargoPackage);
  const sourceRootOf = (file: string): string | undefined => {
    const { folder, roots } = of(file);
    const homes = roots.flatMap(({ kind, file: root }) => (kind === 'lib' || kind === 'bin' ? folderOf(root) : []));
    const home = [joinPath(folder, 'src'), ...homes].find((each) => each !== folder && file.startsWith(`${each}/`));
    return home && pathBelow(folder, home);
  };
  const nesting = lazy(
    () => new Set(files.flatMap((file) => (/(?:^|\/)bin\//.test(file) ? [] : foldersUpFrom(folderOf(folderOf(file)))))),
  );
  /** Where a source root has no folders, its files are neighbours, and not a module each. */
  const isInFlatRoot = (file: string): boolean =>
    folderOf(file) === joinPath(of(file).folder, sourceRootOf(file) ?? '') && !nesting().has(folderOf(file));
  return {
    all,
    of,
    named: (name) => all.find((each) => each.name === name),
    sourceRootOf,
    homeOf(file) {
      const isFront = nameOf(file) === 'mod.rs' || of(file).roots.some((root) => root.file === file);
      return isFront || !file.endsWith('.rs') || isInFlatRoot(file) ? undefined : file.slice(0, -'.rs'.length);
    },
  };
}

/** Those that the manifest lists, and those that Cargo finds by their place. */
function findRoots(tree: Tree, files: string[], folder: string, table: Table): CrateRoot[] {
  const { name: stated, build } = tableOf(table.package);
  const name = textOf(stated) ?? nameOf(folder);
  const root = (kind: CrateRoot['kind'], called: string, path = ''): CrateRoot => ({
    kind,
    name: called,
    file: joinPath(folder, path),
  });
  const library = tableOf(table.lib);
  const kinds = Object.entries(FOLDERS) as [keyof typeof FOLDERS, string][];
  const roots = [
    root('lib', inCode(textOf(library.name) ?? name), textOf(library.path) ?? 'src/lib.rs'),
    ...kinds.flatMap(([kind]) =>
      Object.values(tableOf(table[kind]))
        .map(tableOf)
        .map((each) => root(kind, textOf(each.name) ?? name, textOf(each.path))),
    ),
    root('bin', name, 'src/main.rs'),
    root('build', 'build', textOf(build) ?? 'build.rs'),
    ...kinds.flatMap(([kind, home]) =>
      files.flatMap((file) => {
        const path = pathBelow(folder, file);
        const found = path.startsWith(`${home}/`) && /^([^/]+)(?:\/main)?\.rs$/.exec(path.slice(home.length + 1));
        return found ? root(kind, found[1] ?? '', path) : [];
      }),
    ),
  ];
  return distinctBy(
    roots.filter(({ file }) => tree.has(file)),
    ({ file }) => file,
  );
}
