// The checks for a file that holds too much.
import { distinct, groupBy, sortBy } from '../collections';
import { STRENGTH } from '../coupling/balance';
import type { Coupling } from '../coupling/couplings';
import { VOLATILITY } from '../coupling/volatility';
import { folderOf, nameOf, stemOf } from '../git/paths';
import type { Link } from '../graph/link';
import { code, count, listOf } from '../report/phrases';
import { MODULE } from '../source/parsed-file';
import { branchesIn, measureFile } from './files';
import type { Check, Survey } from './survey';

const HOTSPOT = { branches: 50, inOneFunction: 20 };
const GOD = { lines: 1000, dependents: 10, dependencies: 15, called: 8 };
const UTILITY = { name: /^_?(?:utils?|utilit(?:y|ies)|helpers?|common|misc|shared)$/i, symbols: 10, dependents: 15 };

/** Code that is hard to follow costs most where it must often be changed. */
export const hotspots: Check = (survey) =>
  survey.files.flatMap((file) => {
    if (survey.churn.observed(file) < VOLATILITY.volatile) return [];
    const { commits, branches } = measureFile(survey, file);
    const [worst, ...others] = branchesIn(survey.graph, file).filter((each) => each.branches >= HOTSPOT.inOneFunction);
    if (!worst || branches < HOTSPOT.branches) return [];
    const [first, ...next] = [worst, ...others.slice(0, 2)].map(
      ({ name, branches }) => `${name === MODULE ? 'the top-level code' : code(name)} (${branches} branches)`,
    );
    return {
      weight: Math.min(95, 10 + 8 * Math.log2((commits * branches) / 100)),
      file,
      line: worst.line,
      message: `This file changed ${commits} times in six months and holds ${branches} branches, so hard code is edited often.`,
      fix: `Split ${first} into smaller functions${next.length > 0 ? `, then ${listOf(next)}` : ''}.`,
      related: [],
      size: branches,
    };
  });

export const godModules: Check = (survey) =>
  survey.files.flatMap((file) => {
    if (survey.entering(file).length < GOD.dependents || survey.leaving(file).length < GOD.dependencies) return [];
    const { lines, dependents, dependencies } = measureFile(survey, file);
    // A file of shared types names much and runs little.
    const called = survey.leaving(file).filter(({ score }) => score.strength >= STRENGTH.functional);
    if (lines < GOD.lines || called.length < GOD.called) return [];
    return {
      weight: Math.min(80, 35 + 10 * Math.log2(lines / GOD.lines)),
      file,
      line: 1,
      message: `This file has ${lines} lines, depends on ${dependencies} files and is used by ${dependents}, so changes on one side pass through it to the other.`,
      fix: splitFor(survey, file, called),
      related: [],
    };
  });

/** The few declarations that alone need most of a file's dependencies take those with them when they leave. */
function splitFor(survey: Survey, file: string, called: Coupling[]): string {
  const needs = called.map(({ to, links }) => ({ to, users: distinct(links.map(({ from }) => from.symbol)) }));
  const [best] = sortBy(
    needs
      .filter(
        ({ users }) => users.length <= 8 && !users.some((user) => user === MODULE || user.endsWith('.constructor')),
      )
      .map(({ users }) => ({ users, taken: needs.filter((need) => need.users.every((user) => users.includes(user))) })),
    ({ taken }) => -taken.length,
    ({ users }) => -users.length,
  );
  if (!best)
    return `Move ${code(branchesIn(survey.graph, file)[0]?.name ?? file)}, its most complex part, to a file of its own.`;
  const [verb, it] = best.users.length > 1 ? ['use', 'them'] : ['uses', 'it'];
  return `Only ${listOf(best.users.map(code))} ${verb} ${listOf(best.taken.map(({ to }) => code(to)))}: move ${it} to a new file, and this one loses ${count(best.taken.length, 'dependency', 'dependencies')}.`;
}

export const utilityModules: Check = (survey) =>
  survey.files.flatMap((file) => {
    const entering = survey.entering(file);
    const name = stemOf(file) === 'index' ? nameOf(folderOf(file)) : stemOf(file);
    if (!UTILITY.name.test(name) || entering.length < UTILITY.dependents) return [];
    const used = [
      ...groupBy(
        entering.flatMap(({ links }) => links),
        ({ to }) => to.symbol,
      ),
    ];
    if (used.length < UTILITY.symbols) return [];
    return {
      weight: Math.min(50, 15 + 3 * Math.log2((entering.length * used.length) / 100)),
      file,
      line: 1,
      message: `${entering.length} files take ${used.length} different things from this catch-all, so a change to any one touches a file that they all import.`,
      fix: rehomeFor(survey, file, used),
      related: [],
    };
  });

function rehomeFor({ graph }: Survey, file: string, used: [string, Link[]][]): string {
  const lone = used.flatMap(([symbol, links]) => {
    const [user, ...others] = distinct(links.map(({ from }) => from.file));
    const isFree = graph.likelyUsersOf({ file, symbol }).every((each) => each.file === user);
    return user !== undefined && others.length === 0 && isFree && graph.publicNamesOf({ file, symbol }).length === 0
      ? { symbol, user }
      : [];
  });
  const [[user, its] = []] = sortBy(
    groupBy(lone, (each) => each.user),
    ([, group]) => -group.length,
  );
  if (user && its)
    return `Move what has a single user to that user: ${listOf(its.map(({ symbol }) => code(symbol)))} to ${code(user)}${lone.length > its.length ? `, and ${lone.length - its.length} more likewise` : ''}.`;
  const busiest = sortBy(used, ([, links]) => -links.length).slice(0, 3);
  return `Split it by subject, starting with the most used: ${listOf(busiest.map(([symbol]) => code(symbol)))}.`;
}
