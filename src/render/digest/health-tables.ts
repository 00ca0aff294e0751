import { groupBy, sortBy } from '../../collections';
import type { Health } from '../../report/health';
import { code } from '../../report/phrases';
import { COST_EXPLAINED, costliest, distanceWord, strengthWord, volatilityWord } from '../wording/couplings';
import { describeTogether, pathAcross } from '../wording/cross-changes';
import { moduleLabel } from '../wording/paths';
import type { Part } from './digest';

const MOST_SUMS = 20;

export const percent = (share: number): string => `${Math.round(100 * share)}%`;

/** A row for each strength and distance that occur, and a column for each volatility. */
export function couplingTable({ couplings, minBalance }: Health): Part {
  const paces = [1, 6, 10].map(volatilityWord);
  const ordered = sortBy(
    couplings,
    ({ strength }) => -strength,
    ({ distance }) => -distance,
  );
  // Weak coupling is sound at any distance.
  const labels = ({ strength, distance }: (typeof couplings)[number]) => [
    strengthWord(strength),
    strength > 3 ? distanceWord(distance) : 'any',
  ];
  const rows = [...groupBy(ordered, (each) => labels(each).join('\0'))].map(([key, group]) => [
    ...key.split('\0'),
    ...paces.map((pace) => String(group.filter(({ volatility }) => volatilityWord(volatility) === pace).length)),
    String(group.filter(({ balance }) => balance < minBalance).length),
  ]);
  return {
    title: 'Couplings by strength, distance and volatility',
    table: {
      headings: ['Strength', 'Distance', 'Stable:', 'Active:', 'Volatile:', `Balance under ${minBalance}:`],
      rows,
    },
  };
}

export function costTable(health: Health): Part {
  return {
    title: 'Costliest couplings between folders',
    note: COST_EXPLAINED,
    table: {
      headings: ['Cost:', 'Balance:', 'File', 'Depends on'],
      rows: costliest(health).map(({ cost, balance, from, to }) => [
        cost.toFixed(1),
        String(balance),
        code(from),
        code(to),
      ]),
    },
  };
}

export function routeTable({ routes }: Health): Part {
  return {
    title: 'Routes',
    note: 'A route with no client here may still be called from outside the repository.',
    table: {
      headings: ['Route', 'File', 'Clients:'],
      rows: routes.map(({ method, path, file, clients }) => [
        code(`${method} ${path}`),
        code(file),
        String(clients.length),
      ]),
    },
  };
}

export function moduleTable({ modules }: Health): Part {
  return {
    title: 'Modules',
    note: 'Afferent: files elsewhere that use it. Efferent: files elsewhere that it uses.',
    table: {
      headings: ['Module', 'Files:', 'Afferent:', 'Efferent:', 'Instability:', 'Cohesion:', 'Balance:'],
      rows: modules.map(({ path, files, afferent, efferent, instability, cohesion, balance }) => [
        code(moduleLabel(path)),
        ...[files, afferent, efferent].map(String),
        instability?.toFixed(2) ?? '–',
        percent(cohesion),
        balance?.toFixed(1) ?? '–',
      ]),
    },
  };
}

export function coChangeTable({ coChanges }: Health): Part {
  return {
    title: 'Degree of coupling, for files with no import between them',
    table: {
      headings: ['Degree:', 'Together', 'File', 'File'],
      rows: coChanges.map(({ files, by, together, degree }) => [
        percent(degree),
        `${together} ${by}s`,
        ...files.map(code),
      ]),
    },
  };
}

export function crossChangeTable({ crossChanges }: Health): Part {
  const title = 'Changed together across repositories';
  if (!crossChanges) return { title };
  if (crossChanges.length === 0) return { title, entries: [{ title: 'No two files do so often enough to tell.' }] };
  const rows = crossChanges.map((pair) => [
    percent(pair.degree),
    describeTogether(pair),
    ...pair.files.map((end) => code(pathAcross(end))),
  ]);
  return { title, table: { headings: ['Degree:', 'Together', 'File', 'File'], rows } };
}

export function sumOfCouplingTable({ files }: Health): Part {
  const coupled = sortBy(
    files.filter(({ sumOfCoupling }) => sumOfCoupling > 0),
    ({ sumOfCoupling }) => -sumOfCoupling,
  );
  return {
    title: 'Highest sums of coupling',
    note: "Over a file's commits of six months, how many other source files changed along with it.",
    table: {
      headings: ['Sum:', 'Commits:', 'File'],
      rows: coupled
        .slice(0, MOST_SUMS)
        .map(({ sumOfCoupling, commits, path }) => [String(sumOfCoupling), String(commits), code(path)]),
    },
  };
}
