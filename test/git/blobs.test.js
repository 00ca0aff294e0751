import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { openRepository } from '../../src/git/repository.ts';
import { Tree, differingPaths, listCommit } from '../../src/git/tree.ts';
import { createRepository } from '../support/repository.js';

const treeAt = async (repository, commit) => new Tree(await listCommit(repository, commit), repository.blobs);

test('more blobs than one process is given are all read ahead, each under its own id', async () => {
  const { dir } = createRepository();
  const names = Array.from({ length: 10_001 }, (_, index) => `f${index}`);
  const files = names.map((name) => `M 100644 inline ${name}\ndata ${name.length}\n${name}\n`);
  const input = `commit refs/heads/main\ncommitter Test <test@example.com> 1 +0000\ndata 0\n${files.join('')}`;
  execFileSync('git', ['fast-import', '--quiet'], { cwd: dir, input });
  const repository = await openRepository(dir);
  const tree = await treeAt(repository, 'main');

  await repository.blobs.load(
    names.map((name) => tree.idOf(name)),
    ['main'],
  );
  rmSync(join(dir, '.git/objects'), { recursive: true });
  expect(names.find((name) => tree.read(name) !== name)).toBeUndefined();
});

test('paths keep their tabs, spaces and wide characters, and one that goes is told beside one that comes', async () => {
  const { dir, commit } = createRepository();
  const base = commit({ 'a\tb c.ts': '1', 'größe/価格.ts': '2', 'z.ts': '3' });
  const head = commit({ 'größe/価格.ts': null, 'new.ts': '2' });
  const repository = await openRepository(dir);
  const [then, now] = [await treeAt(repository, base), await treeAt(repository, head)];

  expect(then.paths).toEqual(['a\tb c.ts', 'größe/価格.ts', 'z.ts']);
  expect(then.paths.map(then.read)).toEqual(['1', '2', '3']);
  expect(differingPaths(then, now)).toEqual(['größe/価格.ts', 'new.ts']);
});
