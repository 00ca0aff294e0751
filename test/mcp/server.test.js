import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { CLI, createRegression } from '../support/cli';
import { connect } from '../support/mcp';
import { scratchFolder } from '../support/repository';

let repository;
let server;
beforeAll(async () => {
  repository = createRegression();
  server = await connect(CLI, join(repository.dir, 'src/cart'));
});
afterAll(() => server.client.close());

test('offers four tools, which only read', async () => {
  const { tools } = await server.client.listTools();
  expect(tools.map(({ name, annotations }) => [name, annotations.readOnlyHint])).toEqual(
    ['review', 'impact', 'health', 'check_dependency'].map((name) => [name, true]),
  );
});

test('answers calls that come at once, as data and as text', async () => {
  const [review, health, check] = await Promise.all([
    server.call('review'),
    server.ask('health', { scope: 'src/cart' }),
    server.ask('check_dependency', { file: 'src/cart/new.ts', symbol: 'rate' }),
  ]);
  expect(review.structuredContent).toMatchObject({ verdict: 'fail', findings: [{ rule: 'balance-regression' }] });
  expect(JSON.parse(review.content[0].text)).toEqual(review.structuredContent);
  expect(health.problems[0]).toMatchObject({ kind: 'coupling', file: 'src/cart/total.ts' });
  expect(check).toMatchObject({ allowed: false, score: { balance: 3 } });
});

test('says what it cut', async () => {
  const { callers, omitted } = await server.ask('impact', { targets: [join(repository.dir, 'src/billing')], limit: 1 });
  expect([callers.map(({ symbol }) => symbol), omitted]).toEqual([['total'], { callers: 2 }]);
});

test('follows new files, edits, commits and the config between calls', async () => {
  const callers = async () => (await server.ask('impact', { targets: ['page'] })).callers?.map(({ symbol }) => symbol);
  const user = (name) => `import { page } from './page';\nexport const ${name} = () => page();\n`;
  expect(await callers()).toEqual(['app']);
  repository.write({ 'src/cart/mail.ts': user('one') });
  expect(await callers()).toEqual(['app', 'one']);
  repository.write({ 'src/cart/mail.ts': user('two'), 'src/cart/app.ts': null });
  expect(await callers()).toEqual(['two']);
  expect((await server.ask('review', { base: 'HEAD' })).changes).toHaveLength(2);
  repository.commit();
  expect((await server.ask('review', { base: 'HEAD' })).changes).toBeUndefined();
  repository.write({ '.counterweight.yml': 'exclude: src/cart/mail.ts\n' });
  expect(await callers()).toBeUndefined();
});

test.each([
  ['review', { base: '--output=x' }, /does not start with "-"/],
  ['review', { base: 'nowhere' }, /Unknown ref "nowhere"/],
  ['review', { head: 'main' }, /head/],
  ['impact', {}, /targets/],
  ['impact', { targets: ['../other/a.ts'] }, /outside the repository/],
  ['impact', { targets: ['totl'] }, /The nearest: `src\/cart\/total.ts#total`/],
  ['health', { scope: '..' }, /outside the repository/],
  ['health', { limit: 0 }, /limit/],
  ['check_dependency', { file: '../a.ts', symbol: 'rate' }, /outside the repository/],
  ['check_dependency', { file: 'notes.md', symbol: 'rate' }, /Name a file of code/],
  ['check_dependency', { file: 'a.ts', symbol: 'src/cart/total.ts' }, /FILE#SYMBOL/],
])('%s %j is a tool error, and the server lives on', async (name, input, message) => {
  expect(await server.call(name, input)).toMatchObject({
    isError: true,
    content: [{ text: expect.stringMatching(message) }],
  });
  expect((await server.ask('impact', { targets: ['rate'] })).symbols).toHaveLength(1);
});

test('ends when its input does, and needs no repository until it is asked', () => {
  const options = { cwd: scratchFolder(), input: 'not a message\n', encoding: 'utf8' };
  expect(spawnSync(process.execPath, [CLI, 'mcp'], options)).toMatchObject({ status: 0, stderr: '' });
});
