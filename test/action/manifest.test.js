import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { INPUTS } from '../../src/action/inputs.ts';
import { OUTPUTS } from '../../src/action/outputs.ts';

const manifest = parse(readFileSync('action.yml', 'utf8'));
const manual = readFileSync('docs/action.md', 'utf8');

function tableUnder(heading) {
  const section = manual.split(`\n## ${heading}\n`)[1].split('\n## ')[0];
  const rows = section.split('\n').filter((line) => line.startsWith('| `'));
  return rows.map((row) =>
    row
      .slice(1, -1)
      .split('|')
      .map((cell) => cell.trim()),
  );
}

test('action.yml declares exactly the inputs and outputs that the code defines', () => {
  expect(manifest.inputs).toEqual(JSON.parse(JSON.stringify(INPUTS)));
  expect(Object.entries(manifest.outputs)).toEqual(
    Object.entries(OUTPUTS).map(([name, description]) => [name, { description }]),
  );
  expect(manifest.runs).toEqual({ using: 'node24', main: 'dist/index.js', post: 'dist/index.js' });
});

test('the manual lists exactly those inputs and outputs', () => {
  const code = (text) => (text ? `\`${text}\`` : '');
  const inputs = Object.entries(INPUTS).map(([name, input]) => [code(name), code(input.default), input.description]);
  expect(tableUnder('Inputs')).toEqual(inputs);
  expect(tableUnder('Outputs')).toEqual(
    Object.entries(OUTPUTS).map(([name, description]) => [code(name), description]),
  );
});
