import { filesOf } from './generate.mjs';
import { HUBS } from './hubs.mjs';

const COUNT = 5000;
const returning = (name, value) => `export function ${name}(): number {\n  return ${value};\n}\n`;
const changed = (report, symbol) =>
  report.changes.find((change) => change.symbol === symbol && change.change === 'body');

function functionsFilling(megabytes, functionAt) {
  const functions = [];
  for (let bytes = 0; bytes < megabytes * 2 ** 20; bytes += functions.at(-1).length)
    functions.push(functionAt(functions.length));
  return functions;
}

/** What a change to the whole of a large file would reach. */
function largeTarget(path, functionAt) {
  const functions = functionsFilling(1, functionAt);
  return {
    base: { [path]: functions.join('') },
    command: ['impact', path],
    isRight: (report) => report.changes.length === functions.length,
  };
}

function largeFile(megabytes, value = '0') {
  const text = functionsFilling(megabytes, (n) => returning(`f${n}`, value)).join('');
  const side = (last) => ({ 'src/large.ts': text + returning('last', last) });
  return { base: side(1), head: side(2), isRight: (report) => report.changes.length === 1 && changed(report, 'last') };
}

/** Each builds a change, and says what the right report on it holds. */
export const LIMIT_CASES = {
  ...HUBS,

  '5,000 changed files': () => {
    const side = (step) => filesOf(COUNT, (n) => [`src/m${n % 100}/f${n}.ts`, returning(`f${n}`, n + step)]);
    return {
      base: side(0),
      head: side(1),
      isRight: (report) => report.changes.filter(({ change }) => change === 'body').length === COUNT,
    };
  },

  '4.9 MB source file': () => largeFile(4.9),
  'the same, of long functions': () => largeFile(4.9, `${'Math.random() + '.repeat(15)}0`),
  '20 MB source file': () => largeFile(20),
  'impact on a 1 MB file': () => largeTarget('src/large.ts', (n) => returning(`f${n}`, 0)),
  'the same, as one chain': () => largeTarget('src/large.ts', (n) => returning(`f${n}`, n && `f${n - 1}()`)),
  'the same in Python': () =>
    largeTarget('large.py', (n) => `def f${n}(value):\n    return f${n && n - 1}(value)\n\n\n`),

  '10,000-deep expression': () => {
    const side = (value) => ({
      'src/deep.ts': returning('deep', `${'(1 + '.repeat(10_000)}${value}${')'.repeat(10_000)}`),
    });
    return { base: side(1), head: side(2), isRight: (report) => changed(report, 'deep') };
  },

  '5,000-file import chain': () => {
    const link = (n) => `import { f${n - 1} } from './f${n - 1}';\n${returning(`f${n}`, `f${n - 1}()`)}`;
    const last = `f${COUNT - 1}`;
    return {
      base: {
        ...filesOf(COUNT, (n) => [`src/f${n}.ts`, n === 0 ? returning('f0', 1) : link(n)]),
        'test/end.test.ts': `import { ${last} } from '../src/${last}';\ntest('end', () => ${last}());\n`,
      },
      head: { 'src/f0.ts': returning('f0', 2) },
      isRight: (report) => changed(report, 'f0')?.tests.includes('test/end.test.ts'),
    };
  },
};
