import { append, lazy, memoize } from '../../../collections';
import { folderOf, joinPath, stemOf } from '../../../git/paths';
import type { Edge } from '../../../graph/imports';
import { CONVENTIONS } from '../conventions';
import { isSourcePath } from '../files';
import type { Codebase, ImportGraph } from '../model';
import { leadsOutside } from './entries';
import { readClause } from './scan-imports';
import { namesFolder } from './specifiers';
import { targetFinder } from './targets';

/** The key of imports that may lead anywhere, and are therefore always resolved. */
const ANYWHERE = '';

/**
 * Nearly every specifier ends in the name of its file or of a folder above it. Filed under that name, only those that
 * may lead to a file in question are ever resolved.
 */
export function createImportGraph(codebase: Codebase): ImportGraph {
  const { project, tree } = codebase;
  const targetsOf = targetFinder(codebase);
  const filed = lazy(() => {
    const edges = new Map<string, Edge[]>();
    const forwarders = codebase.packages.all.filter(leadsOutside).map(({ folder }) => folder);
    const misleading = new Set(['dist', 'build', 'lib', 'out', ...[...tree.linkPaths, ...forwarders].map(stemOf)]);
    const keyOf = (path: string): string => stemOf(path.replace(/\/?(?:\?.*)?$/, ''));
    const keyOfName = memoize((specifier: string) =>
      specifier.startsWith('.') && namesFolder(specifier) ? undefined : keyOf(specifier),
    );
    for (const from of codebase.files)
      for (const hint of codebase.hintsOf(from)) {
        const { specifier } = hint;
        const key = keyOfName(specifier) ?? keyOf(joinPath(folderOf(from), specifier));
        const isAlias = hint.pattern || (misleading.has(key) && !hint.byPath) || project.isAlias(from, specifier);
        append(edges, isAlias ? ANYWHERE : key, { from, hint });
      }
    return edges;
  });
  const keysOf = (path: string): string[] => [...new Set([ANYWHERE, ...path.split('/').map(stemOf)])];

  const importers = new Map<string, Edge[]>();
  const resolveKey = memoize((key: string) => {
    for (const edge of filed().get(key) ?? []) for (const target of targetsOf(edge)) append(importers, target, edge);
  });
  const resolveFolder = memoize((folder: string) => keysOf(folder).forEach(resolveKey));
  const readAssets = lazy(() => {
    for (const { paths, scan } of CONVENTIONS.flatMap(({ assets }) => assets ?? []))
      for (const from of tree.paths.filter((path) => paths.test(path)))
        for (const specifier of scan(from, codebase.textOf(from))) {
          const beside = joinPath(folderOf(from), specifier);
          const isAliased = !specifier.startsWith('.') && /\.\w+$/.test(specifier);
          const edge: Edge = { from, hint: { specifier, position: 0, pattern: false, byPath: 'beside' } };
          const targets = isAliased ? targetsOf(edge) : specifier.startsWith('.') && tree.has(beside) ? [beside] : [];
          for (const target of targets.filter((each) => !isSourcePath(each))) append(importers, target, edge);
        }
  });
  const importersOf = memoize((file: string) => {
    if (!isSourcePath(file)) readAssets();
    resolveFolder(folderOf(file));
    resolveKey(stemOf(file));
    // Sorted, so that the order does not depend on which files were asked about before.
    return (importers.get(file) ?? []).toSorted((a, b) =>
      a.from === b.from ? a.hint.position - b.hint.position : a.from < b.from ? -1 : 1,
    );
  });

  return {
    importersOf,
    hintsOf: codebase.hintsOf,
    importsOf: memoize((from: string) =>
      codebase.hintsOf(from).flatMap((hint) => targetsOf({ from, hint }).map((to) => ({ to, edge: { from, hint } }))),
    ),
    mayName: (path) => keysOf(path).flatMap((key) => filed().get(key) ?? []),
    clauseOf: ({ from, hint }) => (hint.clause ??= readClause(codebase.textOf(from), hint)),
    dependentsOf(files, most = Infinity) {
      const reached = new Set(files);
      for (const file of reached)
        for (const { from } of importersOf(file))
          if (reached.size < most && codebase.roleOf(from) !== 'test') reached.add(from);
      return reached;
    },
  };
}
