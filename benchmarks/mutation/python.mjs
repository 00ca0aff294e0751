import { writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { idOf } from '../accuracy/symbols.mjs';
import { scratchFolder } from '../checkout.mjs';
import { ancestorsOf, nodesIn, insert } from '../accuracy/grammar.mjs';
import { observeProbes, succeeds } from './probed.mjs';

// A test may empty the environment, so it is read once.
const PROBE = `import os
log, broken, seen = os.environ.get("PROBE_LOG"), os.environ.get("PROBE_BREAK"), set()
def ran(name):
    if name == broken:
        raise RuntimeError("Broken on purpose")
    if log and name not in seen:
        seen.add(name)
        with open(log, "a") as file:
            file.write(name + "\\n")
`;

export const manifest = 'pyproject.toml';
export const testFiles = 'tests/**/test_*.py';

export const listCallables = (dir) =>
  nodesIn(dir, {
    grammar: 'python',
    types: ['function_definition'],
    includes: (file) => /\/.*\.py$/.test(file) && !/(^|\/)(tests?|docs|examples|scripts)\//.test(file),
    describe(node) {
      const holders = ancestorsOf(node).filter(({ type }) => /^(class|function)_definition$/.test(type));
      if (holders.length > 1 || holders[0]?.type === 'function_definition') return [];
      // A docstring must stay first, and the `...` of an overload never runs.
      const first = node
        .childForFieldName('body')
        .namedChildren.find((each) => each.type !== 'comment' && !/^(string|ellipsis)$/.test(each.firstChild?.type));
      if (!first || first.startPosition.row === node.startPosition.row) return [];
      const symbol = [...holders, node].map((each) => each.childForFieldName('name').text).join('.');
      const indent = node.text.slice(0, first.startIndex - node.startIndex).match(/.*$/)[0];
      return { symbol, at: first.startIndex, trail: `\n${indent}` };
    },
  });

export const makeThrow = (dir, callable) => insert(dir, [callable], () => 'raise RuntimeError("Broken on purpose")');

export function observe({ dir, callables, tests, command = 'python3 -m pytest -x' }) {
  const probes = scratchFolder();
  writeFileSync(join(probes, 'probe.py'), PROBE);
  insert(dir, callables, (callable) => `__import__("probe").ran(${JSON.stringify(idOf(callable))})`);
  const paths = { PYTHONPATH: [probes, join(dir, 'src'), dir].join(delimiter), PYTEST_PLUGINS: 'probe' };
  return observeProbes(tests, (test, env) =>
    succeeds(['sh', '-c', `exec ${command} "$0"`, test], dir, { ...paths, ...env }),
  );
}
