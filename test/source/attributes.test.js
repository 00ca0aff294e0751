import { readMarks } from '../../src/source/attributes';
import { fileTree } from '../support/file-tree';
import { createRepository } from '../support/repository';

test('patterns and precedence agree with git', () => {
  const files = {
    '.gitattributes': [
      '# comment.ts linguist-generated',
      '*.gen.ts text linguist-generated=true',
      '/dist/** linguist-generated -diff',
      'dist/hand.ts -linguist-generated',
      'dist/open.ts !linguist-generated',
      'folder linguist-generated',
      'slash/ linguist-generated',
      'flat/* linguist-generated',
      '"two words/*.ts" linguist-generated',
      'app/(shop)/*.[jt]s linguist-generated',
      'n/[!a].ts linguist-generated',
      '*.{x,y} linguist-generated',
    ].join('\r\n'),
    'web/.gitattributes': '*.gen.ts linguist-generated=false\n/api.ts linguist-generated\n',
  };
  const paths = [
    ...['comment.ts', 'a.gen.ts', 'src/.a.gen.ts', 'dist/a/b.js', 'dist/hand.ts', 'dist/open.ts', 'src/dist/a.js'],
    ...['folder/a.ts', 'slash/a.ts', 'flat/a.ts', 'flat/a/b.ts', 'two words/a.ts', 'app/(shop)/a.js', 'app/shop/a.js'],
    ...['n/a.ts', 'n/b.ts', 'a.x', 'web/a.gen.ts', 'web/api.ts', 'web/src/api.ts', 'api.ts', 'webs/a.gen.ts'],
  ];
  const repository = createRepository();
  repository.write(files);
  const meaning = { set: true, true: true, unset: false, false: false };
  const byGit = repository.git('check-attr', 'linguist-generated', '--', ...paths).split('\n');

  const isGenerated = (path) => readMarks(fileTree(files))(path) && true;
  expect(paths.map((path) => [path, isGenerated(path)])).toEqual(
    byGit.map((line) => line.split(': ')).map(([path, , state]) => [path, meaning[state]]),
  );
  expect(new Set(paths.map(isGenerated))).toEqual(new Set([true, false, undefined]));
});

test('either mark is enough', () => {
  const text = 'lib/** linguist-vendored -linguist-generated\nlib/ours.js -linguist-vendored\n';
  expect(['lib/a.js', 'lib/ours.js'].map(readMarks(fileTree({ '.gitattributes': text })))).toEqual(['vendored', false]);
});
