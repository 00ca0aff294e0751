import { ignoredFinder } from '../../src/source/ignored';
import { fileTree } from '../support/file-tree';
import { createRepository } from '../support/repository';

test('nested files, negation and folders agree with git', () => {
  const files = {
    '.gitignore': 'dist\r\n/out/\n!out/kept.ts\n*.gen.ts\n!hand.gen.ts\n# a.ts\n\\#odd.ts\nlib/**/made/\nCase.ts\n',
    'web/.gitignore': '!dist\n/api.ts\ncache/\nsrc/env.ts\n',
    'app/[id]/.gitignore': '*\n!*/\n!page.ts\n',
  };
  const paths = [
    ...[
      'dist/a.js',
      'a/dist/b.js',
      'web/dist/a.js',
      'web/dist/a.gen.ts',
      'out/kept.ts',
      'a/out/b.ts',
      'a.ts',
      '#odd.ts',
    ],
    ...['a/b.gen.ts', 'a/hand.gen.ts', 'lib/made/a.ts', 'lib/a/b/made/a.ts', 'case.ts', 'web/api.ts', 'web/a/api.ts'],
    ...['web/a/cache/b.ts', 'cache/b.ts', 'web/src/env.ts', 'web/a/src/env.ts'],
    ...['app/[id]/a/b.ts', 'app/[id]/a/page.ts', 'app/i/b.ts'],
  ];
  const repository = createRepository();
  repository.write(files);
  const byGit = repository.git('-c', 'core.ignoreCase=false', 'check-ignore', '--', ...paths).split('\n');
  expect(paths.filter(ignoredFinder(fileTree(files)))).toEqual(byGit);
});
