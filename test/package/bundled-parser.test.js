import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import ts from 'typescript';
import { typescript as bundled } from '../../dist/vendor/typescript';

function describeTree(compiler, name, text) {
  const source = compiler.createSourceFile(name, text, ts.ScriptTarget.Latest);
  const lines = source.parseDiagnostics.map(({ code, start, length }) => `error ${code} ${start} ${length}`);
  const visit = (node) => {
    lines.push(`${node.kind} ${node.pos} ${node.end} ${node.flags} ${node === source ? '' : node.text}`);
    node.jsDoc?.forEach(visit);
    ts.forEachChild(node, visit);
  };
  visit(source);
  return lines.join('\n');
}

const expectSameTree = (name, text) => expect(describeTree(bundled, name, text)).toBe(describeTree(ts, name, text));

test.each(['src/languages/javascript/syntax/uses.ts', 'scripts/bundle/trim-compiler.mjs'])(
  'the bundled parser reads %s as the compiler does',
  (path) => expectSameTree(path, readFileSync(path, 'utf8')),
);

const PIECES = [
  ...['a', 'é', 'aé', 'a\\u0062', '$_1', 'await', 'await (a)', 'async function f() {', 'export {};', 'return', '1'],
  ...[' ', '  ', '\t', '\n', '\r', '\r\n', '\u2028', '\u00a0', '#!', '#', '\\'],
  ...['"', "'", '"a"', "'a\\n'", '`', '${', '/', '//', '/*', '*/', '/**/', '/***/', '/** @type {a} */', '/** @param {'],
  ...[...'(){}[],;:.<>*=', '=>', '++', '</', '/>', '<<', '@a '],
  ...['let a: ', 'type A = ', 'string', 'a extends ', 'class A {', 'static ', 'f<a>', '?', '1.', '|'],
];

test('it does so with any run of tokens, broken ones too', () =>
  fc.assert(
    fc.property(
      fc.constantFrom('a.ts', 'a.tsx', 'a.js'),
      fc.array(fc.constantFrom(...PIECES), { minLength: 4, maxLength: 24, size: 'max' }),
      (name, pieces) => expectSameTree(name, pieces.join('')),
    ),
    { seed: 7, numRuns: 2000 },
  ));
