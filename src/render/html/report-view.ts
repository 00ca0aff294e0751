import { code } from '../../report/phrases';
import type { Report } from '../../report/report';
import { RULE_CATALOGUE } from '../../report/rule-catalogue';
import { linkTarget } from '../links';
import { describeImprovements } from '../wording/couplings';
import { describeVerdict, headlineFacts, revisionLabel } from '../wording/headline';
import { shortPath } from '../wording/paths';
import { capitalise } from '../wording/sentence';
import { clientsOf, describeFiles, splitStep } from '../wording/symbols';
import { describeTestEdits, nearestTests, testsToRead } from '../wording/tests';
import { changeItem, clientItem, contractItem, fileItem } from './change-view';
import { reportGraph } from './report-graph';
import type { ExplorerView, Item, Section } from './view';

const VERDICT_TONES = { pass: 'good', warn: 'warning', fail: 'bad' } as const;
const SEVERITY_TONES = { error: 'bad', warning: 'warning', note: 'neutral' } as const;

export function reportView(report: Report, repositoryUrl: string | undefined): ExplorerView {
  return {
    title: `Counterweight: ${revisionLabel(report.head)} against ${revisionLabel(report.base)}`,
    status: { text: capitalise(describeVerdict(report)), tone: VERDICT_TONES[report.verdict] },
    summary: headlineFacts(report),
    sections: overview(report),
    appendix: appendix(report),
    ...reportGraph(report),
    links: linkTarget(report, repositoryUrl),
  };
}

function overview(report: Report): Section[] {
  const byEvidence = new Map(report.couplings.map((it) => [`${it.evidence.file}:${it.evidence.line}`, it]));
  const findings = report.findings.map(({ rule, severity, file, line, message, fix, commits = [] }): Item => {
    const coupling = byEvidence.get(`${file}:${line}`);
    return {
      title: `${capitalise(severity)}: ${RULE_CATALOGUE[rule].title}`,
      tone: SEVERITY_TONES[severity],
      sentences: [
        message,
        ...commits.map(({ id, subject }) => `Commit ${code(revisionLabel(id))}: ${subject}`),
        `Fix: ${fix}`,
      ],
      place: { file, line },
      target: coupling ? { from: { file: coupling.from }, to: { file: coupling.to } } : { file },
    };
  });
  const accepted = report.accepted.map(({ rule, file, line, reason }) => ({
    title: RULE_CATALOGUE[rule].title,
    sentences: [`Reason: ${reason}`],
    place: { file, line },
    target: { file },
  }));
  const { contracts, changes, testCount } = report;
  const contractsThat = (isBreaking: boolean) => contracts.filter((it) => it.breaking === isBreaking).map(contractItem);
  const toRead = testsToRead(report);
  return [
    { title: 'Findings', items: findings },
    { title: 'Breaking changes', isSearched: true, items: contractsThat(true) },
    { title: 'Accepted in the code', items: accepted },
    { title: 'Changes, riskiest first', items: changes.map((change) => changeItem(change, testCount)) },
    { title: 'Contracts', isSearched: true, items: contractsThat(false) },
    { title: 'Clients over HTTP', isSearched: true, items: clientsOf(changes).map(clientItem) },
    {
      title: 'Tests to read',
      note: toRead.length > 0 ? describeTestEdits(report) : undefined,
      isSearched: true,
      items: [...new Set([...toRead, ...report.closestTests])].map(testFinder(report)),
    },
    { title: 'Improves the design', items: describeImprovements(report).map((title) => ({ title, tone: 'good' })) },
    { title: 'Blind spots', isSearched: true, items: report.blindSpots.map(reasonItem) },
    { title: 'Left out', isSearched: true, items: report.leftOut.map(reasonItem) },
  ];
}

function appendix(report: Report): Section[] {
  const testItem = testFinder(report);
  const tests = nearestTests(report).map(({ file, way }) => ({ ...testItem(file), sentences: way ? [way] : [] }));
  const owners = report.owners.map(({ owner, files }) => ({
    title: code(owner),
    sentences: [describeFiles(files, 10)],
  }));
  return [
    { title: 'Changes that call for all tests', isSearched: true, items: report.runAllTests.map(reasonItem) },
    { title: 'Affected tests', isSearched: true, items: tests },
    { title: 'Owners to ask', isSearched: true, items: owners },
    { title: 'Remarks on this run', items: report.warnings.map((title) => ({ title })) },
  ];
}

/** Tests are not drawn, so the item of one selects the change that it reaches. */
function testFinder({ testPaths }: Report): (file: string) => Item {
  const ends = new Map(testPaths.map(({ file, path }) => [file, path.at(-1)]));
  return (file) => {
    const end = ends.get(file);
    return { ...fileItem(file), title: code(shortPath(file)), target: end === undefined ? undefined : splitStep(end) };
  };
}

function reasonItem({ file, reason }: { file: string; reason: string }): Item {
  return file === '.' ? { title: reason } : { ...fileItem(file), sentences: [reason] };
}
