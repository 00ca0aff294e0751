import { distinct, sortBy } from '../../collections';
import { code, count, listOf } from '../../report/phrases';
import type { Report } from '../../report/report';
import { trail } from './symbols';

export interface AffectedTest {
  file: string;
  /** How it may reach a change. Empty for a test that is itself changed, or affected only as all are. */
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
    return { file, way: path.length > 0 ? `may reach ${trail(path)}` : '' };
  });
}

const MOST_TO_READ = 3;

/**
 * The tests that are seen to run a change, and those that are edited and may. The report's other closest tests are only
 * likely homes for new cases.
 */
export function testsToRead({ closestTests, editedTests, changes }: Report): string[] {
  const noticeable = changes.filter(({ compatible }) => !compatible);
  const running = new Set(noticeable.flatMap((change) => change.closestTests));
  const isOwn = (file: string): boolean =>
    editedTests.includes(file) && noticeable.some(({ tests }) => tests.includes(file));
  const files = closestTests.filter((file) => running.has(file) || isOwn(file));
  return distinct([...files, ...noticeable.flatMap((change) => change.closestTests.slice(0, 1))]).slice(
    0,
    MOST_TO_READ,
  );
}

/** Whether the change touches the tests to read. `names` shortens their paths. */
export function describeTestEdits(report: Report, names?: Map<string, string>): string {
  const { editedTests, editedBesideTests, deletedTests } = report;
  const files = testsToRead(report);
  const edited = files.filter((file) => editedTests.includes(file));
  if (editedTests.length === 0 && editedBesideTests.length > 0)
    return `Not edited; ${count(editedBesideTests.length, 'helper or data file of tests was', 'helper or data files of tests were')}.`;
  if (editedTests.length === 0) return deletedTests.length > 0 ? 'Not edited.' : 'No test was edited.';
  if (edited.length === files.length) return files.length > 1 ? 'All were edited.' : 'It was edited.';
  if (edited.length > 0) return `Edited: ${listOf(edited.map((file) => code(names?.get(file) ?? file)))}.`;
  return `Not edited; ${count(editedTests.length, 'other test file was', 'other test files were')}.`;
}
