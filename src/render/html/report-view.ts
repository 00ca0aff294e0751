import { describeExposure } from '../../report/exposure';
import { code } from '../../report/phrases';
import type { Change, CouplingDelta, Report } from '../../report/report';
import { RULE_CATALOGUE } from '../../report/rule-catalogue';
import { linkTarget, placeOfChange, placeOfCoupling } from '../links';
import { describeUncovered, isUntested, nameOfChange, whatChanged } from '../wording/changes';
import { balanceShift, describeImprovement } from '../wording/couplings';
import { describeVerdict, headlineFacts, revisionLabel } from '../wording/headline';
import { shortPath } from '../wording/paths';
import { capitalise } from '../wording/sentence';
import { describeEntryPoints, describeFiles, symbolLabel } from '../wording/symbols';
import { describeTestEdits, nearestTests } from '../wording/tests';
import { reportGraph } from './report-graph';
import type { ExplorerView, Item, Section } from './view';

const VERDICT_TONES = { pass: 'good', warn: 'warning', fail: 'bad' } as const;
const SEVERITY_TONES = { error: 'bad', warning: 'warning', note: 'neutral' } as const;
const RISK_TONES = { critical: 'bad', high: 'bad', medium: 'warning', low: 'neutral' } as const;

/** A change can reach every test, and there can be thousands of each. */
const MAX_TESTS_PER_CHANGE = 20;

export function reportView(report: Report, repositoryUrl: string | undefined): ExplorerView {
  return {
    title: `Counterweight: ${revisionLabel(report.head)} against ${revisionLabel(report.base)}`,
    status: { text: capitalise(describeVerdict(report)), tone: VERDICT_TONES[report.verdict] },
    summary: headlineFacts(report),
    sections: overview(report),
    ...reportGraph(report, (change) => changeSections(change, report.testCount)),
    links: linkTarget(report, repositoryUrl),
  };
}

function overview(report: Report): Section[] {
  const byEvidence = new Map(report.couplings.map((it) => [`${it.evidence.file}:${it.evidence.line}`, it]));
  const findings = report.findings.map(({ rule, severity, file, line, message, fix }): Item => {
    const coupling = byEvidence.get(`${file}:${line}`);
    return {
      title: `${capitalise(severity)}: ${RULE_CATALOGUE[rule].title}`,
      tone: SEVERITY_TONES[severity],
      sentences: [message, `Fix: ${fix}`],
      place: { file, line },
      target: coupling ? endsOf(coupling) : { file },
    };
  });
  const accepted = report.accepted.map(({ rule, file, line, reason }) => ({
    title: RULE_CATALOGUE[rule].title,
    sentences: [`Reason: ${reason}`],
    place: { file, line },
    target: { file },
  }));
  const tests = nearestTests(report).map(({ file, way }) => ({ ...fileItem(file), sentences: way ? [way] : [] }));
  const owners = report.owners.map(({ owner, files }) => ({
    title: code(owner),
    sentences: [describeFiles(files, 10)],
  }));
  return [
    { title: 'Findings', items: findings },
    { title: 'Accepted in the code', items: accepted },
    { title: 'Changes, riskiest first', items: report.changes.map(changeItem) },
    { title: `Tests to read. ${describeTestEdits(report)}`, items: report.closestTests.map(fileItem) },
    { title: 'Blind spots', items: report.blindSpots.map(reasonItem) },
    { title: 'Left out', items: report.leftOut.map(reasonItem) },
    { title: 'Changed dependencies', items: report.couplings.map(couplingItem) },
    { title: 'Changes that call for all tests', items: report.runAllTests.map(reasonItem) },
    { title: 'Affected tests', items: tests },
    { title: 'Owners to ask', items: owners },
    { title: 'Remarks on this run', items: report.warnings.map((title) => ({ title })) },
  ];
}

function fileItem(file: string): Item {
  return { title: '', place: { file, line: 0 } };
}

function reasonItem({ file, reason }: { file: string; reason: string }): Item {
  return file === '.' ? { title: reason } : { ...fileItem(file), sentences: [reason] };
}

function changeItem(change: Change): Item {
  const { file, symbol, risk } = change;
  return {
    title: `${code(nameOfChange(change).name)}: ${whatChanged(change)}`,
    tone: RISK_TONES[risk.level],
    sentences: [[`${capitalise(risk.level)} risk`, ...risk.reasons.slice(0, 1)].join(' · ')],
    place: placeOfChange(change),
    target: { file, symbol },
  };
}

function endsOf({ from, to }: CouplingDelta) {
  return { from: { file: from }, to: { file: to } };
}

function couplingItem(coupling: CouplingDelta): Item {
  const { from, to, regression, improvement } = coupling;
  return {
    title: `${code(shortPath(from))} → ${code(shortPath(to))}`,
    tone: regression ? 'bad' : improvement ? 'good' : 'neutral',
    sentences: [improvement ? describeImprovement(coupling) : `Balance ${balanceShift(coupling)}`],
    place: placeOfCoupling(coupling),
    target: endsOf(coupling),
  };
}

function changeSections(change: Change, testCount: number): Section[] {
  const { risk, tests, movedFrom } = change;
  const sentences = (...titles: (string | false | undefined)[]) => titles.flatMap((title) => (title ? { title } : []));
  return [
    { title: 'What changed', items: sentences(whatChanged(change), describeUncovered(change)) },
    { title: 'Edited inside it', items: sentences(...change.within.map(code)) },
    ...change.effects.map((effect) => ({
      title: capitalise(describeExposure(effect, change.callers)),
      items: effect.exposed.map(({ line, ...end }) => ({
        title: code(symbolLabel(end)),
        place: { file: end.file, line },
        target: end,
      })),
    })),
    {
      title: `Risk ${risk.score} of 100: likelihood ${risk.likelihood}, reach ${risk.reach}`,
      items: sentences(...risk.reasons),
    },
    { title: 'Closest tests', items: change.closestTests.map(fileItem) },
    { title: 'Moved from', items: sentences(movedFrom && code(movedFrom)) },
    { title: 'Entry points reached', items: sentences(describeEntryPoints([change], 10)) },
    {
      title: 'Tests that reach it',
      total: tests.length,
      items: [
        ...tests.slice(0, MAX_TESTS_PER_CHANGE).map(fileItem),
        ...sentences(isUntested(change, testCount) && 'None'),
      ],
    },
  ];
}
