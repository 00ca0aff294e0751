import { analyzeEdits } from '../../../support/edited';
import { findingList, rate, reportOn, totalVia } from '../../../support/pull-request';

const MADE = [
  './$types',
  './$types.js',
  './+types/cart',
  '$app/navigation',
  '$env/static/private',
  '#imports',
  '../.nuxt/imports',
  'virtual:routes',
  '~icons/mdi/cart',
  '../node_modules/rates/lib/rate.js',
  './api/graphql',
  '~/api/graphql',
  '@gen/client',
  'core/schema',
];
const LOST = ['./api/typo', '@/nowhere', 'core'];

test('what a tool makes or installs is no blind spot, unlike what is lost', async () => {
  const users = [...MADE, ...LOST].map((specifier, index) => [
    `src/user${index}.ts`,
    totalVia(specifier).replace('amount +', 'EDIT +'),
  ]);
  const { blindSpots } = await analyzeEdits({
    ...Object.fromEntries(users),
    'package.json': { workspaces: ['core'] },
    'core/package.json': { name: 'core', main: 'dist/all.js' },
    'core/.gitignore': 'src/schema.ts\n',
    'tsconfig.json': { compilerOptions: { paths: { '@gen/*': ['./generated/*'] }, rootDirs: ['.', 'generated'] } },
    '.gitignore': 'node_modules\ndist\n*.js\n*.d.ts\n/generated/\nsrc/api/*\n!src/api/typo*\n',
  });
  const lostIn = LOST.map((_, index) => `src/user${MADE.length + index}.ts`);
  expect([...new Set(blindSpots.map(({ file }) => file))].sort()).toEqual(lostIn);
  for (const specifier of LOST) expect(blindSpots.map(({ reason }) => reason).join()).toContain(`\`${specifier}\``);
});

test('a tracked file that is deleted is still missed', async () => {
  const base = { '.gitignore': 'rate.js\n', 'rate.ts': rate(), 'total.ts': totalVia('./rate') };
  expect(findingList(await reportOn({ base, head: { 'rate.ts': null } }))).toEqual(['broken-reference total.ts:1']);
});
