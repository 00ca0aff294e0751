import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { git, scratchClone, sourceCommits, switchTo } from '../../benchmarks/checkout.mjs';
import { sample } from '../../benchmarks/sampling.mjs';
import { createRepository } from '../support/repository';

const clones = [];
const cloneOf = (dir) => clones[clones.push(scratchClone(dir)) - 1];
afterAll(() => clones.forEach((clone) => rmSync(clone, { recursive: true })));

test('source commits follow the first parent and skip the rest', () => {
  const repository = createRepository();
  const start = repository.commit({ 'a.ts': '1' });
  const edit = repository.commit({ 'a.ts': '2' });
  repository.git('checkout', '-q', '-b', 'side');
  repository.commit({ 'b.ts': '1', 'c.js': '1' });
  repository.git('checkout', '-q', 'main');
  const docs = repository.commit({ 'README.md': '1' });
  repository.git('merge', '-q', '--no-edit', 'side');

  const merge = { commit: repository.git('rev-parse', 'HEAD'), parent: docs, sourceFiles: 2 };
  expect(sourceCommits(repository.dir, 9)).toEqual([merge, { commit: edit, parent: start, sourceFiles: 1 }]);
  expect(sourceCommits(repository.dir, 1)).toEqual([merge]);
});

test('a scratch clone holds exactly the commit, even where a blob is absent', () => {
  const repository = createRepository();
  const first = repository.commit({ 'a.ts': '1', 'large.bin': 'large', 'z.ts': '1' });
  repository.commit({ 'a.ts': '2', 'b.ts': '3' });
  const blob = repository.git('rev-parse', 'HEAD:large.bin');
  rmSync(join(repository.dir, '.git/objects', blob.slice(0, 2), blob.slice(2)));

  const clone = cloneOf(repository.dir);
  expect(existsSync(join(clone, 'b.ts'))).toBe(true);
  writeFileSync(join(clone, 'cache'), '');
  writeFileSync(join(clone, 'z.ts'), 'edited');
  switchTo(clone, first);
  expect([readdirSync(clone), git(clone, ['status', '--porcelain'])]).toEqual([
    ['.git', 'a.ts', 'large.bin', 'z.ts'],
    '',
  ]);
});

test('a sample depends on the seed, not on the order or the count', () => {
  const items = Array.from({ length: 50 }, (_, index) => index);
  expect(sample(items.toReversed(), 10).slice(0, 5)).toEqual(sample(items, 5));
  expect(sample(items, 5, { seed: 2 })).not.toEqual(sample(items, 5));
});
