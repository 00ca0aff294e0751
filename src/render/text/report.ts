import { count } from '../../report/phrases';
import type { Change, Finding, Report, RiskLevel } from '../../report/report';
import { RULE_CATALOGUE } from '../../report/rule-catalogue';
import { placeLabel, placeOfChange } from '../links';
import type { RenderOptions } from '../options';
import { bumpsOf, describeBump } from '../wording/bumps';
import {
  callersToRead,
  describeEvidence,
  describeUncovered,
  isPerhapsUntested,
  isUntested,
  nameOfChange,
  whatChanged,
} from '../wording/changes';
import { describeGroup, groupContracts } from '../wording/contracts';
import { balanceShift, describeImprovements, describeScore, notableCouplings } from '../wording/couplings';
import { citationOf, describeVerdict, headlineFacts, revisionLabel } from '../wording/headline';
import { describeOthers, splitChanges } from '../wording/rows';
import { shorten } from '../wording/sentence';
import {
  describeCallers,
  describeEntryPoints,
  describeFiles,
  describePossibleCallers,
  symbolLabel,
} from '../wording/symbols';
import { describeTestEdits, nearestTests, testsToRead } from '../wording/tests';
import { Screen, type Tone } from './screen';

const MAX_FINDINGS = 50;
const MAX_ITEMS = 10;
const VERDICTS = { pass: ['✓', 'green'], warn: ['!', 'yellow'], fail: ['✗', 'red'] } as const;
const SEVERITY_TONES = { error: 'red', warning: 'yellow', note: 'plain' } as const;
const RISK_TONES: Record<RiskLevel, Tone> = { critical: 'red', high: 'red', medium: 'yellow', low: 'plain' };

/** `report.warnings` is not here: the CLI and the Action write those to their error streams. */
export function renderText(report: Report, options: RenderOptions): string {
  const screen = new Screen(options);
  const [mark, tone] =
    report.nothingAnalysed && report.verdict === 'pass' ? ['?', VERDICTS.warn[1]] : VERDICTS[report.verdict];
  screen.write(`${mark} Counterweight ${describeVerdict(report)}`, { tone });
  screen.write(headlineFacts(report).join(' · '), { indent: 2 });
  for (const breaking of [true, false])
    screen.list(
      breaking ? 'Breaking' : 'Contracts',
      groupContracts(report, breaking).map((group) => `${group.verb} ${describeGroup(group)}`),
      MAX_FINDINGS,
    );
  writeFindings(screen, report.findings);
  writeChanges(screen, report);
  for (const [title, items] of lists(report)) screen.list(title, items, MAX_ITEMS);
  screen.blank();
  screen.write(`Analysed ${revisionLabel(report.head)} against ${revisionLabel(report.base)}.`, { tone: 'dim' });
  return screen.toString();
}

function writeFindings(screen: Screen, findings: Finding[]): void {
  for (const finding of findings.slice(0, MAX_FINDINGS)) {
    const { severity, rule, message, fix } = finding;
    screen.blank();
    screen.write(`${severity}: ${RULE_CATALOGUE[rule].title} (${rule})`, { tone: SEVERITY_TONES[severity], hang: 2 });
    screen.write(placeLabel(finding), { indent: 2, tone: 'cyan' });
    for (const text of [message + citationOf(finding.commits), `Fix: ${fix}`])
      screen.write(text, { indent: 2, tone: severity === 'note' ? 'dim' : 'plain' });
  }
  screen.more(findings.length - MAX_FINDINGS);
}

function writeChanges(screen: Screen, { changes, testCount }: Report): void {
  if (changes.length === 0) return;
  const { leading, others } = splitChanges(changes);
  screen.heading('Changes, riskiest first');
  screen.table(
    leading.map((change) => ({
      cells: [
        { text: change.risk.level, tone: RISK_TONES[change.risk.level] },
        { text: shorten(nameOfChange(change).name, 60), tone: 'bold' },
        { text: placeLabel(placeOfChange(change)), tone: 'cyan' },
      ],
      details: describeChange(change, testCount),
    })),
  );
  if (others.length > 0) screen.write(describeOthers(others), { indent: 2, tone: 'dim' });
}

function describeChange(change: Change, testCount: number): string[] {
  const { risk, closestTests, compatible } = change;
  const [first, ...others] = callersToRead(change);
  const lack = isUntested(change, testCount) ? 'none' : isPerhapsUntested(change, testCount) && 'none seen';
  const test = closestTests[0] === undefined ? lack : `${closestTests[0]} (${describeEvidence(change)})`;
  return [
    [nameOfChange(change).around, whatChanged(change), risk.level !== 'low' && risk.reasons[0]],
    [
      first &&
        `look at ${symbolLabel(first)}, ${placeLabel(first)}${others.length > 0 ? ` and ${others.length} more` : ''}`,
      describePossibleCallers(change),
      !compatible && test && `closest test: ${test}`,
      describeUncovered(change),
    ],
  ].flatMap((facts) => facts.filter(Boolean).join(' · ') || []);
}

function lists(report: Report): [string, string[]][] {
  const { accepted, changes, runAllTests, affectedTests, owners, blindSpots, testCount } = report;
  const withReason = ({ file, reason }: { file: string; reason: string }) =>
    file === '.' ? reason : `${file}: ${reason}`;
  return [
    [`Tests to read. ${describeTestEdits(report)}`, testsToRead(report)],
    ['Deleted tests', report.deletedTests],
    ['Changed packages', bumpsOf(report).map(describeBump)],
    ['Entry points reached', [describeEntryPoints(changes, 4)].filter(Boolean)],
    [
      'Callers outside the diff',
      describeCallers(changes).map((caller) => `${placeLabel(caller)} ${symbolLabel(caller)} ${caller.use}`),
    ],
    ['Accepted in the code', accepted.map((item) => `${placeLabel(item)} (${item.rule}): ${item.reason}`)],
    ['Improves the design', describeImprovements(report)],
    [
      'New or changed dependencies to watch (balance: 1 is worst, 10 best)',
      notableCouplings(report).flatMap(({ from, to, before, after, improvement, cost }) =>
        after && !improvement
          ? `${from} → ${to}: ${balanceShift({ before, after })} (${describeScore(after)}; cost ${cost.toFixed(1)})`
          : [],
      ),
    ],
    runAllTests.length > 0 && testCount > 0
      ? ['Run all tests, because of', runAllTests.map(withReason)]
      : [count(affectedTests.length, 'affected test file'), nearestTests(report).map(({ file }) => file)],
    ['Owners to ask', owners.map(({ owner, files }) => `${owner} owns ${describeFiles(files, 3)}`)],
    ['Left out', report.leftOut.map(withReason)],
    ['Blind spots', blindSpots.map(withReason)],
  ];
}
