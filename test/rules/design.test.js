import { HOT_RATE, RATE, findingList, findingsOf, rate, reportOn } from '../support/pull-request';

describe('boundary-violation', () => {
  const base = {
    '.counterweight.yml':
      'boundaries:\n  - { from: src/ui, deny: [src/db, pg], allow: src/db/types.ts, reason: UI goes through services }\n',
    'src/db/query.ts': 'export const query = () => 1;\n',
    'src/db/types.ts': 'export type Row = { id: string };\n',
    'src/shared.ts': "export * from './db/query';\n",
    'src/services/orders.ts': "import { query } from '../db/query';\nexport const orders = () => query();\n",
    'src/ui/old.ts': "import { query } from '../db/query';\nexport const legacy = () => query() + 1;\n",
  };

  test('new imports of files and packages, lazy or through a barrel', async () => {
    const report = await reportOn({
      base,
      head: {
        'src/ui/barrel.ts': "import { query } from '../shared';\nexport const a = () => query();\n",
        'src/ui/lazy.ts': "export const b = () => import('pg/lib/pool');\n",
        'src/ui/allowed.ts': "import type { Row } from '../db/types';\nexport const c = (row: Row) => row;\n",
      },
    });
    expect(findingList(report)).toEqual([
      'boundary-violation src/ui/barrel.ts:1',
      'boundary-violation src/ui/lazy.ts:1',
    ]);
    expect(report.findings[0].fix).toBe(
      'Go through `src/services/orders.ts`, which may use `src/db/query.ts` and already does.',
    );
  });

  test('a file that takes something else from the target is no way to it', async () => {
    const { findings } = await reportOn({
      base: { ...base, 'src/db/query.ts': `${base['src/db/query.ts']}export const purge = () => 0;\n` },
      head: { 'src/ui/reset.ts': "import { purge } from '../db/query';\nexport const reset = () => purge();\n" },
    });
    expect(findings[0].fix).toMatch(/^Move the code that needs/);
  });

  test('an old violation stays old when its target is split or gets a barrel', async () => {
    const [query, count] = [base['src/db/query.ts'], 'export const count = () => 2;\n'];
    const head = {
      'src/db/query.ts': count,
      'src/db/read.ts': query,
      'src/db/index.ts': "export * from './read';\n",
      'src/services/orders.ts': null,
      'src/ui/old.ts': base['src/ui/old.ts'].replace('db/query', 'db'),
    };
    expect(findingList(await reportOn({ base: { ...base, 'src/db/query.ts': query + count }, head }))).toEqual([]);
  });

  test('a built-in under either name, and a re-export through a barrel', async () => {
    const report = await reportOn({
      base: { ...base, '.counterweight.yml': 'boundaries: [{ from: src/ui, deny: [src/db, "node:fs"] }]' },
      head: { 'src/ui/disk.ts': "import 'fs';\n", 'src/ui/index.ts': "export { query } from '../shared';\n" },
    });
    expect(findingsOf(report, 'boundary-violation').map(({ file }) => file)).toEqual([
      'src/ui/disk.ts',
      'src/ui/index.ts',
    ]);
  });

  test('an old violation may be renamed, but a file may not move into one', async () => {
    const head = {
      'src/ui/old.ts': null,
      'src/ui/legacy.ts': base['src/ui/old.ts'],
      'src/services/orders.ts': null,
      'src/ui/orders.ts': base['src/services/orders.ts'],
    };
    expect(findingList(await reportOn({ base, head }))).toEqual(['boundary-violation src/ui/orders.ts:1']);
  });
});

describe('new-cycle', () => {
  const file = (name, ...others) =>
    `${others.map((other) => `import { ${other} } from './${other}';\n`).join('')}export const ${name} = () => [${others.map((other) => `${other}()`)}];\n`;

  test('shows the shortest loop, and cuts where symbols can be moved', async () => {
    const report = await reportOn({
      base: {
        'src/a.ts': `${file('a', 'b', 'c')}export const unit = () => 1;\n`,
        'src/b.ts': file('b', 'c'),
        'src/c.ts': file('c'),
      },
      head: { 'src/c.ts': "import { unit } from './a';\nexport const c = () => unit();\n" },
    });
    expect(report.findings).toMatchObject([{ rule: 'new-cycle', file: 'src/c.ts', line: 1 }]);
    expect(report.findings[0].message).toContain('`c.ts` → `a.ts` → `c.ts`');
    expect(report.findings[0].fix).toContain('move it out of `src/a.ts`');
  });

  test.each([
    ['a require inside an expression', "exports.b = require('./a').a() + 1;\n", ['new-cycle b.js:1']],
    [
      'an import that JavaScript never uses',
      "import { a } from './a';\nexport const b = () => 1;\n",
      ['new-cycle b.js:1'],
    ],
    ['a require inside a function, which hides one', "exports.b = () => require('./a').a();\n", ['new-cycle b.js:1']],
  ])('%s', async (_, text, expected) => {
    const report = await reportOn({ base: { 'a.js': file('a', 'b'), 'b.js': file('b') }, head: { 'b.js': text } });
    expect(findingList(report)).toEqual(expected);
  });

  test('lazy imports, names used as types and files that already shared a cycle do not count', async () => {
    const report = await reportOn({
      base: {
        'a.ts': file('a', 'b', 'c'),
        'b.ts': file('b'),
        'c.ts': file('c'),
        'x.ts': file('x', 'y'),
        'y.ts': file('y', 'z'),
        'z.ts': file('z', 'x'),
      },
      head: {
        'b.ts': "export const b = () => import('./a');\n",
        'c.ts': "import { a } from './a';\nexport const c = (of?: typeof a) => of;\n",
        'y.ts': file('y', 'z', 'x'),
      },
    });
    expect(findingList(report)).toEqual([]);
  });
});

describe('duplicated-logic', () => {
  const shipping = (name, parcel = 'parcel', extra = '') => `export function ${name}(${parcel}: Parcel) {
  let cost = ${parcel}.weight * 2 + ${parcel}.volume / 5;
  for (const leg of ${parcel}.legs) {
    if (leg.abroad && leg.distance > 500) cost += leg.distance * 0.02;
    else cost += leg.distance * 0.01;
  }
  if (${parcel}.fragile || ${parcel}.value > 1000) cost *= 1.2;${extra}
  return Math.max(5, Math.round(cost * 100) / 100);
}\n`;
  const mapping = (name) =>
    `export function ${name}(row: Row) {\n  return { ${[...'abcdefghijklmnop'].map((key) => `${key}: row.field_${key} ?? null`)} };\n}\n`;

  test('renamed and near copies in another module, but not next door, and no boilerplate', async () => {
    const report = await reportOn({
      base: { 'src/post/cost.ts': shipping('cost') + mapping('toDto') },
      head: {
        'src/cart/renamed.ts': shipping('quote', 'box'),
        'src/admin/near.ts': shipping('estimate', 'box', '\n  cost -= 1;'),
        'src/post/beside.ts': shipping('again'),
        'src/web/plain.ts': mapping('toView'),
      },
    });
    expect(findingsOf(report, 'duplicated-logic').map(({ file }) => file)).toEqual([
      'src/admin/near.ts',
      'src/cart/renamed.ts',
    ]);
    expect(report.findings[1]).toMatchObject({
      message: expect.stringContaining('`src/post/cost.ts`'),
      fix: '`src/post/cost.ts` already exports `cost`: use it and drop the copy.',
    });
  });

  test('editing one copy and not its twin; editing both, or moving one, is fine', async () => {
    const base = { 'src/post/cost.ts': shipping('cost'), 'src/cart/quote.ts': shipping('quote') };
    const edit = (name) => shipping(name).replace('1.2', '1.5');
    expect(findingList(await reportOn({ base, head: { 'src/post/cost.ts': edit('cost') } }))).toEqual([
      'duplicated-logic src/post/cost.ts:1',
    ]);
    expect(
      findingList(
        await reportOn({ base, head: { 'src/post/cost.ts': edit('cost'), 'src/cart/quote.ts': edit('quote') } }),
      ),
    ).toEqual([]);
    expect(
      findingList(await reportOn({ base, head: { 'src/cart/quote.ts': null, 'src/web/quote.ts': shipping('quote') } })),
    ).toEqual([]);
  });

  test('replacing a copy with a call of its twin is the cure', async () => {
    const report = await reportOn({
      base: { 'src/post/cost.ts': shipping('cost'), 'src/cart/quote.ts': shipping('quote') },
      head: {
        'src/cart/quote.ts':
          "import { cost } from '../post/cost';\nexport const quote = (parcel: Parcel) => cost(parcel);\n",
      },
    });
    expect(findingList(report)).toEqual([]);
  });

  test('an exact copy of volatile code is symmetric coupling, and one regression', async () => {
    const report = await reportOn({
      base: { [RATE]: shipping('cost') },
      history: HOT_RATE,
      head: { 'src/cart/quote.ts': shipping('quote') },
    });
    expect(findingList(report)).toEqual(['balance-regression src/cart/quote.ts:1']);
    expect(report.couplings).toMatchObject([{ after: { strength: 9 } }]);
  });
});

test('missing-co-change gives its evidence, and passes over manifests and mere formatting', async () => {
  const files = {
    base: { [RATE]: rate(), 'db/rates.sql': '--\n', 'package.json': '{}\n' },
    history: [
      [[RATE, 'db/rates.sql', 'package.json'], 9],
      [[RATE], 2],
    ],
  };
  expect(findingList(await reportOn({ ...files, head: { [RATE]: rate(2) } }))).toEqual([]);
  files.history.reverse();
  const { findings } = await reportOn({ ...files, head: { [RATE]: rate(2) } });
  expect(findings.map(({ message }) => message)).toEqual([
    '`db/rates.sql` changed in 9 of the last 10 commits to this file, but not here.',
  ]);
  expect(findingList(await reportOn({ ...files, head: { [RATE]: `// Rates.\n${rate()}` } }))).toEqual([]);
});

test('missing-co-change expects no file that only sweeping commits share', async () => {
  const sweep = Array.from({ length: 11 }, (_, index) => `db/table${index}.sql`);
  const report = await reportOn({
    base: { [RATE]: rate(), ...Object.fromEntries(sweep.map((file) => [file, '--\n'])) },
    history: [[[RATE, ...sweep], 9]],
    head: { [RATE]: rate(2) },
  });
  expect(findingList(report)).toEqual([]);
});

test('a require that runs only when its file is the program closes no cycle', async () => {
  const base = { 'a.js': 'exports.f = () => 1;\n', 'b.js': "require('./a').f();\n" };
  const adding = async (code) => findingList(await reportOn({ base, head: { 'a.js': base['a.js'] + code } }));
  expect(await adding("if (require.main === module) require('./b');")).toEqual([]);
  expect(await adding("if (process.env.B) require('./b');")).toEqual(['new-cycle a.js:2']);
});
