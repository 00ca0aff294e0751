import { analyzeEdits } from '../support/edited';

const find = (check) => `export function find(id: number) {\n  ${check}\n  return id;\n}\n`;
const CATCHES = 'export function show() { try { return load(1); } catch { return 0; } }';

test.each([
  ['every path above catches it', CATCHES, []],
  ['it is caught two calls up', `const pass = () => load(1);\n${CATCHES.replace('load(1)', 'pass()')}`, []],
  ['one path does not catch it', `${CATCHES}\nexport const list = () => load(2);`, ['load']],
  ['the caller is handed on', `${CATCHES}\nexport const list = (ids) => ids.map(load);`, ['load']],
  ['nothing is seen to call the caller', '', ['load']],
  ['the caller only calls itself', 'const again = () => load(1) + again();', ['load']],
])('a new error, where %s', async (_, above, exposed) => {
  const files = {
    'src/find.ts': find(''),
    'src/load.ts': "import { find } from './find';\nexport const load = (id: number) => find(id);",
    'src/show.ts': `import { load } from './load';\n${above}`,
  };
  const { changes } = await analyzeEdits(files, {
    head: { 'src/find.ts': find('if (id < 0) throw new RangeError();') },
  });
  expect(changes[0].effects.map((effect) => effect.exposed.map(({ symbol }) => symbol))).toEqual([exposed]);
});

test('a new error exposes a caller that is public, whoever else catches it', async () => {
  const files = {
    'package.json': '{ "name": "shop", "main": "src/load.ts" }',
    'src/find.ts': find(''),
    'src/load.ts': `import { find } from './find';\nexport const load = (id: number) => find(id);\n${CATCHES}`,
  };
  const { changes } = await analyzeEdits(files, {
    head: { 'src/find.ts': find('if (id < 0) throw new RangeError();') },
  });
  expect(changes[0].effects[0].exposed).toMatchObject([{ symbol: 'load' }]);
});
