import { analyzeVersions } from '../../src/engine/analyze';
import { openSession } from '../../src/engine/session';
import { HOT_RATE, PLAIN_TOTAL, RATE, TOTAL, rate, totalVia } from '../support/pull-request';
import { createPullRequest } from '../support/repository';

const FEE = 'src/fees/fee.ts';
let dir;
beforeAll(() => {
  ({ dir } = createPullRequest({
    base: {
      [RATE]: rate(1),
      [TOTAL]: PLAIN_TOTAL,
      [FEE]: 'export const fee = () => 1;',
      'other.test.ts': "test('a', () => {});",
    },
    history: HOT_RATE,
    head: { [TOTAL]: totalVia(), [FEE]: 'export const fee = () => 2;' },
  }));
});

/** No input is known to cause an internal error, so one question about one parsed file is made to fail. */
async function reportWithFault(question, strict) {
  const session = { ...(await openSession({ cwd: dir })), strict };
  const versions = { base: 'main', head: 'change' };
  await analyzeVersions(session, versions);
  for (const { file } of session.cache.parsed.get(FEE))
    file[question] = () => {
      throw new TypeError('planted');
    };
  return analyzeVersions(session, versions);
}

test.each(['shapeOf', 'linesOf', 'referencesTo', 'behaviourOf', 'partsOf', 'uses', 'logicOf'])(
  'an error in %s costs its file, runs every test, and leaves the gate on for the rest',
  async (question) => {
    const report = await reportWithFault(question, false);
    expect(report.blindSpots).toContainEqual({ file: FEE, reason: expect.stringMatching(/internal error.*planted/) });
    expect(report.affectedTests).toEqual(['other.test.ts']);
    expect(report.changes.map(({ symbol }) => symbol)).toContain('total');
    expect(report.findings.map(({ rule }) => rule)).toEqual(['balance-regression']);
  },
);

test('in strict mode it is fatal', async () => {
  await expect(reportWithFault('shapeOf', true)).rejects.toThrow('planted');
});
