import { analyzeEdits, bySymbol } from '../support/edited';

const testOf = (name, from, title = 'works', body = '') =>
  `import { ${name} } from '${from}';\ntest('${title}', () => { ${name}(); ${body} });`;
const IDLE = `test('works', () => {});`;
const RATE = { 'src/rate.ts': 'export const rate = () => EDIT;' };
const closest = async (files, options) => bySymbol(await analyzeEdits(files, options), (each) => each.closestTests);
/** Two tests that nothing but the rest of the case tells apart. Without it, `a` comes first. */
const TWINS = {
  ...RATE,
  'test/a.test.ts': testOf('rate', '../src/rate'),
  'test/z.test.ts': testOf('rate', '../src/rate'),
};

test.each([
  [
    'uses the symbol itself',
    {
      'src/sum.ts': `import { rate } from './rate';\nexport const sum = () => rate();`,
      'test/a.test.ts': testOf('sum', '../src/sum'),
    },
  ],
  ['names the symbol in a title', { 'test/z.test.ts': testOf('rate', '../src/rate', 'gives the rate') }],
  [
    'holds a word of the edited lines',
    {
      'src/rate.ts': 'export const rate = (order) => order.surcharge * EDIT;',
      'test/z.test.ts': testOf('rate', '../src/rate', 'works', 'rate({ surcharge: 1 });'),
    },
  ],
  [
    'holds that word in the shorter text',
    {
      'src/rate.ts': 'export const rate = (order) => order.surcharge * EDIT;',
      'test/a.test.ts': testOf('rate', '../src/rate', 'works', `rate({ surcharge: 1 }); ${'other(); '.repeat(200)}`),
      'test/z.test.ts': testOf('rate', '../src/rate', 'works', 'rate({ surcharge: 1 });'),
    },
  ],
  [
    'holds a word that the edit takes out, and not one that stays',
    {
      'src/rate.ts': 'export const rate = (order) => order.weight * order.levelEDIT;',
      'test/a.test.ts': testOf('rate', '../src/rate', 'works', 'rate({ weight: 1 });'),
      'test/z.test.ts': testOf('rate', '../src/rate', 'works', 'rate({ level1: 1 });'),
    },
  ],
  [
    'changed with the file more lately',
    {},
    {
      history: [
        [['src/rate.ts', 'test/a.test.ts'], 2],
        [['src/rate.ts', 'test/z.test.ts'], 2],
      ],
    },
  ],
  ['the pull request edits', { 'test/z.test.ts': testOf('rate', '../src/rate', 'works', 'EDIT') }],
  [
    'changed with the file before',
    {},
    {
      history: [
        [['src/rate.ts', 'test/z.test.ts'], 2],
        [['test/a.test.ts'], 4],
      ],
    },
  ],
])('the first test is the one that %s', async (_, files, options = {}) => {
  const report = await analyzeEdits({ ...TWINS, ...files }, options);
  expect([report.closestTests[0], report.changes[0].closestTests[0]]).toEqual(['test/z.test.ts', 'test/z.test.ts']);
});

test('a test that the pull request adds comes before any other, if it reaches the change', async () => {
  const files = {
    'src/rate.ts': 'export const rate = (order) => order.surcharge * EDIT;',
    'src/sum.ts': `import { rate } from './rate';\nexport const sum = () => rate();`,
    'test/rate.test.ts': testOf('rate', '../src/rate', 'rate with a surcharge', 'rate({ surcharge: 1 });'),
  };
  const head = { 'test/bug.test.ts': testOf('sum', '../src/sum') };
  const closestTests = ['test/bug.test.ts', 'test/rate.test.ts'];
  expect(await analyzeEdits(files, { head })).toMatchObject({
    closestTests,
    changes: [{ closestTests: ['test/rate.test.ts'] }],
  });
});

test('like words alone do not name a test that runs other code', async () => {
  const report = await analyzeEdits({
    'src/rate.ts': 'export const rate = (line) => line.product.price * line.quantity * EDIT;',
    'src/cart.ts': 'export const cart = () => [];',
    'test/cart.test.ts': testOf('cart', '../src/cart', 'a product has a quantity', 'cart().product.quantity;'),
    'test/total.test.ts': testOf('rate', '../src/rate'),
  });
  expect(report.closestTests).toEqual(['test/total.test.ts']);
});

test('the name of a private member does not tie a distant test that means something else by it', async () => {
  const step = (name, next) => `import { ${next} } from './${next}';\nexport const ${name} = () => ${next}();`;
  const files = {
    'src/tree.ts': `class Tree {\n  #children() {\n\n\n\n    return EDIT;\n  }\n  size() { return this.#children(); }\n}
export const tree = () => new Tree().size();`,
    'src/page.ts': step('page', 'tree'),
    'test/tree.test.ts': testOf('tree', '../src/tree'),
    'test/page.test.ts': testOf('page', '../src/page', 'renders children', 'page().children;'),
  };
  expect(await closest(files)).toEqual({ 'Tree.#children': ['test/tree.test.ts'] });
});

test('a path that holds a term of the edit counts', async () => {
  const { closestTests } = await analyzeEdits({
    ...TWINS,
    'src/rate.ts': 'export const rate = (order) => order.giftCoupon * EDIT;',
    'test/coupons/z.test.ts': testOf('rate', '../../src/rate'),
  });
  expect(closestTests[0]).toBe('test/coupons/z.test.ts');
});

test('names at most five, the namesake first', async () => {
  const names = ['a', 'b', 'c', 'd', 'e', 'f'];
  const files = Object.fromEntries(
    names.map((name) => [`test/${name}.test.ts`, testOf('rate', '../src/rate', 'rate')]),
  );
  const { rate } = await closest({ ...RATE, ...files, 'test/rate.test.ts': testOf('rate', '../src/rate', 'rate') });
  expect(rate).toEqual(['rate', 'a', 'b', 'c', 'd'].map((name) => `test/${name}.test.ts`));
});

test('a test that only reaches the change from afar is the closest, but no home for new cases', async () => {
  const step = (name, next) => `import { ${next} } from './${next}';\nexport const ${name} = () => ${next}();`;
  const files = {
    ...RATE,
    'src/sum.ts': step('sum', 'rate'),
    'src/bill.ts': step('bill', 'sum'),
    'test/a.test.ts': testOf('bill', '../src/bill'),
  };
  expect(await analyzeEdits(files)).toMatchObject({
    affectedTests: ['test/a.test.ts'],
    closestTests: [],
    changes: [{ closestTests: ['test/a.test.ts'], testEvidence: 'reaches' }],
  });
});

test('a namesake that does not reach a symbol is not its test, but is where one would go', async () => {
  const report = await analyzeEdits({
    'src/rate.ts': 'export const rate = () => 0;\nexport const fee = () => EDIT;',
    'test/rate.test.ts': testOf('rate', '../src/rate'),
  });
  expect(report).toMatchObject({ closestTests: ['test/rate.test.ts'], changes: [{ symbol: 'fee', closestTests: [] }] });
});

test('a test that only history ties to a change is a home for new cases, and not the change’s own', async () => {
  const files = { ...RATE, 'e2e/checkout.spec.ts': IDLE, 'e2e/login.spec.ts': IDLE };
  const history = [
    [['src/rate.ts', 'e2e/checkout.spec.ts'], 2],
    [['e2e/login.spec.ts'], 4],
  ];
  expect(await analyzeEdits(files, { history })).toMatchObject({
    closestTests: ['e2e/checkout.spec.ts'],
    changes: [{ closestTests: [] }],
  });
});

test('so is one that only its name ties', async () => {
  const files = { ...RATE, 'e2e/rate.spec.ts': IDLE, 'e2e/login.spec.ts': IDLE, 'e2e/cart.spec.ts': IDLE };
  expect(await analyzeEdits(files)).toMatchObject({
    closestTests: ['e2e/rate.spec.ts'],
    changes: [{ closestTests: [] }],
  });
});

test('imported data has the tests of its readers, and prose has none', async () => {
  const files = {
    'src/rates.json': '[EDIT]',
    'test/a.test.ts': `import rates from '../src/rates.json';\ntest('works', () => rates);`,
    'test/guide.test.ts': IDLE,
    'guide.md': 'EDIT',
  };
  expect((await analyzeEdits(files)).closestTests).toEqual(['test/a.test.ts']);
});

test('a test that surely calls a method is the closer one, though another caller is only guessed', async () => {
  const testCalling = (name, call) => `from shop import ${name}\ndef test_it(): ${call}  # settle\n`.padEnd(99, '#');
  const files = {
    'shop.py': 'class Till:\n    def settle(self): return EDIT\ndef close(): return Till().settle()\n',
    'guess.py': 'import shop\ndef guess(till): return till.settle()\n',
    'test_a.py': testCalling('close', 'close("settle")'),
    'test_z.py': testCalling('Till', 'Till().settle()'),
  };
  expect(await closest(files)).toEqual({ 'Till.settle': ['test_z.py'] });
});
