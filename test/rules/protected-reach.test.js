import { analyze, replay } from '../../src/api';
import { createRepository } from '../support/repository';

const round = (factor, lead = '') => `${lead}export function round(n: number) {\n  return n * ${factor};\n}\n`;
const ROUND = 'src/maths/round.ts';
const CHARGE = `import { net } from '../tax/net';
import type { Money } from '../maths/money';
export const charge = (sum: Money) => net(sum.amount);
export const refund = (sum: Money) => -charge(sum);
`;
let repository;
beforeAll(() => {
  repository = createRepository();
  repository.commit({
    '.counterweight.yml': 'protected: ["src/payments/**", "!src/payments/demo.ts"]\n',
    CODEOWNERS: 'src/payments/ @shop/payments\n',
    [ROUND]: round(1),
    'src/maths/money.ts': 'export interface Money {\n  amount: number;\n}\n',
    'src/maths/sum.ts': 'export const sum = () => 1;\n',
    'src/tax/net.ts': "import { round } from '../maths/round';\nexport const net = (n: number) => round(n);\n",
    'src/payments/charge.ts': CHARGE,
    'src/payments/demo.ts': "import { sum } from '../maths/sum';\nexport const demo = () => sum();\n",
  });
});
afterEach(() => repository.git('checkout', '-q', '.'));

function judge(files) {
  repository.write(files);
  return analyze({ cwd: repository.dir, base: 'HEAD' });
}

test('shows the path from protected code to a change elsewhere, and whom to ask', async () => {
  expect((await judge({ [ROUND]: round(2) })).findings).toEqual([
    {
      rule: 'protected-reach',
      severity: 'warning',
      file: ROUND,
      line: 2,
      message: 'Protected code at `src/payments/charge.ts:3` depends on this change: `charge` → `net` → `round`.',
      fix: 'Ask `@shop/payments` to check that `charge` still works as it should.',
    },
  ]);
});

test.each([
  [
    'a compatible change',
    { 'src/maths/money.ts': 'export interface Money {\n  amount: number;\n  unit?: string;\n}\n' },
  ],
  ['an edit inside it', { 'src/payments/charge.ts': CHARGE.replace('sum.amount', 'sum.amount + 1') }],
  ['a file that a glob takes out', { 'src/maths/sum.ts': 'export const sum = () => 2;\n' }],
])('is silent on %s', async (_, files) => {
  const { changes, findings } = await judge(files);
  expect([changes.length, findings]).toEqual([1, []]);
});

test('an accept counts once, and a replay sees the rule', async () => {
  const accept = '// counterweight-accept: payments agreed\n';
  expect(await judge({ [ROUND]: round(2, accept) })).toMatchObject({ findings: [], accepted: [{ file: ROUND }] });
  repository.commit();
  repository.commit({ [ROUND]: round(3, accept) });
  const { commits } = await replay({ cwd: repository.dir, last: 2 });
  expect(commits.map(({ verdict }) => verdict)).toEqual(['warn', 'pass']);
});
