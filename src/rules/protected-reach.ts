import { distinct, distinctBy, groupBy, sortBy } from '../collections';
import { type PathTest, isNegated, matcher } from '../config/globs';
import { type SymbolId, idOf } from '../graph/symbol-id';
import { isCertain } from '../report/exposure';
import { code, count, listOf } from '../report/phrases';
import type { Caller, Change } from '../report/report';
import { isMajor } from '../report/versions';
import { acceptedReason, standingAccepts } from './accepts';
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
        .filter((caller) => !caller.inDiff && !caller.path.some(isPassed) && (isCertain(caller) || caller.depth === 1))
        .map((caller): Reach => ({ change, caller }));
    });
  const byArea = groupBy(reaches, ({ caller }) => areas.findIndex((holds) => holds(caller.file)));
  return [...[...byArea.values()].flatMap((group) => observe(evidence, group)), ...observeBumps(evidence, isProtected)];
};

/** A package that protected code itself uses is a change made elsewhere too. Only a major step says that it may break. */
function observeBumps({ dependencies = [], diff, ownersOf }: Evidence, isProtected: PathTest): Observation[] {
  return dependencies.filter(isMajor).flatMap(({ name, from, to, users }) => {
    const guarded = users.filter(({ file, via }) => via === name && isProtected(file) && !diff.paths.includes(file));
    const [first] = guarded;
    if (!first) return [];
    return {
      file: first.file,
      line: first.line,
      message: `Protected code depends on a package that goes from ${code(from ?? '')} to ${code(to ?? '')}: ${nameOf(first)} → ${code(name)}.`,
      fix: fixFor(distinct(guarded.flatMap(({ file }) => ownersOf(file))), first),
      standingAccepts: standingAccepts(diff, first.file),
    };
  });
}

function fixFor(owners: string[], user: SymbolId): string {
  const check = `check that ${nameOf(user)} still works as it should`;
  return owners.length > 0
    ? `Ask ${listOf(owners.map(code))} to ${check}.`
    : `No one owns that file in CODEOWNERS: ${check}.`;
}

function observe({ diff, ownersOf }: Evidence, reaches: Reach[]): Observation[] {
  const linesOf = ({ line, edit }: Change): number[] => [edit.line ?? line, line];
  const [first] = sortBy(
    reaches,
    // An accept at one change must not stand for the others.
    ({ change }) =>
      Number(acceptedReason(diff.head, change.file, linesOf(change), standingAccepts(diff, change.file)) !== undefined),
    ({ caller }) => Number(!isCertain(caller)),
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
  return [
    {
      file: change.file,
      line: change.edit.line ?? change.line,
      message: `Protected code at ${place} ${isCertain(caller) ? 'depends' : 'probably depends'} on this change: ${path}.${total}`,
      fix: fixFor(owners, caller),
      acceptLines: linesOf(change),
      standingAccepts: standingAccepts(diff, change.file),
      doubtful: !isCertain(caller),
    },
  ];
}

const nameOf = ({ file, symbol }: SymbolId): string => code(/^<|^default$/.test(symbol) ? file : symbol);
