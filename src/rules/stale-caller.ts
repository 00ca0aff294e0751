import type { Diff } from '../change/diff';
import { distinct, memoize, sortBy } from '../collections';
import type { Graph } from '../graph/graph';
import type { SymbolId } from '../graph/symbol-id';
import { type User, ownerOf } from '../graph/users';
import { code, count } from '../report/phrases';
import type { Arity } from '../source/parsed-file';
import { uncheckedLines } from '../source/typescript/directives';
import { acceptedReason } from './accepts';
import { type ArityChange, admits, findArityChanges } from './arity-changes';
import type { Observation, Rule } from './rule';

export const staleCaller: Rule = ({ diff }) => {
  const { head } = diff;
  const isUntouched = untouchedFinder(diff);
  return findArityChanges(diff).flatMap((change) => {
    const stale = sortBy(
      callsOf(head, change.target).filter((user) => {
        const passed = user.occurrence.argumentCount;
        return passed !== undefined && admits(change.was, passed) && !admits(change.is, passed) && isUntouched(user);
      }),
      // An accept at one call must not stand for the others.
      ({ file, occurrence }) => Number(acceptedReason(head, file, [occurrence.line]) !== undefined),
      ({ file }) => Number(!head.isReported(file)),
      ({ file }) => file,
      ({ occurrence }) => occurrence.line,
    );
    const [first, ...others] = stale;
    return first ? describe(change, first, others) : [];
  });
};

function describe({ target, is }: ArityChange, { file, occurrence }: User, others: User[]): Observation {
  const passed = occurrence.argumentCount ?? 0;
  const name = target.symbol === 'default' ? `The default export of ${code(target.file)}` : code(target.symbol);
  const files = count(distinct(others.map((other) => other.file)).length, 'file');
  const more =
    others.length > 0
      ? ` ${count(others.length, 'more call')} in ${files} ${others.length > 1 ? 'are' : 'is'} out of date too.`
      : '';
  return {
    file,
    line: occurrence.line,
    message: `${name} now ${demandOf(is, passed)}, but this call still passes ${passed}.${more}`,
    fix: is.every(({ min }) => passed < min)
      ? `Pass the new argument, or give it a default in ${code(target.file)}.`
      : `Update the call to match ${code(target.symbol)} in ${code(target.file)}.`,
  };
}

function demandOf(arities: Arity[], passed: number): string {
  const [least, most] = [Math.min(...arities.map(({ min }) => min)), Math.max(...arities.map(({ max }) => max))];
  if (passed < least) return `needs ${count(least, 'argument')}`;
  if (passed <= most) return `has no form with ${count(passed, 'argument')}`;
  return most === 0 ? 'takes no arguments' : `takes at most ${count(most, 'argument')}`;
}

/** Tests are not callers, but a test that no longer compiles is broken all the same. */
function callsOf(graph: Graph, target: SymbolId): User[] {
  const { member, kind } = graph.declarationOf(target) ?? {};
  const path = member && kind !== 'constructor' ? member.name : '';
  const inTests = graph
    .mentionsIn(
      { file: target.file, symbol: member?.holder ?? target.symbol },
      (file) => graph.codebase.roleOf(file) === 'test',
    )
    .filter(({ rest, enclosing }) => rest.join('.') === path && !enclosing)
    .map(({ file, reference }): User => ({ file, occurrence: reference, certainty: 'named' }));
  return [...graph.usersOf(target).filter(({ certainty }) => certainty === 'named'), ...inTests];
}

/** Whether the line of a call stood at base, with no directive that expects an error there. */
function untouchedFinder(diff: Diff): (user: User) => boolean {
  const linesOf = memoize((file: string) => diff.head.codebase.textOf(file).split('\n'));
  const uncheckedIn = memoize((file: string) => uncheckedLines(diff.head.codebase.textOf(file)));
  return (user) => {
    const { line } = user.occurrence;
    const text = linesOf(user.file)[line - 1] ?? '';
    const oldFile = diff.atBase(ownerOf(user))?.file ?? diff.fileAtBase(user.file);
    return (
      oldFile !== undefined &&
      !uncheckedIn(user.file).has(line) &&
      !/\bas any\b/.test(text) &&
      diff.base.codebase.textOf(oldFile).includes(text.trim())
    );
  };
}
