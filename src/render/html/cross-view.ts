import { distinct, distinctBy } from '../../collections';
import { type CrossChange, HOME, type Health } from '../../report/health';
import { code, listOf } from '../../report/phrases';
import { percent } from '../digest/health-tables';
import { describeTogether, pathAcross } from '../wording/cross-changes';
import { shortPath } from '../wording/paths';
import type { ExplorerView, Section } from './view';

const endsOf = ({ files: [from, to] }: CrossChange) => ({
  from: { file: pathAcross(from) },
  to: { file: pathAcross(to) },
});

const describe = (pair: CrossChange): string =>
  `Changed together in ${describeTogether(pair)} (degree ${percent(pair.degree)}), such as ${listOf(pair.examples.map(code))}.`;

/** What `--with` adds to the page. Each other repository is drawn as one module. */
export function crossView({ crossChanges = [], files }: Health): Pick<ExplorerView, 'modules' | 'files' | 'edges'> & {
  section: Section;
} {
  const graded = new Set(files.map(({ path }) => path));
  const ends = distinctBy(
    crossChanges.flatMap((pair) => pair.files),
    pathAcross,
  ).filter((end) => end.repository !== HOME || !graded.has(end.file));
  return {
    section: {
      title: 'Changed together across repositories',
      items: crossChanges.map((pair) => ({
        title: pair.files
          .map((end) => code(end.repository === HOME ? shortPath(end.file) : pathAcross(end)))
          .join(' and '),
        sentences: [describe(pair)],
        target: endsOf(pair),
      })),
    },
    modules: distinct(ends.map(({ repository }) => repository))
      .filter((path) => path !== HOME)
      .map((path) => ({ path, highlight: 'another repository' })),
    files: ends.map((end) => ({ path: pathAcross(end), module: end.repository, elsewhere: end.repository !== HOME })),
    edges: crossChanges.map((pair) => ({ ...endsOf(pair), mark: 'together', evidence: [] })),
  };
}
