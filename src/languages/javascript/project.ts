import { memoize } from '../../collections';
import { folderOf } from '../../git/paths';
import type { Tree } from '../../git/tree';
import type { Graph } from '../../graph/graph';
import type { ImportHint } from '../../graph/imports';
import { openFiles, searchFiles } from '../../source/file-store';
import { findRoles } from '../../source/roles';
import type { Opening } from '../opening';
import { isReadByConvention, isSourcePath, isWorthReading } from './files';
import { createGraph } from './graph';
import { javascript } from './language';
import type { Codebase, Project } from './model';
import { createEntries } from './modules/entries';
import { createMeanings } from './modules/meanings';
import { readPackages } from './modules/packages';
import { createResolver } from './modules/resolver';
import { scanHandedOn, scanImports } from './modules/scan-imports';
import { readTsconfigs } from './modules/tsconfigs';
import { sourceTracer } from './modules/unbuilt';
import { unresolvedFinder } from './modules/unresolved';
import { readRoleSigns } from './roles';
import { type TypeScriptFile, parse } from './syntax/parse';
import { TreeBudget } from './syntax/tree-budget';
import { createTypes } from './types';

export async function openProject(tree: Tree, { config, cache, mishaps, origin }: Opening): Promise<Graph> {
  const trees = new TreeBudget();
  const store = openFiles(
    tree,
    { isWorthReading, parse: (path, text, other) => parse(path, text, other, trees) },
    cache,
    mishaps,
  );
  const packages = await readPackages(tree);
  const tsconfigs = readTsconfigs(tree, packages);
  const traceSource = sourceTracer(tree, packages, tsconfigs);
  const resolver = createResolver(tree, packages, tsconfigs, traceSource);
  const types = createTypes(
    store.parse as (path: string) => TypeScriptFile | undefined,
    resolver.resolve,
    () => meanings,
  );
  const project: Project = {
    ...resolver,
    isUnresolved: unresolvedFinder(tree, packages, resolver.resolve),
    ...createEntries(tree, packages, traceSource),
    configProblems: (file) =>
      tsconfigs.around(folderOf(file)).flatMap(({ path, problem }) => (problem ? { file: path, reason: problem } : [])),
    variantsAt: types.variantsAt,
    types,
  };
  const importsIn = store.scanner(scanImports);
  // Data imports nothing, and each file of it that was not read ahead would cost a process.
  const hintsOf = (path: string): ImportHint[] =>
    isSourcePath(path) || isReadByConvention(path) ? importsIn(path) : [];
  const handedOn = memoize((path: string) => scanHandedOn(store.textOf(path)));
  const roles = findRoles(tree, readRoleSigns({ ...store, packages, project, hintsOf }), config, origin);
  const meanings = createMeanings({ ...store, ...roles, project });
  const codebase: Codebase = {
    ...store,
    ...roles,
    ...searchFiles({ ...store, ...roles }),
    language: javascript,
    packages,
    project,
    meanings,
    hintsOf,
    mayHandOn: (path, localName) => handedOn(path).includes(localName),
  };
  return createGraph(codebase);
}
