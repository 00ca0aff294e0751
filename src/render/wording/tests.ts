import { sortBy } from '../../collections';
import type { Report } from '../../report/report';
import { trail } from './symbols';

export interface AffectedTest {
  file: string;
  /** How it reaches a change. Empty for a test that is itself changed, or affected only as all are. */
  way: string;
}

/** The nearer a test is to the change, the likelier it is to be about it. */
export function nearestTests({
  affectedTests,
  testPaths,
}: Pick<Report, 'affectedTests' | 'testPaths'>): AffectedTest[] {
  const paths = new Map(testPaths.map(({ file, path }) => [file, path.filter((step) => step !== file)]));
  return sortBy(affectedTests, (file) => paths.get(file)?.length ?? Infinity).map((file) => {
    const path = paths.get(file) ?? [];
    return { file, way: path.length > 0 ? `reaches ${trail(path)}` : '' };
  });
}
