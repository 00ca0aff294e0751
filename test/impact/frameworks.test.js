import { reportOf } from '../support/cli';
import { RATE, TOTAL, callingFiles, findingList, rate, reportOn, totalVia } from '../support/pull-request';
import { createRepository } from '../support/repository';

describe('auto-imports', () => {
  const [COMPOSABLE, BADGE] = ['composables/rate.ts', 'components/cart/Badge.vue'];
  const badge = (tag) =>
    `<script setup>\nconst price = rate(1);\n</script>\n<template><${tag}>{{ price }}</${tag}></template>\n`;
  const app = {
    'package.json': { devDependencies: { nuxt: '^4' } },
    [COMPOSABLE]: rate(),
    [BADGE]: badge('b'),
    'pages/index.vue': '<template><cart-badge /></template>\n',
    'server/own.ts': 'const rate = () => 1;\nexport default () => rate();\n',
    'test/badge.test.ts': `import Badge from '../${BADGE}';\ntest('badge', () => mount(Badge));\n`,
  };

  test('lead to probable callers and to tests', async () => {
    const report = await reportOn({ base: app, head: { [COMPOSABLE]: rate(2) } });
    expect(report.changes[0].callers.map(({ file, probable }) => [file, probable])).toContainEqual([BADGE, true]);
    expect([callingFiles(report, `${COMPOSABLE}#rate`), report.affectedTests]).toEqual([
      [BADGE],
      ['test/badge.test.ts'],
    ]);
  });

  test('include components, by their tags', async () => {
    expect(callingFiles(await reportOn({ base: app, head: { [BADGE]: badge('i') } }), `${BADGE}#default`)).toEqual([
      'pages/index.vue',
    ]);
  });

  test('are assumed only where a package makes them', async () => {
    const report = await reportOn({ base: { ...app, 'package.json': {} }, head: { [COMPOSABLE]: rate(2) } });
    expect(report.changes[0].callers).toEqual([]);
  });

  test('keep an export alive', () => {
    const repository = createRepository();
    repository.commit({ ...app, 'composables/old.ts': 'export const unused = () => 1;\n' });
    const { problems } = reportOf(repository.dir, ['health']);
    expect(problems.filter(({ kind }) => kind === 'dead-export').map(({ file }) => file)).toEqual([
      'composables/old.ts',
    ]);
  });
});

test.each([
  [
    'svelte.config.js',
    "export default { kit: { alias: { $other: 'src/other', $billing: 'src/billing' } } };",
    '$billing/rate',
  ],
  [
    'vite.config.ts',
    "export default { resolve: { alias: { '@rate': path.resolve(__dirname, './src/billing/rate.ts') } } };",
    '@rate',
  ],
  [
    'vite.config.js',
    "export default { resolve: { alias: [{ find: 'pay', replacement: '/src/billing' }] } };",
    'pay/rate',
  ],
])('an alias in %s is followed', async (name, config, specifier) => {
  const base = { [name]: config, [RATE]: rate(), [TOTAL]: totalVia(specifier) };
  expect(callingFiles(await reportOn({ base, head: { [RATE]: rate(2) } }), `${RATE}#rate`)).toEqual([TOTAL]);
  expect(findingList(await reportOn({ base, head: { [RATE]: null } }))).toEqual([`broken-reference ${TOTAL}:1`]);
});

describe('an Angular template', () => {
  const [CART, TEMPLATE, SPEC] = ['ts', 'html', 'spec.ts'].map((end) => `src/cart.component.${end}`);
  const cart = (method) =>
    `@Component({ templateUrl: 'cart.component.html' })\nexport class Cart {\n  ${method}() {}\n}\n`;
  const base = {
    [CART]: cart('buy'),
    [TEMPLATE]: '<button (click)="buy()">Buy</button>\n',
    [SPEC]: "import { Cart } from './cart.component';\nit('renders', () => render(Cart));\n",
  };

  test('affects the tests of its component', async () => {
    expect((await reportOn({ base, head: { [TEMPLATE]: '<p></p>\n' } })).affectedTests).toEqual([SPEC]);
  });
});

test('a class that types a decorated parameter is a value to the framework, so tests reach it', async () => {
  const dto = (field) => ({ 'src/dto.ts': `export class Dto {\n  @IsEmail() ${field}: string;\n}\n` });
  const report = await reportOn({
    base: {
      ...dto('email'),
      'src/controller.ts':
        "import { Dto } from './dto';\n@Controller()\nexport class Users {\n  @Post() create(@Body() dto: Dto) {}\n}\n",
      'src/plain.ts': "import { Dto } from './dto';\nexport const show = (dto: Dto) => dto;\n",
      'test/app.test.ts': "import { Users } from '../src/controller';\nit('boots', () => boot(Users));\n",
      'test/plain.test.ts': "import { show } from '../src/plain';\nit('shows', () => show());\n",
    },
    head: dto('backup'),
  });
  expect(report.affectedTests).toEqual(['test/app.test.ts']);
});

describe('React Native', () => {
  const [IOS, ANDROID, TEST] = ['src/billing/rate.ios.ts', 'src/billing/rate.android.ts', 'src/cart/total.test.ts'];
  const app = {
    'package.json': { dependencies: { 'react-native': '0.80.0' } },
    [TOTAL]: totalVia(),
    [TEST]: "import { total } from './total';\nit('adds', () => total(1));\n",
  };

  test.each([IOS, ANDROID])('%s is reached by the plain import', async (file) => {
    const report = await reportOn({ base: { ...app, [IOS]: rate(1), [ANDROID]: rate(2) }, head: { [file]: rate(3) } });
    expect([callingFiles(report, `${file}#rate`), report.affectedTests]).toEqual([[TOTAL], [TEST]]);
  });

  test('a split by platform breaks no import', async () => {
    const head = { [RATE]: null, [IOS]: rate(1), [ANDROID]: rate(2) };
    expect(findingList(await reportOn({ base: { ...app, [RATE]: rate() }, head }))).toEqual([]);
  });
});

test.each([
  [
    'a name mapper',
    "require('@pay/rate')",
    { 'package.json': { jest: { moduleNameMapper: { '^@pay/(.*)$': '<rootDir>/src/billing/$1' } } } },
  ],
  ['require.context', "require('../src/app')", { 'src/app.js': "module.exports = require.context('./billing');\n" }],
  [
    'autoload',
    "require('../src/app')",
    { 'src/app.js': "app.register(require('@fastify/autoload'), { dir: join(__dirname, 'billing') });\n" },
  ],
])('a test that loads a file through %s is affected', async (_, load, files) => {
  const base = { ...files, [RATE]: rate(), 'test/app.test.js': `it('runs', () => run(${load}));\n` };
  expect((await reportOn({ base, head: { [RATE]: rate(2) } })).affectedTests).toEqual(['test/app.test.js']);
});

test('a Vue directive uses the name that it is spelt from', async () => {
  const directive = (body) => ({ 'src/focus.ts': `export const vFocus = (element) => ${body};\n` });
  const form = "<script setup>\nimport { vFocus } from './focus';\n</script>\n<template><input v-focus /></template>\n";
  const report = await reportOn({
    base: { ...directive('element.focus()'), 'src/Form.vue': form },
    head: directive('element.select()'),
  });
  expect(callingFiles(report, 'src/focus.ts#vFocus')).toEqual(['src/Form.vue']);
});
