import { distinct, groupBy, sortBy } from '../collections';
import { meanBalance } from '../coupling/balance';
import { isWithin } from '../git/paths';
import type { ModuleHealth } from '../report/health';
import { code, listOf } from '../report/phrases';
import { exportsOf } from './dead-exports';
import { clustersOf } from './groups';
import type { Check, Survey } from './survey';

const LEAST_FILES = 5;
const LOW_COHESION = 0.5;
const ROUTED = /(?:^|\/)(?:pages|routes|app)$/;

const share = (part: number, whole: number): number => Math.round((100 * part) / whole) / 100;

/** A module's files in groups that use one another, largest first. A barrel relates nothing, and is left out. */
function relatedGroups({ graph, leaving }: Survey, files: string[]): string[][] {
  const members = new Set(files.filter((file) => graph.codebase.parse(file)?.outline.declarations.size));
  const inner = [...members].flatMap(leaving).filter(({ to }) => members.has(to));
  return clustersOf(
    [...members],
    inner.map(({ from, to }) => [from, to]),
  );
}

const cohesionOf = (groups: string[][]): number => share(groups[0]?.length ?? 1, groups.flat().length || 1);

/** The most connected first. */
export function measureModules(survey: Survey): ModuleHealth[] {
  const modules = [...groupBy(survey.files, survey.moduleAt)].map(([path, files]) => {
    const outside = (others: string[]): number =>
      distinct(others).filter((file) => survey.moduleAt(file) !== path).length;
    const leaving = files.flatMap(survey.leaving);
    const afferent = outside(files.flatMap(survey.entering).map(({ from }) => from));
    const efferent = outside(leaving.map(({ to }) => to));
    return {
      path,
      files: files.length,
      afferent,
      efferent,
      instability: afferent + efferent === 0 ? null : share(efferent, afferent + efferent),
      cohesion: cohesionOf(relatedGroups(survey, files)),
      balance: meanBalance(leaving.map(({ score }) => score)),
    };
  });
  return sortBy(
    modules,
    ({ afferent, efferent }) => -afferent - efferent,
    ({ path }) => path,
  );
}

/** A folder of independent plug-ins is unrelated by design, so it is a problem only where a file has a better home. */
export const lowCohesion: Check = (survey) =>
  [...groupBy(survey.files, survey.moduleAt)].flatMap(([module, files]) => {
    const groups = relatedGroups(survey, files);
    const size = groups.flat().length;
    if (size < LEAST_FILES || cohesionOf(groups) >= LOW_COHESION) return [];
    const { packages } = survey.graph.codebase;
    const strays = groups.flatMap(([file = '', ...others]) => {
      const [home, ...more] = distinct(survey.entering(file).map(({ from }) => survey.moduleAt(from)));
      if (others.length > 0 || home === undefined || more.length > 0 || isPublic(survey, file)) return [];
      // A folder below its only user is in place, a package keeps its files, and a router would make a page of one.
      const isApart = !isWithin(home, file) && packages.of(`${home}/`) === packages.of(file) && !ROUTED.test(home);
      return isApart ? { file, home } : [];
    });
    const [first] = strays;
    if (!first) return [];
    return {
      weight: Math.min(30, 10 + 2 * strays.length),
      file: first.file,
      line: 1,
      message: `The ${size} files of ${code(module)} fall into ${groups.length} groups that do not use one another, so a reader must search among unrelated code.`,
      fix: `Move what only one other module uses: ${listOf(strays.map(({ file, home }) => `${code(file)} to ${code(`${home}/`)}`))}.`,
      related: strays.slice(1).map(({ file }) => file),
    };
  });

function isPublic({ graph }: Survey, file: string): boolean {
  return exportsOf(graph, file).some(({ name }) => graph.publicNamesOf({ file, symbol: name }).length > 0);
}
