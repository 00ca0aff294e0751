import { readFileSync } from 'node:fs';
import { RULE_CATALOGUE } from '../../src/report/rule-catalogue';
import { play } from './project';
import { inEveryLanguage } from './run';
import { SCENARIOS } from './table';

/** A symbol as the table spells it, whatever the language does to the case of a name. */
const plain = (symbol) => symbol.toLowerCase().replace(/^_/, '');
const namesOf = (list) => list.map(({ symbol }) => plain(symbol)).sort();
const byChange = ({ changes }, describe) =>
  Object.fromEntries(changes.map((change) => [plain(change.symbol), describe(change)]));

/** What a row may expect. Each is compared whole. */
const FACTS = {
  verdict: ({ verdict }) => verdict,
  findings: ({ findings }, moduleAt) => findings.map(({ rule, file }) => `${rule} ${moduleAt(file)}`),
  accepted: ({ accepted }, moduleAt) => accepted.map(({ rule, file }) => `${rule} ${moduleAt(file)}`),
  changes: (report) => byChange(report, ({ change }) => change),
  compatible: (report) => byChange(report, ({ compatible }) => Boolean(compatible)),
  callers: (report) => byChange(report, ({ callers }) => namesOf(callers)),
  /** By kind, the callers that each effect exposes. */
  effects: ({ changes }) =>
    Object.fromEntries(
      changes.flatMap(({ effects = [] }) => effects.map((each) => [each.kind, namesOf(each.exposed)])),
    ),
  summaries: (report) => byChange(report, ({ summary }) => summary.toLowerCase().replaceAll('billing.', '')),
  follows: (report) => byChange(report, ({ follows }) => (follows ? plain(follows.split('#')[1]) : null)),
  contracts: ({ contracts }) => contracts.map(({ kind, name, change }) => `${kind} ${plain(name)} ${change}`),
  strengths: ({ couplings }) => couplings.map(({ after }) => after?.strength ?? null),
  tests: ({ affectedTests }, moduleAt) => affectedTests.map(moduleAt).sort(),
  blindSpots: ({ blindSpots }, moduleAt) => blindSpots.map(({ file }) => moduleAt(file)),
};

inEveryLanguage(SCENARIOS, async (row, language) => {
  const { report, moduleAt } = await play(row, language);
  const expected = { blindSpots: [], ...(row.in?.[language]?.expect ?? row.expect) };
  expect(Object.fromEntries(Object.keys(expected).map((fact) => [fact, FACTS[fact](report, moduleAt)]))).toEqual(
    expected,
  );
});

test('every rule and every effect has a row', () => {
  const rules = SCENARIOS.flatMap(({ expect }) => expect.findings ?? []).map((finding) => finding.split(' ')[0]);
  expect(new Set(rules)).toEqual(new Set(Object.keys(RULE_CATALOGUE)));
  const effects = SCENARIOS.flatMap(({ expect }) => Object.keys(expect.effects ?? {}));
  const kinds = /type EffectKind =([^;]*)/.exec(readFileSync('src/report/report.ts', 'utf8'))[1].match(/[\w-]+/g);
  expect(new Set(effects)).toEqual(new Set(kinds));
});
