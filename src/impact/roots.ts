// Which changes only follow another: they pass its new argument, use its new name or implement its new signature.
import { kinshipOf, ownNameOf } from '../change/kinship';
import { type Diff, type SymbolChange, subjectOf } from '../change/model';
import { type Comparison, type Difference, comparePieces, wraps } from '../change/story/differences';
import { versionsOf } from '../change/versions';
import { append, memoize } from '../collections';
import { idOf } from '../graph/symbol-id';
import { ownerOf } from '../graph/users';
import { type Piece, allIn, calleeOf, keyOfEntry, lastNameOf, partAt, upFrom } from '../source/pieces';
import type { TracedChange } from './tests/tests';

/** What a change may force on others. */
interface Root {
  change: SymbolChange;
  /** The name by which it is called. */
  callee: string;
  /** Its own name or its members', as they were and as they are. */
  lost: Set<string>;
  gained: Set<string>;
  /** Its members whose type changed. */
  retyped: Set<string>;
}

export interface Roots {
  /** The change that each follower follows directly. */
  followed: Map<SymbolChange, SymbolChange>;
  /** Whether a caller in the diff has had every call of a change edited. */
  isUpdated(caller: SymbolChange, root: SymbolChange): boolean;
}

/** A change is held against this many roots at most. */
const MOST_ROOTS = 20;

export function findRoots(diff: Diff, traced: TracedChange[]): Roots {
  const roots = new Map(
    diff.changes.flatMap((change) => rootOf(diff, change) ?? []).map((root) => [root.change, root]),
  );
  const [byUser, byName] = [new Map<string, Root[]>(), new Map<string, Root[]>()];
  for (const { change, steps } of traced) {
    const root = roots.get(change);
    if (!root) continue;
    for (const { user, depth } of steps) if (depth === 1) append(byUser, idOf(ownerOf(user)), root);
    for (const name of [root.callee, ...root.lost, ...root.gained, ...root.retyped]) append(byName, name, root);
  }
  const comparisonOf = memoize(({ before, after }: SymbolChange) =>
    before && after ? comparePieces(diff, before, after) : undefined,
  );

  const followed = new Map<SymbolChange, SymbolChange>();
  for (const change of roots.size > 0 ? diff.changes : []) {
    const { kind, after } = change;
    if (!after || (kind !== 'body' && kind !== 'signature')) continue;
    const used = byUser.get(idOf(after)) ?? [];
    const promised = (byName.get(ownNameOf(after)) ?? [])
      .slice(0, MOST_ROOTS)
      .filter((root) => implementsRoot(diff, change, root));
    // A field is read off a value whose type need not be named.
    const words = new Set(
      diff.head.declarationOf(after) &&
        diff.head.codebase
          .parse(after.file)
          ?.textOf(after.symbol)
          .match(/[\p{L}\p{N}_$]+/gu),
    );
    const named = [...words].flatMap((word) => byName.get(word)?.filter(({ gained }) => gained.has(word)) ?? []);
    const candidates = [...new Set([...promised, ...used, ...named])]
      .filter((root) => root.change !== change)
      .slice(0, MOST_ROOTS);
    const comparison = candidates.length > 0 ? comparisonOf(change) : undefined;
    const root = comparison && rootBehind(comparison, candidates, new Set(used), promised[0]);
    if (root) followed.set(change, root.change);
  }
  for (const [added, removed] of kinshipOf(diff).renamed) followed.set(removed, added);
  for (const [helper, source] of kinshipOf(diff).extracted) followed.set(helper, source);

  return {
    followed,
    isUpdated(caller, change) {
      const { then = [], now = [] } = comparisonOf(caller) ?? {};
      const callee = roots.get(change)?.callee;
      const callsIn = (pieces: Piece[]): string[] =>
        allIn(pieces).flatMap((each) =>
          calleeOf(each) === callee ? (each.parent?.role === 'await' ? each.parent : each).key : [],
        );
      const [old, current] = [new Set(callsIn(then)), callsIn(now)];
      // Of a caller whose syntax cannot be read, it is only known that it was edited.
      return !caller.before || now.length === 0 || (current.length > 0 && current.every((key) => !old.has(key)));
    },
  };
}

function rootOf(diff: Diff, change: SymbolChange): Root | undefined {
  const { kind, after } = change;
  const before = change.before ?? kinshipOf(diff).renamed.get(change)?.before;
  if (!before || !after || (kind === 'body' && before.file === after.file)) return undefined;
  const versions = versionsOf(diff, { kind: 'signature', before, after });
  const [old = [], current = []] = [versions?.then, versions?.now].map((version) => [
    ...(version?.form?.members?.own ?? []),
    ...(version?.graph.codebase.parse(version.file)?.variantsOf(version.symbol) ?? []).map((name) => ({
      name,
      type: undefined,
    })),
  ]);
  const [then, now] = [old, current].map((slots) => new Map(slots.map(({ name, type }) => [name, type?.key])));
  const only = (these: typeof then, those: typeof then): string[] =>
    [...(these?.keys() ?? [])].filter((name) => !those?.has(name));
  const isOtherwiseNamed = before.symbol !== after.symbol || before.file !== after.file;
  const { kind: declared, member } = diff.head.declarationOf(after) ?? {};
  return {
    change,
    callee: declared === 'constructor' && member ? member.holder : ownNameOf(after),
    lost: new Set([...only(then, now), ...(isOtherwiseNamed ? [ownNameOf(before)] : [])]),
    gained: new Set([...only(now, then), ...(isOtherwiseNamed ? [ownNameOf(after)] : [])]),
    retyped: new Set(
      [...(now ?? [])].flatMap(([name, key]) => (then?.has(name) && then.get(name) !== key ? name : [])),
    ),
  };
}

function implementsRoot({ head }: Diff, change: SymbolChange, root: Root): boolean {
  const [own, other] = [subjectOf(change), subjectOf(root.change)];
  const holder = head.declarationOf(own)?.member?.holder;
  if (change.kind !== 'signature' || root.change === change || holder === undefined) return false;
  const promise = idOf({ file: other.file, symbol: head.declarationOf(other)?.member?.holder ?? other.symbol });
  return head.ancestorsOf({ file: own.file, symbol: holder }).some((each) => idOf(each) === promise);
}

/** The root that accounts for the first difference, if roots account for all of them. */
function rootBehind(
  { differences }: Comparison,
  candidates: Root[],
  used: Set<Root>,
  promised: Root | undefined,
): Root | undefined {
  const explain = (difference: Difference): Root | undefined =>
    candidates.find((root) => isRespelling(difference, root) || (used.has(root) && isInItsUse(difference, root))) ??
    (promised && isInCallOf(difference, promised) ? promised : undefined);
  const isInHead = ({ before, after }: Difference): boolean =>
    upFrom(after ?? before).some(
      ({ place, parent }) =>
        (place === 'parameter' || place === 'result') && !upFrom(parent).some((each) => each.place === 'body'),
    );
  const inBody = differences.filter((each) => !isInHead(each));
  const found = inBody.map(explain);
  if (found.includes(undefined)) return undefined;
  // A parameter that is only handed on comes and goes with the root's.
  const passed = new Set(
    allIn(inBody.flatMap(({ before, after }) => [before ?? [], after ?? []].flat())).map(({ text }) => text),
  );
  const isHandedOn = ({ before, after }: Difference): boolean =>
    allIn([(after ?? before) as Piece]).some(
      ({ role, text }) => role === 'name' && passed.has(/^[\w$]+/.exec(text)?.[0] ?? ''),
    );
  const ofHead = differences
    .filter(isInHead)
    .map((each) => explain(each) ?? promised ?? (isHandedOn(each) ? found[0] : undefined));
  return ofHead.includes(undefined) ? undefined : (promised ?? found[0] ?? ofHead[0]);
}

/** An old name became a new one, or the same name is reached by another path. */
function isRespelling({ before, after }: Difference, { lost, gained }: Root): boolean {
  if (!before || !after) return false;
  const ends = (piece: Piece): string[] =>
    [piece, ...(piece.parent?.role === 'name' && piece.parent.parts[0] === piece ? [piece.parent] : [])].flatMap(
      (each) => (each.role === 'name' ? lastNameOf(each) : each.role === 'entry' ? keyOfEntry(each) : []),
    );
  const [was, is] = [ends(before), ends(after)];
  const isSameValue = before.role !== 'entry' || partAt(before, 'value')?.key === partAt(after, 'value')?.key;
  return (
    isSameValue &&
    was.some((name, index) => lost.has(name) && gained.has(is[index] ?? '') && (index === 0 || name === is[index]))
  );
}

/** It gives or drops a member that the root gained or lost, or stands in a call of a root whose signature changed. */
function isInItsUse(difference: Difference, root: Root): boolean {
  const { before, after } = difference;
  const lone = before && after ? undefined : (after ?? before);
  if (lone?.role === 'entry' && (after ? root.gained : root.lost).has(keyOfEntry(lone))) return true;
  return root.change.kind === 'signature' && isInCallOf(difference, root);
}

function isInCallOf({ before, after }: Difference, { callee }: Root): boolean {
  if (before && after?.role === 'await' && wraps(after, before)) return calleeOf(before) === callee;
  const around = upFrom(after ?? before);
  const argument = around.findIndex(({ place, parent }) => place === 'argument' && calleeOf(parent) === callee);
  // A function that is passed has logic of its own.
  return (
    argument >= 0 &&
    !allIn([around[0] as Piece])
      .concat(around.slice(0, argument + 1))
      .some(({ role }) => role === 'function')
  );
}
