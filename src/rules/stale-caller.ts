import { effectsOf } from '../change/effects/effects';
import type { Diff } from '../change/model';
import { distinct, memoize, sortBy } from '../collections';
import type { Graph } from '../graph/graph';
import type { SymbolId } from '../graph/symbol-id';
import { type User, ownerOf } from '../graph/users';
import { useOf } from '../impact/exposed';
import { code, count } from '../report/phrases';
import { acceptedReason, standingAccepts } from './accepts';
import type { Observation, Rule } from './rule';

export const staleCaller: Rule = ({ diff }) => {
  const { head } = diff;
  const isUntouched = untouchedFinder(diff);
  return diff.changes.flatMap((change): Observation | [] => {
    const { after: target } = change;
    const effects =
      target && head.isReported(target.file) ? effectsOf(diff, change).filter(({ faultIn }) => faultIn) : [];
    if (!target || effects.length === 0) return [];
    const [first, ...others] = sortBy(
      callsOf(head, target).flatMap((user) => {
        const use = useOf(head, user);
        const fault = effects.map(({ faultIn }) => faultIn?.(use)).find(Boolean);
        return fault && isUntouched(user) ? { file: user.file, line: user.occurrence.line, ...fault } : [];
      }),
      // An accept at one call must not stand for the others.
      ({ file, line }) => Number(acceptedReason(head, file, [line], standingAccepts(diff, file)) !== undefined),
      ({ file }) => Number(!head.isReported(file)),
      ({ file }) => file,
      ({ line }) => line,
    );
    if (!first) return [];
    const name = target.symbol === 'default' ? `The default export of ${code(target.file)}` : code(target.symbol);
    const files = count(distinct(others.map(({ file }) => file)).length, 'file');
    const more = ` ${count(others.length, 'more call')} in ${files} ${others.length > 1 ? 'are' : 'is'} out of date too.`;
    return {
      file: first.file,
      line: first.line,
      message: `${name} ${first.problem}.${others.length > 0 ? more : ''}`,
      fix: first.fix,
      standingAccepts: standingAccepts(diff, first.file),
      causedBy: { file: target.file, line: head.declarationOf(target)?.line ?? 1 },
    };
  });
};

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
  return (user) => {
    const { line } = user.occurrence;
    const text = linesOf(user.file)[line - 1] ?? '';
    const oldFile = diff.atBase(ownerOf(user))?.file ?? diff.fileAtBase(user.file);
    return (
      oldFile !== undefined &&
      !diff.head.codebase.parse(user.file)?.isUnchecked(line) &&
      diff.base.codebase.textOf(oldFile).includes(text.trim())
    );
  };
}
