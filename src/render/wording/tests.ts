import { sortBy } from '../../collections';
import { code, count, listOf } from '../../report/phrases';
import type { Report } from '../../report/report';
import { trail } from './symbols';

export interface AffectedTest {
  file: string;
  /** How it reaches a change. Empty for a test that is itself changed, or affected only as all are. */
  way: string;
}

/** The closest first, and then by the length of their way to the change. */
export function nearestTests({
  affectedTests,
  closestTests,
  testPaths,
}: Pick<Report, 'affectedTests' | 'closestTests' | 'testPaths'>): AffectedTest[] {
  const paths = new Map(testPaths.map(({ file, path }) => [file, path.filter((step) => step !== file)]));
  return sortBy(
    affectedTests,
    (file) => closestTests.indexOf(file) + 1 || Infinity,
    (file) => paths.get(file)?.length ?? Infinity,
  ).map((file) => {
    const path = paths.get(file) ?? [];
    return { file, way: path.length > 0 ? `reaches ${trail(path)}` : '' };
  });
}

const MOST_TO_READ = 3;

/** The closest tests that bear on some change, or that are edited. Others are only likely homes for new cases. */
export function testsToRead({ closestTests, editedTests, changes }: Report): string[] {
  const bearing = new Set(changes.flatMap((change) => (change.compatible ? [] : change.closestTests)));
  const files = closestTests.filter((file) => bearing.has(file) || editedTests.includes(file));
  return bearing.size > 0 ? files.slice(0, MOST_TO_READ) : [];
}

/** Whether the change touches the tests to read. `names` shortens their paths. */
export function describeTestEdits(report: Report, names?: Map<string, string>): string {
  const { editedTests } = report;
  const files = testsToRead(report);
  const edited = files.filter((file) => editedTests.includes(file));
  if (editedTests.length === 0) return 'No test was edited.';
  if (edited.length === files.length) return files.length > 1 ? 'All were edited.' : 'It was edited.';
  if (edited.length > 0) return `Edited: ${listOf(edited.map((file) => code(names?.get(file) ?? file)))}.`;
  return `Not edited; ${count(editedTests.length, 'other test file was', 'other test files were')}.`;
}
