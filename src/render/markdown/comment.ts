import { distinctBy } from '../../collections';
import { code, listOf } from '../../report/phrases';
import type { Change, CouplingDelta, Report } from '../../report/report';
import { isCommit, linkTarget } from '../links';
import { writeFlowchart } from '../mermaid/flowchart';
import { drawImpact, legendOf } from '../mermaid/impact-diagram';
import type { RenderOptions } from '../options';
import {
  callersToRead,
  describeOthers,
  describeUncovered,
  isSmallAndSafe,
  isUntested,
  splitChanges,
  whatChanged,
  wholeOf,
} from '../wording/changes';
import { describeImprovement } from '../wording/couplings';
import { describeVerdict, headlineFacts, revisionLabel } from '../wording/headline';
import { distinctNames } from '../wording/paths';
import { shorten } from '../wording/sentence';
import { describeEntryPoints, describePossibleCallers, symbolKey, symbolLabel } from '../wording/symbols';
import { describeTestEdits, testsToRead } from '../wording/tests';
import { fold, limited, link, paragraphs, placeLink, withinBytes, type Page } from './blocks';
import { bumpBlocks } from './bumps';
import {
  blindSpotsFold,
  callersFold,
  couplingsFold,
  leftOutFold,
  ownersFold,
  testsFold,
  warningsFold,
} from './details';
import { prose } from './escape';
import { acceptedBlock, findingBlock, findingsFold, splitFindings } from './findings';
import { changeLink, riskTable } from './risk-table';

const ICONS = { pass: '✅', warn: '⚠️', fail: '❌' };
/** With less room than this for each list, the graph gives way to the rows. */
const ROWS_BESIDE_GRAPH = 3;
const LONGEST_IN_A_LINE = 60;

export function renderComment(report: Report, { repositoryUrl, detailsUrl, maxBytes }: RenderOptions): string {
  const verdict = `${report.nothingAnalysed && report.verdict === 'pass' ? '❔' : ICONS[report.verdict]} **Counterweight ${describeVerdict(report)}**`;
  const headline = [verdict, ...headlineFacts(report)].join(' · ');
  const changes = splitChanges(report.changes);
  const entryPoints = describeEntryPoints(report.changes.map(withOwnExports), 3);
  const graph = graphBlock(report);

  const write = (rows: number) => {
    const page: Page = { links: linkTarget(report, repositoryUrl), rows, detailsUrl };
    const findings = splitFindings(report.findings, page);
    const others = [...changes.leading.slice(rows), ...changes.others];
    const table = riskTable(changes.leading.slice(0, rows), report.testCount, page);
    const tests = rows > 0 && [testsLine(report, page), deletedTestsLine(report)].filter(Boolean).join('<br>');
    const reached = rows > 0 && entryPoints !== '' && `**Reaches** ${prose(entryPoints)}.`;
    const drawn = rows >= ROWS_BESIDE_GRAPH && graph;
    const bumps = bumpBlocks(report, page);
    const notes = findingsFold(findings.others, findings.leading.length > 0, page);
    const evidence = [
      fold(
        describeOthers(others),
        limited(others, page, (shown) => riskTable(shown, report.testCount, page)),
      ),
      bumps.others,
      callersFold(report.changes, page),
      couplingsFold(report, page),
      testsFold(report, page),
      ownersFold(report.owners, page),
      leftOutFold(report.leftOut, page),
    ];
    // Where nothing else was seen, the blind spots are all there is to know about the pass.
    const doubts = [
      blindSpotsFold(report.blindSpots, report.changes.length === 0, page),
      warningsFold(report.warnings, page),
    ];
    const closing = footer(report, page);
    if (isSmallAndSafe(report) && rows > 0) {
      const details = paragraphs([table, reached, credit(report.couplings), drawn, ...evidence, closing]);
      const gist = [gistOf(report, changes.leading, page), tests].filter(Boolean).join('<br>');
      return paragraphs([
        headline,
        gist,
        bumps.leading,
        notes,
        ...doubts,
        fold(drawn ? 'Risk table and graph' : 'Risk table', details),
      ]);
    }
    return paragraphs([
      headline,
      ...findings.leading.map((finding) => findingBlock(finding, page)),
      acceptedBlock(report.accepted, page),
      table,
      bumps.leading,
      [tests, reached, rows > 0 && credit(report.couplings)].filter(Boolean).join('<br>'),
      drawn,
      notes,
      ...evidence,
      ...doubts,
      closing,
    ]);
  };
  return withinBytes(write, [`${headline}\n\nThe rest is left out for length.`, verdict], maxBytes);
}

/** Nearly all of a library is behind some public import, so only a changed symbol's own is news. */
function withOwnExports(change: Change): Change {
  const entryPoints = change.entryPoints.filter(
    (entry) => entry.kind !== 'export' || symbolKey(entry) === symbolKey(change),
  );
  return { ...change, entryPoints };
}

/** A small change in one line. */
function gistOf({ testCount }: Report, changes: Change[], page: Page): string {
  const items = changes.map((change) => {
    const gap =
      describeUncovered(change) || (isUntested(change, testCount) && !change.compatible ? 'no test reaches it' : '');
    const whole = wholeOf(change);
    const around = whole === undefined ? '' : ` in ${prose(code(shorten(whole, LONGEST_IN_A_LINE)))}`;
    return `${changeLink(change, page, LONGEST_IN_A_LINE)}${around} (${prose(shorten([whatChanged(change), describePossibleCallers(change), gap].filter(Boolean).join('; '), 240))})`;
  });
  const callers = distinctBy(changes.flatMap(callersToRead), symbolKey);
  const links = distinctBy(callers, symbolLabel)
    .slice(0, 2)
    .map((caller) => placeLink(caller, page, shorten(symbolLabel(caller), LONGEST_IN_A_LINE)));
  const more = callers.length > links.length ? [`${callers.length - links.length} more`] : [];
  return `Low risk: ${listOf(items)}${callers.length > 0 ? `, used by ${listOf([...links, ...more])}` : ''}.`;
}

function testsLine(report: Report, page: Page): string {
  const files = testsToRead(report);
  const names = distinctNames(files);
  const links = files.map((file) => placeLink({ file, line: 0 }, page, names.get(file)));
  return files.length > 0 ? `**Tests to read:** ${links.join(', ')}. ${prose(describeTestEdits(report, names))}` : '';
}

function deletedTestsLine({ deletedTests }: Report): string {
  const names = distinctNames(deletedTests);
  const listed = listOf(
    deletedTests.map((file) => code(shorten(names.get(file) ?? file, LONGEST_IN_A_LINE))),
    5,
  );
  return deletedTests.length > 0 ? `**Deleted ${deletedTests.length > 1 ? 'tests' : 'test'}:** ${prose(listed)}.` : '';
}

function credit(couplings: CouplingDelta[]): string {
  const improvements = couplings.filter(({ improvement }) => improvement).map(describeImprovement);
  return improvements.length > 0 ? `🌱 **Improves the design:** ${prose(listOf(improvements, 2))}.` : '';
}

function graphBlock(report: Report): string {
  const diagram = drawImpact(report);
  if (diagram.edges.length === 0) return '';
  return `\`\`\`mermaid\n${writeFlowchart(diagram)}\`\`\`\n\n<sub>${legendOf(diagram)}</sub>`;
}

function footer({ base, head }: Report, { links: { repositoryUrl }, detailsUrl }: Page): string {
  const revision = (id: string) =>
    isCommit(id)
      ? link(`\`${revisionLabel(id)}\``, repositoryUrl && `${repositoryUrl}/commit/${id}`)
      : revisionLabel(id);
  const more = detailsUrl ? ` · ${link('Full report', detailsUrl)}` : '';
  return `<sub>Analysed ${revision(head)} against ${revision(base)}${more}</sub>`;
}
