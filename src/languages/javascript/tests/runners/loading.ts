// What a runner does with a config or a set-up file.
import type { Edge } from '../../../../graph/imports';
import type { Graph } from '../../model';
import { isRunnerConfig } from './configs';

const HOOKS = new Set(['default', 'setup', 'teardown']);

/** The declarations that a runner may call: what the file exports, but for helpers that others import by name. */
export function calledByRunner({ codebase, imports }: Graph, file: string): string[] {
  const isHelper = (name: string): boolean =>
    !HOOKS.has(name) && imports.importersOf(file).some((edge) => imports.clauseOf(edge).names?.has(name));
  return [...(codebase.parse(file)?.outline.exports ?? [])].flatMap(([name, target]) =>
    target.import || isHelper(name) ? [] : (target.path[0] ?? []),
  );
}

/**
 * Whether an import loads its file when the runner loads `start`. A config that takes the path of source, as for an
 * alias, does not run it. The path of a test's helper is another matter: that is a stand-in, which any test may get.
 */
export function loads({ codebase, imports }: Graph, start: string, edge: Edge, to: string): boolean {
  if (imports.clauseOf(edge).typeOnly) return false;
  return !edge.hint.byPath || !isRunnerConfig(start) || codebase.roleOf(to) === 'support';
}
