import { BASE, HEAD, repositoryUrl } from '../render/sample-report';
import { createRegression, runCli } from '../support/cli';
import { createPullRequest } from '../support/repository';
import { drawing, explore, exploreHtml, jumpTo, press, search, sectionOf, textOf, textsOf } from './explore';
import { monorepoView, pullRequestView } from './generated';

const linksOf = (page) => page.$$eval('#panel a', (links) => links.map(({ href }) => href));

test('a failing verdict is red, and its finding comes first with its commits and its fix', async () => {
  const page = await explore(pullRequestView());
  const badge = await page.$eval('.badge', (node) => node.computedStyleMap().get('background-color').toString());
  expect([await textOf(page, '.badge'), badge]).toEqual(['Failed with 1 error', 'rgb(207, 34, 46)']);
  expect(await textOf(page, '#panel section')).toMatch(/^FindingsError: .*abc1234: Round prices.*Fix: Pass the rate/);
  await page.click('#panel .bad .jump');
  expect(await textOf(page, '#panel')).toMatch(/part0.ts → part2.ts.*Balance3.*Cost2.50.*Fix: Pass the rate/);
});

test('places link to the forge: at head, or at base for what is gone', async () => {
  const page = await explore(pullRequestView());
  expect(await linksOf(page)).toEqual(
    expect.arrayContaining([
      `${repositoryUrl}/blob/${HEAD}/src/cart/part0.ts#L4`,
      `${repositoryUrl}/blob/${BASE}/src/api/carts.ts#L12`,
      `${repositoryUrl}/blob/${BASE}/pkg/cache/memory.go#L7`,
      `${repositoryUrl}/blob/${HEAD}/test/step0.test.ts`,
    ]),
  );
  expect(await page.$$('#panel a:not([target=_blank][rel~=noopener])')).toEqual([]);
});

test("the command's page of a failing commit links to origin, and that of a working tree links nowhere", async () => {
  const { dir, git } = createRegression();
  git('remote', 'add', 'origin', `${repositoryUrl}.git`);
  const { status, stdout } = runCli(dir, ['--base', 'HEAD~1', '--head', 'HEAD', '--format', 'html']);
  const page = await exploreHtml(stdout);
  expect([status, await textOf(page, '.badge.bad')]).toEqual([1, 'Failed with 1 error']);
  expect((await linksOf(page))[0]).toBe(
    `${repositoryUrl}/blob/${git('rev-parse', 'HEAD').trim()}/src/cart/total.ts#L3`,
  );
  expect(await linksOf(await explore(pullRequestView({ head: 'working-tree', base: 'staged' })))).toEqual([]);
});

test('contracts are listed, the breaking ones apart, and are found by name', async () => {
  const page = await explore(pullRequestView());
  expect(await sectionOf(page, 'Breaking changes')).toContain('Removes route DELETE /carts/:id');
  expect(await sectionOf(page, 'Contracts')).toContain('Adds variable CART_LIMIT');
  await jumpTo(page, 'cart_limit');
  expect(await textOf(page, '#panel h2')).toBe('putCart');
  expect(await sectionOf(page, 'Contracts')).toMatch(/DELETE \/carts.*CART_LIMIT/);
});

test('a client is listed with its request, and its arrow differs from that of a call', async () => {
  const page = await explore(pullRequestView());
  expect(await sectionOf(page, 'Clients over HTTP')).toMatch(/saveCart.*Requests PUT \/carts\/:id, which runs putCart/);
  await press(page, 'saveCart');
  expect((await drawing(page)).arrows.find(({ ends }) => ends.startsWith('saveCart')).look).toBe('circle solid filled');
  expect(await textsOf(page, '#legend span')).toContain('over HTTP');
});

test('calls through an interface are drawn apart from certain ones, and name it', async () => {
  const page = await explore(pullRequestView());
  await jumpTo(page, 'Disk.save');
  expect(await sectionOf(page, 'Used by')).toContain('flushsrc/store/flush.ts · through Store (3 implementations)');
  await jumpTo(page, 'src/store');
  const looks = (await drawing(page)).arrows.map(({ ends, look }) =>
    `${ends.replace(/\.ts/g, '')}: ${look}`.toLowerCase(),
  );
  expect(looks).toEqual(
    expect.arrayContaining([
      'backup → disk.save: none solid filled',
      'flush → disk.save: none dashed hollow',
      'sync → disk.save: none dashed hollow',
      expect.stringMatching(/^ti\w+ → sync: none solid filled$/),
    ]),
  );
  expect(await textsOf(page, '#legend span')).toContain('through an interface');
});

test.each([
  ['Disk.save', 'A test reaches it.test/step0.test.ts'],
  ['putCart', 'No test reaches it.'],
  ['step59', 'No test is seen to run it, though one may.'],
])('the test evidence of %s', async (name, evidence) => {
  const page = await explore(pullRequestView());
  await jumpTo(page, name);
  expect(await sectionOf(page, 'Test evidence')).toBe(`Test evidence${evidence}`);
  const { labels } = await drawing(page);
  expect(labels.find((label) => label.startsWith(name)).endsWith('no test')).toBe(name === 'putCart');
});

test("a repository's routes are listed with their clients, and a client leads to its handler", async () => {
  const page = await explore(monorepoView());
  expect(await sectionOf(page, 'Routes')).toContain('Code in this repository calls 20 of them.');
  expect(await textsOf(page, '#legend span')).toContain('over HTTP');
  await search(page, 'GET /things/3');
  expect(await sectionOf(page, 'Routes')).toMatch(/GET \/things\/3\D.*1 client:fetchThing3web\/api.ts:3/);
  await press(page, 'fetchThing3');
  await press(page, 'getThing3');
  expect(await textOf(page, '#panel')).toMatch(/over HTTP.*requests GET \/things\/3/);
});

test('a coupling that only requests make is drawn as a request, and each request once', async () => {
  const { dir } = createPullRequest({
    base: {
      'server/app.js':
        "import express from 'express';\nconst app = express();\nexport function list(req, res) {\n  res.json([]);\n}\napp.get('/api/carts', list);\n",
    },
    head: { 'web/api.js': "export function loadCarts() {\n  return fetch('/api/carts');\n}\n" },
  });
  const page = await exploreHtml(runCli(dir, ['health', '--format', 'html']).stdout);
  expect(await textOf(page, '#status')).toContain('1 coupling and 1 request.');
  expect(await textsOf(page, '#legend span')).toEqual(['over HTTP']);
  await jumpTo(page, 'loadCarts');
  expect(await sectionOf(page, 'Depends on')).toBe('Depends onlistserver/app.js · over HTTP');
});

test('a declaration in Go that is bound to _ goes by its file', async () => {
  const source =
    'package cache\n\ntype Store interface{ Get() int }\n\ntype memory struct{}\n\nfunc (m *memory) Get() int { return 1 }\n';
  const { dir } = createPullRequest({
    base: { 'go.mod': 'module example.com/shop\n', 'cache/memory.go': source },
    head: { 'cache/memory.go': `${source}\nvar _ Store = (*memory)(nil)\n` },
  });
  const page = await exploreHtml(runCli(dir, ['--format', 'html']).stdout);
  expect(await sectionOf(page, 'Changes')).toContain('unnamed in memory.go: ');
  expect(Object.keys((await drawing(page)).boxes)).toEqual(['unnamed in memory.go']);
});
