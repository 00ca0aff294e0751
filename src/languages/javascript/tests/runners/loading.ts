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
 * The imports of `file` that are loaded when the runner loads `start`. A config that takes the path of source, or of a
 * folder that holds some, does not run it. The path of a test's helper is a stand-in, which any test may get.
 */
export function loadedImports({ codebase, imports }: Graph, start: string, file: string): { to: string; edge: Edge }[] {
  const all = imports.importsOf(file).filter(({ edge }) => !imports.clauseOf(edge).typeOnly);
  if (!isRunnerConfig(start)) return all;
  const ofSource = new Set(all.filter(({ to }) => codebase.roleOf(to) === 'source').map(({ edge }) => edge.hint));
  return all.filter(
    ({ to, edge: { hint } }) => !hint.byPath || (codebase.roleOf(to) === 'support' && !ofSource.has(hint)),
  );
}
