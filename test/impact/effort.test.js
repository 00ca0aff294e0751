import { impact } from '../../src/api';
import { createRepository } from '../support/repository';

let cwd;
beforeAll(() => {
  const repository = createRepository();
  cwd = repository.dir;
  repository.commit({
    CODEOWNERS: 'src/cart/ @shop/cart\nsrc/mail/ @shop/mail\n',
    'src/tax/rate.ts': `export const LIMIT = 9;
export function rate(n: number): number {
  return n > LIMIT ? rate(LIMIT) : n;
}
export class Table {
  find(n: number) {
    return n;
  }
}
`,
    'src/tax/index.ts': "export { rate as price } from './rate';\n",
    'src/cart/total.ts': `import { Table, rate } from '../tax/rate';
export const total = () => rate(1) + rate(2) + new Table().find(1);
export const all = () => [1].map(rate);
`,
    'src/mail/send.ts': "import { price } from '../tax';\nexport const send = () => price(1);\n",
    'test/rate.test.ts':
      "import { Table, rate } from '../src/tax/rate';\ntest('a', () => new Table().find(rate(1)));\n",
    'test/total.test.ts': "import { total } from '../src/cart/total';\ntest('find the rate', () => total());\n",
    'fees/Cargo.toml': '[package]\nname = "fees"\nedition = "2021"\n',
    'fees/src/lib.rs': `mod till;
pub fn fee() {}
pub struct Bill;
impl Bill { pub fn pay(&self) {} }
#[cfg(test)] mod tests { #[test] fn free() { super::fee(); super::Bill.pay(); } }
`,
    'fees/src/till.rs': `pub fn ring() { crate::fee(); crate::Bill.pay(); }
#[cfg(test)] mod tests { #[test] fn rings() { super::ring(); } }
`,
    'fees/tests/outer.rs': '#[test] fn outer() { fees::fee(); }\n',
  });
});

// Each row is sites, files, modules, tests and owners.
test.each([
  ['rate', { rename: [4, 3, 2, 1, 1], parameter: [4, 3, 3, 1, 2], removal: [4, 3, 3, 1, 2] }],
  ['Table.find', { rename: [1, 1, 1, 1, 1], parameter: [1, 1, 1, 1, 1], removal: [1, 1, 1, 1, 1] }],
  ['LIMIT', { rename: [2, 1, 1, 0, 0], parameter: null, removal: [2, 1, 1, 0, 0] }],
  ['fee', { rename: [1, 1, 1, 2, 0], parameter: [1, 1, 1, 2, 0], removal: [1, 1, 1, 2, 0] }],
  ['Bill.pay', { rename: [1, 1, 1, 1, 0], parameter: [1, 1, 1, 1, 0], removal: [1, 1, 1, 1, 0] }],
  ['ring', { rename: [0, 0, 0, 1, 0], parameter: [0, 0, 0, 1, 0], removal: [0, 0, 0, 1, 0] }],
  ['src/tax/rate.ts', { rename: [0, 2, 2, 1, 1], parameter: null, removal: [6, 3, 3, 1, 2] }],
])('counts what a change to %s would take', async (target, expected) => {
  const { effort } = await impact({ cwd, targets: [target] });
  const row = (each) => each && [each.sites, each.files, each.modules, each.tests, each.owners];
  expect(Object.fromEntries(Object.entries(effort).map(([kind, each]) => [kind, row(each)]))).toEqual(expected);
});
