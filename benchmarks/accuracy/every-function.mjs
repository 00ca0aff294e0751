import { loadSource } from '../source-modules.mjs';
import { idOf } from './symbols.mjs';

/**
 * For every callable that some test runs: those tests, and the ones that we select when its body changes. A run of the
 * CLI for each would take too long, so this asks the engine, on one graph.
 */
export async function selectForEveryFunction(dir, callables, traces) {
  const { openSession, readSnapshot, whatIf } = loadSource(
    'engine/session',
    'engine/snapshot',
    'engine/impact-what-if',
  );
  const snapshot = await readSnapshot(await openSession({ cwd: dir, depth: 1 }), 'HEAD');
  const tests = Object.keys(traces);
  const byId = new Map(callables.map((callable) => [idOf(callable), callable]));
  return [...byId].flatMap(([id, { file, symbol }]) => {
    const running = tests.filter((test) => traces[test]?.includes(id));
    if (running.length === 0) return [];
    return { file, symbol, needed: running, affectedTests: whatIf(snapshot, [{ file, symbol }], 'body').affectedTests };
  });
}
