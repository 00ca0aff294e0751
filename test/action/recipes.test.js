import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { INPUTS } from '../../src/action/inputs.ts';
import { OUTPUTS } from '../../src/action/outputs.ts';
import { scratchFolder } from '../support/repository.js';

const read = (name) => readFileSync(`examples/workflows/${name}`, 'utf8');
const stepsOf = (name) => Object.values(parse(read(name)).jobs).flatMap(({ steps }) => steps);

test.each(readdirSync('examples/workflows'))(
  '%s is documented, fits the Action and asks for no more than it uses',
  (name) => {
    const { on, permissions } = parse(read(name));
    const steps = stepsOf(name);
    const inputs = steps.find(({ uses }) => uses === 'OWNER/counterweight@main').with ?? {};
    const outputs = [...read(name).matchAll(/steps\.counterweight\.outputs\.([\w-]+)/g)].map(([, output]) => output);
    const comments = inputs.comment !== 'never' && /pull_request|workflow_run/.test(JSON.stringify(on));
    expect(Object.keys(INPUTS)).toEqual(expect.arrayContaining(Object.keys(inputs)));
    expect(Object.keys(OUTPUTS)).toEqual(expect.arrayContaining(outputs));
    expect(permissions).toEqual({
      contents: 'read',
      ...(comments && { 'pull-requests': 'write' }),
      ...(outputs.includes('sarif-path') && { 'security-events': 'write', actions: 'read' }),
    });
    expect(steps.filter(({ run }) => run?.includes('${{'))).toEqual([]);
    expect(readFileSync('docs/action.md', 'utf8')).toContain(`(../examples/workflows/${name})`);
  },
);

test.each(['affected-tests.yml', 'coverage.yml', 'sarif.yml'])('%s checks out head, and not the test merge', (name) => {
  expect(stepsOf(name)[0].with.ref).toBe('${{ github.event.pull_request.head.sha }}');
});

describe('the recipe for affected tests', () => {
  function argumentsOfNpx(tests, all) {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'npx'), '#!/bin/sh\nprintf "%s\\0" "$@"\n', { mode: 0o755 });
    const env = { PATH: `${folder}:${process.env.PATH}`, TESTS: JSON.stringify(tests), RUN_ALL: all };
    const script = stepsOf('affected-tests.yml').at(-1).run;
    return execFileSync('bash', ['--noprofile', '--norc', '-eo', 'pipefail', '-c', script], { env, encoding: 'utf8' })
      .split('\0')
      .slice(0, -1);
  }

  test('passes odd names through as paths', () => {
    const tests = ['--watch.test.ts', "app/(shop)/[id]/it's $(here) *.test.ts", 'two\nlines.test.ts'];
    expect(argumentsOfNpx(tests, 'false')).toEqual([
      'jest',
      '--passWithNoTests',
      '--runTestsByPath',
      ...tests.map((path) => `./${path}`),
    ]);
  });

  test('runs nothing for an empty list', () => {
    expect(argumentsOfNpx([], 'false')).toEqual([]);
  });

  test.each(['true', ''])('runs everything if run-all-tests is "%s"', (all) => {
    expect(argumentsOfNpx([], all)).toEqual(['jest']);
  });
});

test.each([
  ['true', '--add-label'],
  ['false', '--remove-label'],
])('the recipe for the label answers breaking: %s with %s', (breaking, flag) => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'gh'), '#!/bin/sh\necho "$@"\n', { mode: 0o755 });
  const env = { PATH: `${folder}:${process.env.PATH}`, PULL_REQUEST: '7', BREAKING: breaking };
  const script = stepsOf('label-breaking.yml').at(-1).run;
  expect(execFileSync('bash', ['-ec', script], { env, encoding: 'utf8' })).toBe(`pr edit 7 ${flag} breaking\n`);
});
