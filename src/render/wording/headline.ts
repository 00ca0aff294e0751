import { exposedCallers } from '../../report/exposure';
import { count, listOf } from '../../report/phrases';
import type { CitedCommit, Report } from '../../report/report';
import { isCommit } from '../links';
import { bumpsOf, countBumps } from './bumps';
import { isUntested } from './changes';
import { countBreaking } from './contracts';
import { directCallers, possibleCallers } from './symbols';
import { tally } from './tally';

const NOTABLE_SHIFT = 1;
const FEW_TESTS = 10;

export function describeVerdict({ verdict, findings, nothingAnalysed }: Report): string {
  if (nothingAnalysed && verdict === 'pass') return 'could not analyse this change';
  const totals = (['error', 'warning'] as const).flatMap((severity) => {
    const total = findings.filter((finding) => finding.severity === severity).length;
    return total > 0 ? count(total, severity) : [];
  });
  return (verdict === 'fail' ? 'failed' : 'passed') + (totals.length > 0 ? ` with ${listOf(totals)}` : '');
}

/** What follows the verdict on the first line. */
export function headlineFacts(report: Report, { withCallers = true } = {}): string[] {
  const { changes, blindSpots, leftOut } = report;
  const breaking = countBreaking(report);
  return [
    breaking > 0 ? count(breaking, 'breaking change') : '',
    describeBalance(report),
    changes.length > 0 ? `${count(changes.length, 'symbol')} changed` : describeNoChange(report),
    countBumps(report),
    withCallers ? describeCallers(report) : '',
    describeTests(report),
    blindSpots.length > 0 ? count(blindSpots.length, 'blind spot') : '',
    leftOut.length > 0
      ? `${count(leftOut.length, 'file')} left out (${tally(leftOut.map(({ reason }) => reason))
          .map(([reason]) => reason)
          .join(', ')})`
      : '',
  ].filter(Boolean);
}

function describeCallers({ changes }: Report): string {
  if (changes.length === 0) return '';
  if (changes.every(({ compatible }) => compatible)) return 'no caller can notice';
  const [direct, exposed] = [directCallers(changes).length, exposedCallers(changes).length];
  const possible = possibleCallers(changes).length;
  if (direct + exposed === 0 && possible > 0) return `${count(possible, 'possible caller')} outside the diff`;
  // The callers of a function inside a symbol are not sought.
  if (direct + exposed === 0 && changes.some(({ within }) => within.length > 0)) return '';
  if (direct + exposed === 0)
    return `no direct callers ${changes.some(({ unseenIn }) => unseenIn) ? 'seen ' : ''}outside the diff`;
  if (exposed === 0) return `${count(direct, 'direct caller')} outside the diff`;
  return `${direct > exposed ? `${exposed} of ${direct} callers` : count(exposed, 'caller')} outside the diff will notice`;
}

function describeNoChange(report: Report): string {
  const { files, blindSpots, nothingAnalysed } = report;
  if (nothingAnalysed) return '';
  if (blindSpots.length > 0) return 'no changed symbol seen';
  if (files.source > 0) return 'no symbol changed';
  return bumpsOf(report).length > 0 ? '' : 'no source file changed';
}

/** The mean drifts with every import, so it speaks only if it moves far, or a coupling fails or is mended. */
function describeBalance({ balance: { before, after, delta }, couplings }: Report): string {
  const matters =
    Math.abs(delta ?? 0) >= NOTABLE_SHIFT || couplings.some(({ regression, improvement }) => regression || improvement);
  if (after === null || delta === 0 || !matters) return '';
  return `coupling balance ${before === null ? '' : `${before.toFixed(1)} → `}${after.toFixed(1)} of 10`;
}

/** That most tests are affected tells a reviewer nothing. */
function describeTests(report: Report): string {
  const { affectedTests, testCount, runAllTests, changes } = report;
  const { length } = affectedTests;
  if (testCount === 0) return '';
  if (runAllTests.length > 0) return 'run all tests';
  const isNews = bumpsOf(report).length > 0 || changes.some((change) => isUntested(change, testCount));
  if (length === 0) return isNews && changes.every(({ unseenIn }) => !unseenIn) ? 'no test is affected' : '';
  return length > FEW_TESTS && 2 * length > testCount ? '' : `${length} of ${count(testCount, 'test file')} affected`;
}

export function revisionLabel(revision: string): string {
  if (isCommit(revision)) return revision.slice(0, 7);
  return revision === 'staged' ? 'the staged files' : 'the working tree';
}

/** To follow a message, where the format has no links. */
export const citationOf = (commits: CitedCommit[] = []): string =>
  commits.length > 0 ? ` See ${commits.map(({ id }) => revisionLabel(id)).join(', ')}.` : '';
