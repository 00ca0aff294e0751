// Which code gets which workspace's version of a package.
import { append, groupBy, memoize, sortBy } from '../../collections';
import { folderOf, foldersUpFrom, isWithin, joinPath } from '../../git/paths';
import type { Graph } from '../../graph/graph';
import type { Ecosystem, Lock } from '../../source/lockfile';
import { type PackageUser, findPackageUsers } from './users';

/** One side's lockfile, with the files of code that it installs packages for. */
export interface Installation {
  graph: Graph;
  lock: Lock;
  files: string[];
}

export interface Audience {
  /** The product's own first. */
  users: PackageUser[];
  /** The files that may use it where no syntax shows it, as in a string or by what a compiler adds. */
  implicit: string[];
  /** The files that may import it and that are tests, serve them or hold some. */
  testing: string[];
}

/**
 * Returns a search for who uses the package that a workspace asks for. A file gets that of the nearest workspace
 * around it that asks. With no workspace, it finds those for whom none asks, and who get whatever is installed.
 */
export function audienceFinder(
  ecosystem: Ecosystem,
  { graph, lock, files }: Installation,
  otherLock: Lock,
): (name: string, workspace?: string) => Audience {
  const { codebase, imports } = graph;
  const askers = new Map<string, string[]>();
  for (const [workspace, needs] of [...lock.workspaces, ...otherLock.workspaces])
    for (const { name } of needs) append(askers, name, workspace);
  const filesIn = [...groupBy(files, folderOf)].map(([folder, own]) => [foldersUpFrom(folder), own] as const);
  const tests = new Set(codebase.tests());
  const specifiersIn = memoize((file: string) => imports.hintsOf(file).map(({ specifier }) => specifier));
  /** A package that is no workspace and asks for the same name gets a version of its own. */
  function installsItself(file: string, name: string): boolean {
    const { folder, dependencies } = codebase.packages.of(file);
    return (
      dependencies.includes(name) &&
      !askers.get(name)?.includes(folder) &&
      (askers.get(name) ?? []).some((asker) => asker !== folder && isWithin(asker, folder)) &&
      !lock.workspaces.has(folder)
    );
  }
  const find = memoize((name: string) =>
    memoize((workspace: string | undefined): Audience => {
      const manifest = joinPath(workspace ?? '', ecosystem.manifest);
      const importing = ecosystem.importsOf(name, { codebase, lock, manifest });
      const served = filesIn.flatMap(([upwards, own]) =>
        upwards.find((folder) => askers.get(name)?.includes(folder)) === workspace
          ? own.filter((file) => !installsItself(file, name))
          : [],
      );
      const importers = served.filter((file) => importing.mayUse(file, specifiersIn(file)));
      const users = sortBy(
        findPackageUsers(graph, importing, importers),
        ({ file }) => Number(codebase.roleOf(file) !== 'source'),
        ({ file }) => file,
        ({ line }) => line,
      );
      const seen = new Set(users.map(({ file }) => file));
      const implicit = served.filter((file) => importing.isImplicitIn?.(file));
      const testing = importers.filter((file) => tests.has(file) || codebase.roleOf(file) === 'support');
      return { users, testing, implicit: [...implicit, ...importers.filter((file) => !seen.has(file))] };
    }),
  );
  return (name, workspace) => find(name)(workspace);
}
