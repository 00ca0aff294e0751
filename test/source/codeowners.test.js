import { readOwners } from '../../src/source/codeowners';
import { fileTree } from '../support/file-tree';

const ownersBy = (text) => readOwners(fileTree({ CODEOWNERS: text }).read);

test.each([
  ['*', ['a.ts', '.github/a/b.yml'], []],
  ['*.js', ['a.js', 'src/.a.js'], ['a.jsx']],
  ['apps/', ['apps/a.ts', 'src/apps/a/b.ts'], ['apps', 'myapps/a.ts']],
  ['/docs/', ['docs/a/b.md'], ['src/docs/a.md']],
  ['docs/*', ['docs/a.md'], ['docs/a/b.md', 'src/docs/a.md']],
  ['/*', ['a.ts'], ['src/a.ts']],
  ['**/logs', ['logs/a', 'a/b/logs/c/d'], ['blogs/a']],
  ['/src/**/api.ts', ['src/api.ts', 'src/a/b/api.ts'], ['api.ts']],
  ['src/tax', ['src/tax', 'src/tax/a.ts'], ['src/taxi/a.ts', 'lib/src/tax/a.ts']],
  ['/packages/*/src/', ['packages/a/src/b/c.ts'], ['packages/a/b/src/c.ts']],
  ['/app/(shop)/\\[id\\]/', ['app/(shop)/[id]/page.tsx'], ['app/shop/i/page.tsx']],
  ['/my\\ files/', ['my files/a.ts'], ['my/a.ts']],
  ['*.{js,ts}', ['a.{js,ts}'], ['a.js']],
  ['/@types/c++/', ['@types/c++/a.ts'], ['@types/cc/a.ts']],
])('%s owns %j and not %j', (pattern, owned, others) => {
  const ownersOf = ownersBy(`${pattern} @a\n`);
  expect([...owned, ...others].filter((path) => ownersOf(path).length > 0)).toEqual(owned);
});

test('the last matching line wins, and one without owners clears them', () => {
  const ownersOf = ownersBy('# Teams\r\n* @all\r\n/src/ @acme/web\tdev@example.com # both\r\n/src/free\r\n');
  expect(['a.ts', 'src/a.ts', 'src/free/a.ts'].map(ownersOf)).toEqual([['@all'], ['@acme/web', 'dev@example.com'], []]);
});

test.each(['!a.ts @b', '[ab].ts @b', 'a.ts nobody', '[Section]'])('the invalid line %j is skipped', (line) => {
  expect(ownersBy(`* @a\n${line}\n`)('a.ts')).toEqual(['@a']);
});

test('only the first of .github, the root and docs is read', () => {
  const ownersIn = (files) => readOwners(fileTree(files).read)('a.ts');
  const docs = { 'docs/CODEOWNERS': '* @docs' };
  expect(ownersIn({})).toEqual([]);
  expect(ownersIn(docs)).toEqual(['@docs']);
  expect(ownersIn({ ...docs, CODEOWNERS: '* @root' })).toEqual(['@root']);
  expect(ownersIn({ ...docs, CODEOWNERS: '* @root', '.github/CODEOWNERS': '' })).toEqual([]);
});
