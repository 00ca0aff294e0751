// The checks for values that many files share with no parameter to show it.
import { declarationsIn } from '../change/declarations';
import { distinct, groupBy, sortBy } from '../collections';
import type { Graph } from '../graph/graph';
import type { Mention } from '../graph/users';
import { code, count, listOf } from '../report/phrases';
import { type Declaration, MODULE } from '../source/parsed-file';
import type { Check } from './survey';

const STATEFUL = new Set<Declaration['kind']>(['variable', 'data', 'computed', 'object']);
const LEAST_READERS = 3;
/** A bundler replaces these where they stand, so reading them in one place would keep dead code in the bundle. */
const BUILD_FLAGS = /^(?:NODE_ENV|MODE|DEV|PROD|SSR)$/;

/** What its own file fills in while it loads, such as a `displayName`, is constant by the time that anyone uses it. */
function isSetUp(
  graph: Graph,
  file: string,
  name: string,
  { file: user, reference: { eager, owner } }: Mention,
): boolean {
  const isPartOfIt = owner.split('.')[0] === name && graph.declarationOf({ file, symbol: owner })?.kind !== 'function';
  return user === file && (eager || owner === MODULE || isPartOfIt);
}

export const sharedState: Check = ({ graph, files, entering }) =>
  files.flatMap((file) => {
    const used = new Set(entering(file).flatMap(({ links }) => links.map(({ to }) => to.symbol.split('.')[0])));
    return declarationsIn(graph, file).flatMap((declaration) => {
      const { name, kind, line } = declaration;
      if (!STATEFUL.has(kind) || !used.has(name)) return [];
      const uses = graph
        .mentionsOf({ file, symbol: name })
        .filter((use) => graph.codebase.roleOf(use.file) === 'source' && use.reference.usage !== 'type');
      const writes = uses.filter(
        (use) => graph.isWrite({ file, symbol: name }, use) && !isSetUp(graph, file, name, use),
      );
      const writers = distinct(writes.map((use) => use.file)).sort();
      const users = distinct(uses.map((use) => use.file)).filter((user) => user !== file);
      const outsiders = writers.filter((writer) => writer !== file);
      if (writers.length === 0 || users.length < (outsiders.length > 0 ? 1 : 2)) return [];
      return {
        weight: Math.min(55, 20 + 6 * outsiders.length + 3 * Math.log2(users.length)),
        file,
        line,
        message: `${code(name)} is changed in ${listOf(writers.map(code))} and used in ${count(users.length, 'file')} besides its own, so what one sees depends on what ran before.`,
        fix:
          outsiders.length > 0
            ? `${graph.codebase.language.termsOf(file).hide(code(name))}, and give ${listOf(outsiders.map(code))} a function in this file that makes the change.`
            : `Pass ${code(name)} to ${listOf(users.map(code))} as an argument, or export a function that reads it.`,
        related: users.sort(),
      };
    });
  });

/** Each package is counted alone, as packages may not be able to share a file. */
export const scatteredEnvironment: Check = ({ graph: { codebase }, files }) => {
  const reads = files.flatMap((file) =>
    (codebase.parse(file)?.uses().environment ?? []).map((read) => ({ file, ...read })),
  );
  const groups = groupBy(
    reads.filter(({ name }) => !BUILD_FLAGS.test(name)),
    ({ file, name }) => `${codebase.packages.of(file).folder}\0${name}`,
  );
  return [...groups.values()].flatMap((group) => {
    const [home] = sortBy(group, ({ file }) => -(codebase.parse(file)?.uses().environment.length ?? 0));
    const readers = distinct(group.map(({ file }) => file));
    if (!home || readers.length < LEAST_READERS) return [];
    const others = readers.filter((file) => file !== home.file);
    return {
      weight: Math.min(45, 12 + 3 * readers.length),
      file: home.file,
      line: home.line,
      message: `${code(home.name)} is read from the environment in ${readers.length} files, each of which must know its name, form and default.`,
      fix: `Read it once, here or in a settings file, and import the value in ${listOf(others.map(code))}.`,
      related: others,
    };
  });
};
