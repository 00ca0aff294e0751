import { count, listOf } from '../../report/phrases';
import type { Report } from '../../report/report';
import { isCommit } from '../links';
import { outsideCallers } from './symbols';

export function describeVerdict({ verdict, findings }: Report): string {
  const totals = (['error', 'warning'] as const).flatMap((severity) => {
    const total = findings.filter((finding) => finding.severity === severity).length;
    return total > 0 ? count(total, severity) : [];
  });
  return (verdict === 'fail' ? 'failed' : 'passed') + (totals.length > 0 ? ` with ${listOf(totals)}` : '');
}

/** What follows the verdict on the first line. */
export function headlineFacts(report: Report): string[] {
  const { changes, blindSpots } = report;
  const callers = outsideCallers(changes).length;
  return [
    describeBalance(report),
    changes.length > 0 ? `${count(changes.length, 'symbol')} changed` : describeNoChange(report),
    changes.length > 0 ? `${callers > 0 ? count(callers, 'caller') : 'no callers'} outside the diff` : '',
    describeTests(report),
    blindSpots.length > 0 ? count(blindSpots.length, 'blind spot') : '',
  ].filter(Boolean);
}

function describeNoChange({ files, blindSpots }: Report): string {
  if (blindSpots.length > 0) return 'no changed symbol seen';
  return files.source === 0 ? 'no source file changed' : 'no symbol changed';
}

function describeBalance({ balance, changes }: Report): string {
  const [before, after] = [balance.before?.toFixed(1), balance.after?.toFixed(1)];
  if (after === undefined || (changes.length === 0 && before === after)) return '';
  const figures = before === undefined || before === after ? after : `${before} → ${after}`;
  return `coupling balance ${figures} of 10${before === after ? ', unchanged' : ''}`;
}

function describeTests({ affectedTests, testCount, runAllTests, changes }: Report): string {
  if (testCount === 0) return changes.length > 0 ? 'no tests found' : '';
  if (runAllTests.length > 0) return 'run all tests';
  if (changes.length === 0 && affectedTests.length === 0) return '';
  return `${affectedTests.length} of ${count(testCount, 'test file')} affected`;
}

export function revisionLabel(revision: string): string {
  if (isCommit(revision)) return revision.slice(0, 7);
  return revision === 'staged' ? 'the staged files' : 'the working tree';
}
