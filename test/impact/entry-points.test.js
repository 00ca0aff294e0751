import { analyzeEdits, bySymbol } from '../support/edited';

async function entryPoints(files) {
  const report = await analyzeEdits(files);
  return bySymbol(report, (change) => change.entryPoints.map(({ kind, name }) => `${kind} ${name}`).sort());
}

const PRICE = { 'src/price.ts': 'export const price = () => EDIT;' };
const using = (path, code) => `import { price } from '${path}/price';\n${code}`;

test('names the exports and commands of a package that is not built', async () => {
  expect(
    await entryPoints({
      'package.json': {
        name: 'shop',
        bin: { till: 'dist/cli.js' },
        exports: { '.': './dist/index.js', './tools/*': './dist/tools/*.js', './*': { types: './dist/*.d.ts' } },
      },
      ...PRICE,
      'src/index.ts': using('.', 'export const total = () => price();'),
      'src/cli.ts': using('.', 'console.log(price());'),
      'src/tools/round.ts': 'export const round = () => EDIT;',
      'src/hidden.ts': 'export const hidden = () => EDIT;',
    }),
  ).toEqual({ price: ['bin till', 'export shop'], round: [], hidden: [] });
});

test('a public import is one that a user would write', async () => {
  const edited = (name) => `export const ${name} = () => EDIT;`;
  expect(
    await entryPoints({
      'package.json': { name: 'app', private: true, main: 'app.ts', workspaces: ['*'] },
      'app.ts': `import 'wild/used';\nimport 'open/src/deep';\n${edited('app')}`,
      'wild/package.json': { name: 'wild', exports: { '.': './index.ts', './*': './*.ts' } },
      'wild/index.ts': '/** @internal */\nexport class Hidden {\n  run() {\n    return EDIT;\n  }\n}',
      'wild/used.ts': edited('used'),
      'wild/unused.ts': edited('unused'),
      'only/package.json': { name: 'only', publishConfig: { name: '@acme/only' }, exports: { './*': './*.ts' } },
      'only/part.ts': edited('part'),
      'open/package.json': { name: 'open', main: 'src/index.ts' },
      'open/src/index.ts': '',
      'open/src/deep.ts': edited('deep'),
      'open/src/other.ts': edited('other'),
    }),
  ).toEqual({
    app: [],
    'Hidden.run': [],
    used: ['export wild/used'],
    unused: [],
    part: ['export @acme/only/part'],
    deep: ['export open/src/deep'],
    other: [],
  });
});

test('names the routes that a server registers or decorates', async () => {
  expect(
    await entryPoints({
      ...PRICE,
      'src/server.ts': using('.', `app.get('/price', () => price());\napp.post('/other', () => 0);`),
      'src/client.ts': using('.', `export const ask = () => http.get('/remote', { price });`),
      'src/cart.ts': using('.', `@Controller('cart') export class Carts { @Get(':id') one() { return price(); } }`),
    }),
  ).toEqual({ price: ['route GET /cart/:id', 'route GET /price'] });
});

test('names the pages and routes of frameworks that route by path', async () => {
  expect(
    await entryPoints({
      'package.json': { dependencies: { next: '*', '@sveltejs/kit': '*' } },
      ...PRICE,
      'src/app/(shop)/cart/page.tsx': using('../../..', 'export default function Page() { return price(); }'),
      'src/app/api/cart/route.ts': using('../../..', 'export const POST = () => price();\nexport const GET = () => 0;'),
      'src/app/cart/homepage.tsx': using('../..', 'export default function Part() { return price(); }'),
      'src/pages/index.tsx': using('..', 'export default function Home() { return price(); }'),
      'src/pages/reindex.tsx': using('..', 'export const getServerSideProps = () => price();'),
      'src/pages/api/tax.ts': using('../..', 'export default () => price();'),
      'src/routes/sale/+page.server.ts': using('../..', 'export const load = () => price();'),
    }),
  ).toEqual({
    price: ['page /', 'page /cart', 'page /reindex', 'page /sale', 'route /api/tax', 'route POST /api/cart'],
  });
});

test('takes a folder called pages for a plain folder where no framework routes by path', async () => {
  expect(await entryPoints({ ...PRICE, 'src/pages/Cart.tsx': using('..', 'export default () => price();') })).toEqual({
    price: [],
  });
});
