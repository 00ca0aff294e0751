import { distinct, distinctBy, groupBy, sortBy } from '../collections';
import { isNegated, matcher } from '../config/globs';
import { idOf } from '../graph/symbol-id';
import { code, count, listOf } from '../report/phrases';
import type { Caller, Change } from '../report/report';
import { acceptedReason } from './accepts';
import type { Evidence, Observation, Rule } from './rule';

interface Reach {
  change: Change;
  /** The first protected symbol on a way out from the change. */
  caller: Caller;
}

export const protectedReach: Rule = (evidence) => {
  const globs = evidence.config.protected;
  if (globs.length === 0) return [];
  const isProtected = matcher(globs);
  const areas = globs.filter((glob) => !isNegated(glob)).map((glob) => matcher([glob]));
  const reaches = evidence.changes
    .filter(({ file, change, compatible }) => !isProtected(file) && !compatible && change !== 'moved')
    .flatMap((change) => {
      const guarded = change.callers.filter(({ file }) => isProtected(file));
      const inside = new Set(guarded.map(idOf));
      const edited = new Set(change.callers.filter(({ inDiff }) => inDiff).map(idOf));
      // What is new can only matter through an edit, which speaks for it. A guess by name is trusted for one step.
      const isPassed = (step: string): boolean => inside.has(step) || (change.change === 'added' && edited.has(step));
      return guarded
        .filter(({ inDiff, path, probable, depth }) => !inDiff && !path.some(isPassed) && (!probable || depth === 1))
        .map((caller): Reach => ({ change, caller }));
    });
  const byArea = groupBy(reaches, ({ caller }) => areas.findIndex((holds) => holds(caller.file)));
  return [...byArea.values()].flatMap((group) => observe(evidence, group));
};

function observe({ diff, ownersOf }: Evidence, reaches: Reach[]): Observation[] {
  // An accept that stays in the code would let every later edit through.
  const standingIn = (file: string): string[] =>
    (diff.base.codebase.parse(diff.fileAtBase(file) ?? file)?.accepts() ?? []).map(({ reason }) => reason);
  const linesOf = ({ line, edit }: Change): number[] => [edit.line ?? line, line];
  const [first] = sortBy(
    reaches,
    // An accept at one change must not stand for the others.
    ({ change }) =>
      Number(acceptedReason(diff.head, change.file, linesOf(change), standingIn(change.file)) !== undefined),
    ({ caller }) => Number(caller.probable),
    ({ caller }) => caller.depth,
  );
  if (!first) return [];
  const { change, caller } = first;
  const names = new Map([change, ...change.callers].map((each) => [idOf(each), nameOf(each)]));
  const path = [idOf(caller), ...caller.path].map((step) => names.get(step) ?? code(step)).join(' → ');
  const callers = distinctBy(reaches, (each) => idOf(each.caller)).length;
  const changes = distinctBy(reaches, (each) => each.change).length;
  const total =
    reaches.length > 1
      ? ` In all, ${count(changes, 'change reaches', 'changes reach')} ${count(callers, 'protected symbol')}.`
      : '';
  const owners = distinct([first, ...reaches].flatMap((each) => ownersOf(each.caller.file)));
  const place = code(`${caller.file}:${caller.line}`);
  const check = `check that ${nameOf(caller)} still works as it should`;
  return [
    {
      file: change.file,
      line: change.edit.line ?? change.line,
      message: `Protected code at ${place} ${caller.probable ? 'probably depends' : 'depends'} on this change: ${path}.${total}`,
      fix:
        owners.length > 0
          ? `Ask ${listOf(owners.map(code))} to ${check}.`
          : `No one owns that file in CODEOWNERS: ${check}.`,
      acceptLines: linesOf(change),
      standingAccepts: standingIn(change.file),
      doubtful: caller.probable,
    },
  ];
}

const nameOf = ({ file, symbol }: Caller | Change): string => code(/^<|^default$/.test(symbol) ? file : symbol);
