import { loadSource } from '../source-modules.mjs';
import { idOf } from './symbols.mjs';

/**
 * For every callable: the tests that run it, and the ones that we select and name when its body changes. A run of the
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
  return [...byId].map(([id, { file, symbol }]) => {
    const running = tests.filter((test) => traces[test]?.includes(id));
    const { affectedTests, changes } = whatIf(snapshot, [{ file, symbol }], 'body');
    const { closestTests = [], testEvidence } = changes.find((change) => change.symbol === symbol) ?? {};
    return { file, symbol, needed: running, affectedTests, first: closestTests[0], testEvidence };
  });
}
