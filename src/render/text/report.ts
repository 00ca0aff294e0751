import { count } from '../../report/phrases';
import type { Change, Finding, Report, RiskLevel } from '../../report/report';
import { RULE_CATALOGUE } from '../../report/rule-catalogue';
import { placeLabel, placeOfChange } from '../links';
import type { RenderOptions } from '../options';
import { describeOthers, isUntested, splitChanges } from '../wording/changes';
import { balanceShift, describeImprovement, describeScore } from '../wording/couplings';
import { describeVerdict, headlineFacts, revisionLabel } from '../wording/headline';
import { shorten } from '../wording/sentence';
import {
  callerCount,
  describeCaller,
  describeEntryPoints,
  describeFiles,
  outsideCallers,
  symbolLabel,
} from '../wording/symbols';
import { nearestTests } from '../wording/tests';
import { Screen, type Tone } from './screen';

const MAX_FINDINGS = 50;
const MAX_ITEMS = 10;
/** What a loose coupling scores at worst. */
const SOUND_BALANCE = 8;

const VERDICTS = { pass: ['✓', 'green'], warn: ['!', 'yellow'], fail: ['✗', 'red'] } as const;
const SEVERITY_TONES = { error: 'red', warning: 'yellow', note: 'plain' } as const;
const RISK_TONES: Record<RiskLevel, Tone> = { critical: 'red', high: 'red', medium: 'yellow', low: 'plain' };

/** `report.warnings` is not here: the CLI and the Action write those to their error streams. */
export function renderText(report: Report, options: RenderOptions): string {
  const screen = new Screen(options);
  const [mark, tone] = VERDICTS[report.verdict];
  screen.write(`${mark} Counterweight ${describeVerdict(report)}`, { tone });
  screen.write(headlineFacts(report).join(' · '), { indent: 2 });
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
    for (const text of [message, `Fix: ${fix}`])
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
        { text: change.change },
        { text: shorten(symbolLabel(change.symbol), 60), tone: 'bold' },
        { text: placeLabel(placeOfChange(change)), tone: 'cyan' },
      ],
      details: [describeReach(change, testCount)],
    })),
  );
  if (others.length > 0) screen.write(describeOthers(others), { indent: 2, tone: 'dim' });
}

function describeReach(change: Change, testCount: number): string {
  const tests = isUntested(change, testCount) ? 'none' : change.tests.length;
  const facts = [change.risk.reasons[0], `callers: ${callerCount(change)}`, tests ? `tests: ${tests}` : ''];
  return facts.filter(Boolean).join(' · ');
}

function lists(report: Report): [string, string[]][] {
  const { accepted, couplings, changes, runAllTests, affectedTests, owners, blindSpots, testCount } = report;
  const withReason = ({ file, reason }: { file: string; reason: string }) =>
    file === '.' ? reason : `${file}: ${reason}`;
  return [
    ['Entry points reached', [describeEntryPoints(changes, 4)].filter(Boolean)],
    [
      'Callers outside the diff',
      outsideCallers(changes).map(
        (caller) => `${placeLabel(caller)} ${symbolLabel(caller.symbol)} ${describeCaller(caller)}`,
      ),
    ],
    ['Accepted in the code', accepted.map((item) => `${placeLabel(item)} (${item.rule}): ${item.reason}`)],
    ['Improves the design', couplings.filter(({ improvement }) => improvement).map(describeImprovement)],
    [
      'New or changed dependencies to watch (balance: 1 is worst, 10 best)',
      couplings.flatMap(({ from, to, before, after, improvement }) =>
        after && !improvement && after.balance < Math.max(SOUND_BALANCE, report.minBalance)
          ? `${from} → ${to}: ${balanceShift({ before, after })} (${describeScore(after)})`
          : [],
      ),
    ],
    runAllTests.length > 0 && testCount > 0
      ? ['Run all tests, because of', runAllTests.map(withReason)]
      : [count(affectedTests.length, 'affected test file'), nearestTests(report).map(({ file }) => file)],
    ['Owners to ask', owners.map(({ owner, files }) => `${owner} owns ${describeFiles(files, 3)}`)],
    ['Blind spots', blindSpots.map(withReason)],
  ];
}
