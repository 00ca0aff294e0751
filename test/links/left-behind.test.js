import { health } from '../../src/api';
import { renderComment } from '../../src/render/markdown/comment';
import { findingsOf, reportOn } from '../support/pull-request';
import { createPullRequest } from '../support/repository';
import { server, web } from './shop';

const filesOf = (report, rule) => findingsOf(report, rule).map(({ file }) => file);
const load = (url) => web({ load: `export const load = (id) => fetch(${url});` });
const CART = load('`/api/carts/${id}`');

describe('broken-request', () => {
  test('stands at the request that a moved route leaves, and improves no design', async () => {
    const report = await reportOn({ base: { ...server(), ...CART }, head: server({ carts: '/baskets' }) });
    expect(report.findings).toMatchObject([
      { rule: 'broken-request', severity: 'warning', file: 'web/load.ts', causedBy: { file: 'main.go', line: 9 } },
    ]);
    expect(report.contracts.map(({ name, change }) => `${name} ${change}`)).toEqual([
      'GET /api/carts/:id removed',
      'GET /api/baskets/:id added',
    ]);
    expect(renderComment(report, {})).not.toContain('Improves');
  });

  test.each([
    ['a new request to a mistyped path', load('`/api/cart/${id}`'), ['web/load.ts']],
    ['a new request with a verb that the route lacks', load("`/api/carts/${id}`, { method: 'PUT' }"), ['web/load.ts']],
    [
      'not a route that moves with its client',
      { ...server({ carts: '/baskets' }), ...load('`/api/baskets/${id}`') },
      [],
    ],
    ['not an address that is half read', load('`/api/${area()}s/${id}`'), []],
    ['not a static file', load("'/emoji/all.json'"), []],
    [
      'not a route that a library may make',
      { ...server({ more: 'crud.Add(api, "users")' }), ...load('`/api/users/${id}`') },
      [],
    ],
    [
      'not a route that a catch-all takes over',
      server({ carts: '/baskets', more: 'api.Any("/carts/*rest", show)' }),
      [],
    ],
    [
      'not one that is accepted in the client',
      {
        ...server({ carts: '/baskets' }),
        'web/load.ts': `// counterweight-accept: a proxy serves it\n${CART['web/load.ts']}`,
      },
      [],
    ],
  ])('%s', async (_, head, files) => {
    expect(filesOf(await reportOn({ base: { ...server(), ...CART }, head }), 'broken-request')).toEqual(files);
  });

  test('is silent on code that nothing uses', async () => {
    const dead = {
      ...CART,
      'web/load.ts': `${CART['web/load.ts']}export const one = 1;\n`,
      'web/main.ts': "import { one } from './load';\nconsole.log(one);\n",
    };
    expect(
      filesOf(
        await reportOn({ base: { ...server(), ...dead }, head: server({ carts: '/baskets' }) }),
        'broken-request',
      ),
    ).toEqual([]);
  });
});

describe('stale-name', () => {
  const team = (name, tag) => ({
    'go.mod': 'module example.com/shop\n',
    'team.go': `package shop\ntype Team struct {\n\t${name} string \`json:"${tag}"\`\n}\n`,
  });
  const schema = (column) => ({ 'schema.sql': `CREATE TABLE carts (\n  id INT,\n  ${column} TEXT\n);\n` });
  const settings = (name) => ({ 'settings.py': `import os\nPORT = os.getenv("${name}")\n` });
  const urls = (name) => ({
    'urls.py': `from django.urls import path\ndef pay(request): pass\nurlpatterns = [path("pay/", pay, name="${name}")]\n`,
  });
  const PAST = {
    'CHANGELOG.md': 'oidc_id paid_until SHOP_PORT\n',
    'migrations/1.sql': 'SELECT oidc_id, paid_until FROM carts;\n',
  };

  test.each([
    [
      'a name on the wire, in the case of its client',
      team('Id', 'oidc_id'),
      team('Id', 'external_id'),
      { 'web/team.ts': 'export const id = (team) => team.oidcId;\n' },
    ],
    ['a field in a template', team('FullName', 'name'), team('Title', 'name'), { 'team.html': '{{ .FullName }}\n' }],
    [
      'a column in a query',
      schema('paid_until'),
      schema('expires'),
      { 'carts.py': 'QUERY = "SELECT paid_until FROM carts"\n' },
    ],
    [
      'a variable in a deploy file',
      settings('SHOP_PORT'),
      settings('PORT_NUMBER'),
      { 'compose.yml': 'environment:\n  SHOP_PORT: 80\n' },
    ],
    ['a URL name in a template', urls('pay-now'), urls('checkout'), { 'templates/cart.html': "{% url 'pay-now' %}\n" }],
    [
      'a translation key in YAML',
      { 'locales/en.yml': 'cart:\n  empty: None\n  full: All\n' },
      { 'locales/en.yml': 'cart:\n  full: All\n' },
      { 'cart.ts': "t('cart.empty');\n" },
    ],
  ])('tells of %s, unfolded', async (_, before, head, left) => {
    const report = await reportOn({ base: { ...before, ...left, ...PAST }, head });
    expect(findingsOf(report, 'stale-name')).toMatchObject([
      { file: Object.keys(left)[0], causedBy: { file: Object.keys(head).at(-1) } },
    ]);
    expect(renderComment(report, {}).split('<details')[0]).toContain('Old name left behind');
  });

  test.each([
    [
      'a key that moves to another file',
      { 'locales/en/a.json': { emptyCart: 'x', b: 'y' } },
      { 'locales/en/a.json': { b: 'y' }, 'locales/en/b.json': { emptyCart: 'x' } },
    ],
    [
      'a key that only a lagging language loses',
      { 'locales/en.json': { emptyCart: 'x' }, 'locales/de.json': { emptyCart: 'x' } },
      { 'locales/de.json': {} },
    ],
    [
      'a translation that cannot be read',
      { 'locales/en.json': { emptyCart: 'x' } },
      { 'locales/en.json': '{ "emptyCart": ' },
    ],
    ['a name of one word', team('Name', 'name'), team('Title', 'title')],
  ])('is silent on %s', async (_, before, head) => {
    const left = { 'cart.ts': "t('emptyCart');\n", 'team.html': '{{ .Name }}\n' };
    expect(filesOf(await reportOn({ base: { ...before, ...left }, head }), 'stale-name')).toEqual([]);
  });
});

describe('partial-edit', () => {
  test('names a manual that lists every flag but the new one', async () => {
    const flags = ['--strip-colour', '--squeeze-blank', '--tab-width'];
    const cli = (...all) => ({
      'cli.py': `import argparse\ndef main():\n    parser = argparse.ArgumentParser()\n${all.map((flag) => `    parser.add_argument("${flag}")\n`).join('')}`,
    });
    const docs = {
      'man/shop.1': flags.join('\n').replaceAll('-', '\\-'),
      'README.md': flags[0],
      'docs/all.md': [...flags, '--dry-run'].join('\n'),
    };
    expect(
      filesOf(
        await reportOn({ base: { ...cli(...flags), ...docs }, head: cli(...flags, '--dry-run') }),
        'partial-edit',
      ),
    ).toEqual(['man/shop.1']);
  });

  test.each([
    [['a', 'b'], ['c.ts']],
    [['a'], []],
  ])('where %j of three callers pass a new optional argument, names %j', async (passing, files) => {
    const price = (more) => ({ 'price.ts': `export const price = (amount: number${more}) => amount;\n` });
    const users = (names, more) =>
      Object.fromEntries(
        names.map((name) => [
          `${name}.ts`,
          `import { price } from './price';\nexport const ${name} = () => price(1${more});\n`,
        ]),
      );
    const report = await reportOn({
      base: { ...price(''), ...users(['a', 'b', 'c'], '') },
      head: { ...price(', unit?: string'), ...users(passing, ", 'kg'") },
    });
    expect(filesOf(report, 'partial-edit')).toEqual(files);
  });
});

describe('data-access', () => {
  const query = (...all) =>
    all.map((sql, index) => `export const run${index} = (db) => db.query("${sql}");\n`).join('');
  async function problemsOf(base) {
    const result = await health({
      cwd: createPullRequest({ base, head: { 'README.md': 'Shop' } }).dir,
      head: 'change',
    });
    expect(result.deductions.map(({ kind }) => kind)).not.toContain('data-access');
    return result.problems.filter(({ kind }) => kind === 'data-access').map(({ file, related }) => [file, ...related]);
  }

  test('names a table that three modules write', async () => {
    const writers = {
      'src/a/a.ts': query('INSERT INTO carts VALUES (1)'),
      'src/b/b.ts': query('UPDATE carts SET a = 1'),
    };
    expect(await problemsOf({ ...writers, 'src/c/c.ts': query('SELECT a FROM carts') })).toEqual([]);
    expect(await problemsOf({ ...writers, 'src/c/c.ts': query('DELETE FROM carts') })).toEqual([
      ['src/a/a.ts', 'src/b/b.ts', 'src/c/c.ts'],
    ]);
  });

  test('names a handler that goes round the data layer, if there is one', async () => {
    const [many, one] = [
      query(...Array(6).fill('SELECT a FROM carts')),
      { 'src/api/show.ts': query('SELECT b FROM carts') },
    ];
    expect(await problemsOf({ 'src/db/carts.ts': many, ...one })).toEqual([['src/api/show.ts']]);
    expect(await problemsOf({ 'src/api/list.ts': many, ...one })).toEqual([]);
  });
});
