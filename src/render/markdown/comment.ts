import { listOf } from '../../report/phrases';
import type { CouplingDelta, Report } from '../../report/report';
import { isCommit, linkTarget } from '../links';
import { writeFlowchart } from '../mermaid/flowchart';
import { drawImpact, legendOf } from '../mermaid/impact-diagram';
import type { RenderOptions } from '../options';
import { describeOthers, splitChanges } from '../wording/changes';
import { describeImprovement } from '../wording/couplings';
import { describeVerdict, headlineFacts, revisionLabel } from '../wording/headline';
import { describeEntryPoints, outsideCallers } from '../wording/symbols';
import { fold, limited, link, paragraphs, withinBytes, type Page } from './blocks';
import { blindSpotsFold, callersFold, couplingsFold, ownersFold, testsFold, warningsFold } from './details';
import { prose } from './escape';
import { acceptedBlock, findingBlock, findingsFold, splitFindings } from './findings';
import { riskTable } from './risk-table';

const ICONS = { pass: '✅', warn: '⚠️', fail: '❌' };

/** With less room than this for each list, the graph gives way to the rows. */
const ROWS_BESIDE_GRAPH = 3;

export function renderComment(report: Report, { repositoryUrl, detailsUrl, maxBytes }: RenderOptions): string {
  const verdict = `${ICONS[report.verdict]} **Counterweight ${describeVerdict(report)}**`;
  const headline = [verdict, ...headlineFacts(report)].join(' · ');
  const changes = splitChanges(report.changes);
  const callers = outsideCallers(report.changes);
  const entryPoints = describeEntryPoints(report.changes, 3);
  const graph = graphBlock(report);

  const write = (rows: number) => {
    const page: Page = { links: linkTarget(report, repositoryUrl), rows, detailsUrl };
    const findings = splitFindings(report.findings, page);
    const others = [...changes.leading.slice(rows), ...changes.others];
    return paragraphs([
      headline,
      ...findings.leading.map((finding) => findingBlock(finding, page)),
      acceptedBlock(report.accepted, page),
      rows > 0 && credit(report.couplings),
      riskTable(changes.leading.slice(0, rows), report.testCount, page),
      rows > 0 && entryPoints !== '' && `**Entry points affected:** ${prose(entryPoints)}.`,
      rows >= ROWS_BESIDE_GRAPH && graph,
      findingsFold(findings.others, findings.leading.length > 0, page),
      fold(
        describeOthers(others),
        limited(others, page, (shown) => riskTable(shown, report.testCount, page)),
      ),
      callersFold(callers, page),
      couplingsFold(report, page),
      testsFold(report, page),
      ownersFold(report.owners, page),
      // Where nothing else was seen, the blind spots are all there is to know about the pass.
      blindSpotsFold(report.blindSpots, report.changes.length === 0, page),
      warningsFold(report.warnings, page),
      footer(report, page),
    ]);
  };
  return withinBytes(write, [`${headline}\n\nThe rest is left out for length.`, verdict], maxBytes);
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
