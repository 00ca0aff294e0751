import { namedUsesOf } from '../change/breakage/breakage';
import { type StaleCall, findStaleCalls } from '../change/breakage/fields';
import type { Fault } from '../change/effects/effect';
import { effectsOf } from '../change/effects/effects';
import { demandOf } from '../change/effects/parameters';
import type { Diff } from '../change/model';
import { distinct, groupBy, memoize, sortBy } from '../collections';
import type { Place } from '../graph/losses';
import { type SymbolId, idOf } from '../graph/symbol-id';
import { type User, ownerOf } from '../graph/users';
import { useOf } from '../impact/exposed';
import { code, count } from '../report/phrases';
import { acceptedReason, standingAccepts } from './accepts';
import type { Observation, Rule } from './rule';

/** A call that no longer fits. */
type Misfit = Place & Fault;

export const staleCaller: Rule = ({ diff }) => {
  const { head } = diff;
  const isUntouched = untouchedFinder(diff);
  const ofSymbols = diff.changes.flatMap((change) => {
    const { after: target } = change;
    const effects =
      target && head.isReported(target.file) ? effectsOf(diff, change).filter(({ faultIn }) => faultIn) : [];
    if (!target || effects.length === 0) return [];
    const misfits = namedUsesOf(head, target).flatMap((user) => {
      const use = useOf(head, user);
      const fault = effects.map(({ faultIn }) => faultIn?.(use)).find(Boolean);
      return fault && isUntouched(user) ? { file: user.file, line: user.occurrence.line, ...fault } : [];
    });
    const name = target.symbol === 'default' ? `The default export of ${code(target.file)}` : code(target.symbol);
    return observe(diff, target, name, misfits);
  });
  const byField = groupBy(findStaleCalls(diff), ({ holder, name }) => `${idOf(holder)}.${name}`);
  const ofFields = [...byField.values()].flatMap((calls) => {
    const { holder, name } = calls[0] as StaleCall;
    const what = code(`${holder.symbol}.${name}`);
    const misfits = calls.map(({ file, line, arity, passed }) => ({
      file,
      line,
      problem: `now ${demandOf([arity], passed)}, but this call still passes ${passed}`,
      fix: `Update the call to match ${what} in ${code(holder.file)}.`,
    }));
    return observe(diff, holder, what, misfits);
  });
  return [...ofSymbols, ...ofFields];
};

function observe(diff: Diff, target: SymbolId, name: string, misfits: Misfit[]): Observation | [] {
  const { head } = diff;
  const [first, ...others] = sortBy(
    misfits,
    // An accept at one call must not stand for the others.
    ({ file, line }) => Number(acceptedReason(head, file, [line], standingAccepts(diff, file)) !== undefined),
    ({ file }) => Number(!head.isReported(file)),
    ({ file }) => file,
    ({ line }) => line,
  );
  if (!first) return [];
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
