import * as core from '@actions/core';
import { placeLabel } from '../render/links';
import { printable } from '../render/terminal-text';
import { symbolLabel } from '../render/wording/symbols';
import { describeExposure } from '../report/exposure';
import { listOf } from '../report/phrases';
import type { Finding, Report } from '../report/report';
import { RULE_CATALOGUE, type Severity } from '../report/rule-catalogue';

const MAX_CHARACTERS = 4096;
const COMMANDS = { error: core.error, warning: core.warning, note: core.notice };

/** GitHub shows a step's first ten annotations of each severity. One error is kept for the reason the step failed. */
const room: Record<Severity, number> = { error: 9, warning: 10, note: 10 };

export function remark(severity: Severity, text: string): void {
  annotate(severity, [text], { title: 'Counterweight' });
}

/** Call this after the last `remark`, so that many findings cannot crowd one out. */
export function annotateFindings(findings: Finding[]): void {
  for (const { severity, rule, file, line, message, fix } of findings) {
    const title = `${RULE_CATALOGUE[rule].title} (${rule})`;
    annotate(severity, [message, `Fix: ${fix}`], { title, file: printable(file), startLine: Math.max(line, 1) });
  }
}

/** An effect is noted on the symbol that has it: its callers stand outside the diff, where no one would see a note. */
export function annotateEffects({ changes, findings }: Report): void {
  const reported = new Set(findings.map(({ causedBy }) => causedBy && placeLabel(causedBy)));
  for (const change of changes.filter((each) => !reported.has(placeLabel(each))))
    for (const effect of change.effects.filter(({ exposed }) => exposed.length > 0)) {
      const callers = effect.exposed.map((caller) => `${symbolLabel(caller)} (${placeLabel(caller)})`);
      annotate(
        'note',
        [
          `${symbolLabel(change)}: ${effect.detail}.`,
          `${describeExposure(effect, change.callers)}: ${listOf(callers, 5)}.`,
        ],
        {
          title: 'Callers will notice',
          file: printable(change.file),
          startLine: change.line,
        },
      );
    }
}

export function failStep(reason: string): void {
  core.setFailed(fit([reason]));
}

function annotate(severity: Severity, lines: string[], properties: core.AnnotationProperties): void {
  if (room[severity]-- > 0) COMMANDS[severity](fit(lines), properties);
}

function fit(lines: string[]): string {
  const text = lines.map(printable).join('\n');
  return text.length <= MAX_CHARACTERS ? text : `${text.slice(0, MAX_CHARACTERS - 1)}…`;
}
