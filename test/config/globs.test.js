import { matcher } from '../../src/config/globs';

test.each([
  [[], [], ['a.ts']],
  [['src/**'], ['src/a.ts', 'src/.hidden/a.ts'], ['srcs/a.ts', 'lib/src/a.ts']],
  [['legacy'], ['legacy', 'legacy/a/b.ts'], ['legacy.ts', 'src/legacy/a.ts']],
  [
    ['./src/db/', '/lib/*.ts'],
    ['src/db/a.ts', 'lib/a.ts', 'lib/.a.ts'],
    ['src/dbx/a.ts', 'lib/a/b.ts'],
  ],
  [['.'], ['a.ts', 'src/a.ts'], []],
  [['src/*'], ['src/a.ts'], ['src/a/b.ts']],
  [['src/*/'], ['src/a/b.ts'], ['src/a.ts', 'lib/a/b.ts']],
  [['packages/*/src', '**/generated'], ['packages/a/src/b/c.ts', 'a/generated/b.ts'], ['packages/a/test/b.ts']],
  [['!src/db/**', 'src/**'], ['src/a.ts'], ['src/db/a.ts', 'lib/a.ts']],
  [['!src/db'], ['lib/a.ts'], ['src/db/a.ts']],
  [['app/(shop)/[id]/**'], ['app/(shop)/[id]/page.tsx'], ['app/shop/[id]/page.tsx', 'app/(shop)/i/page.tsx']],
  [['app/(shop)/**/*.tsx'], ['app/(shop)/a/page.tsx'], ['app/shop/a/page.tsx']],
  [['**/[[...slug]]/*.tsx'], ['app/[[...slug]]/page.tsx'], ['app/s/page.tsx']],
  [['pages/*/[user-id].tsx'], ['pages/a/[user-id].tsx'], ['pages/a/id.tsx']],
  [['app/@modal/(.)photo/*', 'r/$id/+page.*'], ['app/@modal/(.)photo/a.ts', 'r/$id/+page.ts'], ['r/$id/page.ts']],
  [['**/*.check.[jt]s?(x)'], ['a.check.ts', 'src/a.check.jsx'], ['a.check.cs']],
  [['src/{ui,db}', 'lib/(a|b)/**'], ['src/ui/a.ts', 'src/db/a/b.ts', 'lib/b/c.ts'], ['src/log/a.ts']],
  [['src/!(db)/**'], ['src/ui/a.ts'], ['src/db/a.ts']],
  [['pg', '@aws-sdk/*', 'node:*'], ['pg', 'pg/lib', '@aws-sdk/client-s3', 'node:fs'], ['pg-pool']],
])('%j matches %j and not %j', (globs, matching, others) => {
  expect([...matching, ...others].filter(matcher(globs))).toEqual(matching);
});
