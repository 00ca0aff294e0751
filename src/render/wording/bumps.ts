import { distinct, sortBy } from '../../collections';
import { code, count, listOf } from '../../report/phrases';
import type { Bump, Report } from '../../report/report';
import { isEarlyMinor, isMajor } from '../../report/versions';
import { shorten } from './sentence';
import { symbolLabel } from './symbols';
import { tally } from './tally';

const LONGEST_VERSION = 24;

/** A report that an earlier release saved has none. */
export const bumpsOf = ({ dependencies = [] }: Partial<Report>): Bump[] => dependencies;

/** "3 third-party packages changed (1 major)". Indirect ones count only where there are no others. */
export function countBumps(report: Report): string {
  const bumps = bumpsOf(report);
  const direct = bumps.filter((bump) => bump.direct);
  const names = (some: Bump[]): number => distinct(some.map(({ name }) => name)).length;
  const major = names(direct.filter(isMajor));
  if (direct.length === 0) return bumps.length > 0 ? `${count(names(bumps), 'indirect package')} changed` : '';
  return `${count(names(direct), 'third-party package')} changed${major > 0 ? ` (${major} major)` : ''}`;
}

export function describeStep({ from, to }: Bump): string {
  const [before, after] = [from, to].map((version) => code(shorten(version ?? '', LONGEST_VERSION)));
  if (from === null || to === null) return from === null ? `added, ${after}` : `removed, ${before}`;
  return from === to ? `${after}, with other content` : `${before} → ${after}`;
}

export const sizeOfStep = (bump: Bump): string =>
  isMajor(bump) ? 'major' : bump.direct && isEarlyMinor(bump) ? '0.x, may break' : '';

/** Those that name the package itself; failing that, those of the packages above it. */
export function nearestUsers({ name, users }: Bump): Bump['users'] {
  const own = users.filter(({ via }) => via === name);
  return sortBy(own.length > 0 ? own : users, ({ symbol }) => Number(symbol === '<module>'));
}

/** What is taken from the package itself, the most used first. */
export function describeNames({ name, users }: Bump, most: number): string {
  const taken = tally(users.flatMap(({ via, names }) => (via === name ? names : [])));
  const names = sortBy(taken, ([, times]) => -times).map(([each]) => each);
  return listOf(
    names.map((each) => (each === 'default' ? 'the default export' : code(shorten(each, 40)))),
    most,
  );
}

export function describeVia(bump: Bump): string {
  const used = distinct(nearestUsers(bump).map(({ via }) => via));
  if (used.includes(bump.name) || (bump.direct && used.length === 0) || bump.via.length === 0) return '';
  return `through ${listOf((used.length > 0 ? used : bump.via).map(code))}`;
}

/** In one line. */
export function describeBump(bump: Bump): string {
  const users = nearestUsers(bump).map((user) => code(symbolLabel(user)));
  const [size, names] = [sizeOfStep(bump), describeNames(bump, 5)];
  return [
    `${code(bump.name)} ${describeStep(bump)}${size && ` (${size})`}`,
    [users.length > 0 && `used by ${listOf(users)}`, describeVia(bump)].filter(Boolean).join(' '),
    names && `for ${names}`,
  ]
    .filter(Boolean)
    .join(', ');
}
