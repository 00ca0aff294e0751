import { mkdtemp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { info, summary } from '@actions/core';
import { renderReport } from '../render/formats';
import { prose } from '../render/markdown/escape';
import { count } from '../report/phrases';
import type { Report } from '../report/report';
import { isMajor } from '../report/versions';
import { annotateEffects, annotateFindings, failStep, remark } from './annotations';
import { writeComment, type CommentPlace } from './comment';
import { NO_REPORT, reportOutputs } from './outputs';
import { reasonOf } from './reason';
import { readInput, setOutputs } from './step-values';
import { readWorkflow } from './workflow';

/** GitHub discards a summary of over 1 MiB whole. */
const MAX_SUMMARY_BYTES = 1_000_000;

const FILES = [
  { output: 'report-path', format: 'json' },
  { output: 'sarif-path', format: 'sarif' },
  { output: 'html-path', format: 'html' },
] as const;

export async function publishReport(report: Report, place: CommentPlace | undefined): Promise<void> {
  const { repositoryUrl, runUrl, temp } = readWorkflow();
  setOutputs(reportOutputs(report));
  info(await renderReport(report, 'text', { colour: false, width: 120 }));
  await writeSummary(await renderReport(report, 'markdown', { repositoryUrl, maxBytes: MAX_SUMMARY_BYTES }));
  const folder = await mkdtemp(join(temp, 'counterweight-report-'));
  for (const { output, format } of FILES) {
    await bestEffort(`The ${format} report`, async () => {
      const path = join(folder, `counterweight.${format}`);
      await writeFile(path, await renderReport(report, format, { repositoryUrl }));
      setOutputs({ [output]: path });
    });
  }
  if (place) {
    const markdown = await renderReport(report, 'markdown', { repositoryUrl, detailsUrl: runUrl });
    const hasNews = report.files.source > 0 || report.dependencies.some((bump) => bump.direct && isMajor(bump));
    const isWorthSaying = report.findings.length > 0 || (readInput('comment') === 'always' && hasNews);
    await writeComment(place, markdown, isWorthSaying);
  }
  annotateFindings(report.findings);
  annotateEffects(report);
  if (report.verdict === 'fail') failStep(gateReason(report));
}

/** A failure replaces the last verdict, which would otherwise pass for that of the new commit. */
export async function publishFailure(reason: string, place: CommentPlace | undefined): Promise<void> {
  const { runUrl } = readWorkflow();
  const markdown = [
    `### ⚠️ Counterweight could not analyse ${place ? `commit ${place.head.slice(0, 7)}` : 'this change'}`,
    prose(reason.slice(0, 2000)),
    `There is no verdict.${runUrl ? ` [See the run](${runUrl}).` : ''}`,
  ].join('\n\n');
  setOutputs({ verdict: 'fail', ...NO_REPORT });
  await writeSummary(markdown);
  if (place) await writeComment(place, markdown, false);
}

export function publishSkip(reason: string): void {
  setOutputs({ verdict: 'skipped', ...NO_REPORT });
  remark('note', `Nothing was analysed. ${reason}`);
}

function gateReason({ findings }: Report): string {
  const failOn = readInput('fail-on');
  const failing = findings.filter(({ severity }) => severity === 'error' || severity === failOn);
  const rules = [...new Set(failing.map(({ rule }) => rule))].join(', ');
  return `${count(failing.length, 'finding fails', 'findings fail')} the check (fail-on: ${failOn}): ${rules}.`;
}

function writeSummary(markdown: string): Promise<void> {
  return bestEffort('The job summary', () => summary.emptyBuffer().addRaw(markdown, true).write());
}

async function bestEffort(what: string, write: () => Promise<unknown>): Promise<void> {
  try {
    await write();
  } catch (error) {
    remark('warning', `${what} could not be written: ${reasonOf(error)}`);
  }
}
