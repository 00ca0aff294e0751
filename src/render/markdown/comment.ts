import { code, listOf } from '../../report/phrases';
import type { Change, Report } from '../../report/report';
import { isCommit, linkTarget } from '../links';
import { writeFlowchart } from '../mermaid/flowchart';
import { drawImpact, legendOf, repeatsTable } from '../mermaid/impact-diagram';
import type { RenderOptions } from '../options';
import { countBreaking } from '../wording/contracts';
import { describeImprovements } from '../wording/couplings';
import { describeVerdict, headlineFacts, revisionLabel } from '../wording/headline';
import { distinctNames } from '../wording/paths';
import { describeOthers, isSmallAndSafe, splitChanges } from '../wording/rows';
import { shorten } from '../wording/sentence';
import { describeEntryPoints, symbolKey } from '../wording/symbols';
import { describeTestEdits, testsToRead } from '../wording/tests';
import { fold, limited, link, paragraphs, placeLink, withinBytes, type Page } from './blocks';
import { bumpBlocks } from './bumps';
import { breakingBlock, contractLines } from './contracts';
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
import { clientsLine, gistOf, usersLine } from './gist';
import { riskTable } from './risk-table';

const ICONS = { pass: '✅', warn: '⚠️', fail: '❌' };
/** With less room than this for each list, the graph gives way to the rows. */
const ROWS_BESIDE_GRAPH = 3;
const LONGEST_IN_A_LINE = 60;

export function renderComment(report: Report, { repositoryUrl, detailsUrl, maxBytes }: RenderOptions): string {
  const verdict = `${iconOf(report)} **Counterweight ${describeVerdict(report)}**`;
  const headline = [verdict, ...headlineFacts(report)].join(' · ');
  const changes = splitChanges(report.changes);
  const entryPoints = describeEntryPoints(report.changes.map(withOwnExports), 3);
  const graph = graphBlock(report);

  const write = (rows: number) => {
    const page: Page = { links: linkTarget(report, repositoryUrl), rows, detailsUrl };
    const findings = splitFindings(report.findings, page);
    const others = [...changes.leading.slice(rows), ...changes.others];
    const table = riskTable(changes.leading.slice(0, rows), report, page);
    const tests = rows > 0 && [testsLine(report, page), deletedTestsLine(report)].filter(Boolean).join('<br>');
    const clients = clientsLine(report.changes, page);
    const reached =
      rows > 0 && [entryPoints && `**Reaches** ${prose(entryPoints)}.`, clients].filter(Boolean).join(' ');
    const drawn = rows >= ROWS_BESIDE_GRAPH && graph;
    const bumps = bumpBlocks(report, page);
    const notes = findingsFold(findings.others, findings.leading.length > 0, page);
    const evidence = [
      fold(
        describeOthers(others),
        limited(others, page, (shown) => riskTable(shown, report, page)),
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
      const details = paragraphs([table, reached, drawn, ...evidence, closing]);
      const users = usersLine(report.changes, page);
      return paragraphs([
        [verdict, 'low risk', ...headlineFacts(report, { withCallers: users + clients === '' })].join(' · '),
        contractLines(report, page),
        gistOf(report, changes.leading, page),
        [users, clients, tests].filter(Boolean).join(' '),
        credit(report),
        bumps.leading,
        notes,
        ...doubts,
        fold(drawn ? 'Risk table and graph' : 'Risk table', details),
      ]);
    }
    return paragraphs([
      headline,
      breakingBlock(report, page),
      ...findings.leading.map((finding) => findingBlock(finding, page)),
      acceptedBlock(report.accepted, page),
      contractLines(report, page),
      table,
      bumps.leading,
      [tests, reached, rows > 0 && credit(report)].filter(Boolean).join('<br>'),
      drawn,
      notes,
      ...evidence,
      ...doubts,
      closing,
    ]);
  };
  return withinBytes(write, [`${headline}\n\nThe rest is left out for length.`, verdict], maxBytes);
}

function iconOf(report: Report): string {
  if (report.verdict !== 'pass') return ICONS[report.verdict];
  return countBreaking(report) > 0 ? ICONS.warn : report.nothingAnalysed ? '❔' : ICONS.pass;
}

/** Nearly all of a library is behind some public import, so only a changed symbol's own is news. */
function withOwnExports(change: Change): Change {
  const entryPoints = change.entryPoints.filter(
    (entry) => entry.kind !== 'export' || symbolKey(entry) === symbolKey(change),
  );
  return { ...change, entryPoints };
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

function credit(report: Report): string {
  const improvements = describeImprovements(report);
  return improvements.length > 0 ? `🌱 **Improves the design:** ${prose(listOf(improvements, 2))}.` : '';
}

function graphBlock(report: Report): string {
  const diagram = drawImpact(report);
  if (repeatsTable(diagram, report)) return '';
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
