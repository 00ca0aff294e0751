import { findBreakages } from '../change/breakage';
import type { Breakage } from '../change/breakage/breakage';
import { type Diff, subjectOf } from '../change/model';
import { groupBy, memoizeWeakly } from '../collections';
import { type SymbolId, idOf } from '../graph/symbol-id';
import { type User, isSure, ownerOf } from '../graph/users';
import type { Occurrence } from '../source/parsed-file';
import { mentions } from '../source/word-index';

/** The uses of a removed symbol that are still there at head. */
export function findLeftoverUsers(diff: Diff, removed: SymbolId): User[] {
  const { base, head } = diff;
  const declaration = base.declarationOf(removed);
  if (!declaration) return [];
  const name = declaration.member?.name ?? declaration.name;
  // A name that stood in for an optional module may now be that module.
  if (!declaration.member && head.meanings.ofExport(removed.file, [name]).kind === 'module') return [];
  const keepsName = (path: string[]): boolean => path.at(-1) === name;
  const isSpelledOut = declaration.member
    ? declaration.kind !== 'constructor'
    : base.exposuresOf(removed).every(({ path }) => keepsName(path));
  if (isSpelledOut && head.codebase.mentioning(name).length === 0) return [];

  const leftovers = base.usersOf(removed).flatMap((user): User | [] => {
    const owner = diff.atHead(ownerOf(user));
    const parsed = owner && head.codebase.parse(owner.file);
    if (!owner || !parsed) return [];
    if (parsed === base.codebase.parse(user.file)) return user;
    const { references, members } = parsed.uses();
    const own = references.filter((each) => each.owner === owner.symbol);
    // In an edited file a use is left over only if it now leads nowhere.
    const leftover = declaration.member
      ? members
          .get(name)
          ?.find((use) => use.owner === owner.symbol && use.receiver === (user.occurrence as typeof use).receiver)
      : own.find(
          (each) =>
            (each.import ? ['absent', 'unknown'] : ['absent']).includes(head.meanings.of(owner.file, each).kind) &&
            (!isSpelledOut || each.path.includes(name)),
        );
    if (leftover) return { ...user, file: owner.file, occurrence: leftover };
    const isUntouched = parsed.textOf(owner.symbol) === base.codebase.parse(user.file)?.textOf(user.occurrence.owner);
    const isDangling =
      !declaration.member &&
      isUntouched &&
      mentions(parsed.textOf(owner.symbol), name) &&
      !parsed.outline.declarations.has(name) &&
      !parsed.outline.bindings.some(({ path }) => path.includes(name)) &&
      own.every(({ import: from }) => !from);
    const line = head.declarationOf(owner)?.line ?? 1;
    return isDangling
      ? { ...user, file: owner.file, occurrence: { ...user.occurrence, owner: owner.symbol, line } }
      : [];
  });
  // A use of a member may find another, as in a base class, so it is certain to fail only where that is proved.
  const fails = ({ file }: User): boolean =>
    findBreakages(diff).some(
      ({ loss, ...place }) => place.file === file && loss.kind === 'member' && idOf(loss.former) === idOf(removed),
    );
  if (!declaration.member) return leftovers;
  const served = usesOfNewMembers(diff, name);
  return leftovers
    .filter((user) => !served.has(placeOf(user)))
    .map((user) => (user.certainty === 'named' && !fails(user) ? { ...user, certainty: 'indirect' } : user));
}

const placeOf = ({ file, occurrence }: User): string => `${file}:${occurrence.line}`;

/** The places that are sure to use a member of this name which the change adds, as when a method moves to another type. */
function usesOfNewMembers(diff: Diff, name: string): Set<string> {
  const users = (addedByName(diff).get(name) ?? []).flatMap((id) => diff.head.usersOf(id));
  return new Set(users.filter(isSure).map(placeOf));
}

const addedByName = memoizeWeakly(({ changes, head }: Diff) =>
  groupBy(changes.filter(({ kind }) => kind === 'added').map(subjectOf), (id) => head.declarationOf(id)?.member?.name),
);

/** The uses of a symbol that still exists, which no longer lead to it or to one of its members. */
export function findStrandedUsers(diff: Diff, symbol: SymbolId): User[] {
  const { base, head } = diff;
  const broken = base === head ? [] : (breakagesBySymbol(diff).get(idOf(symbol)) ?? []);
  const usesAt = ({ file, line, loss }: Breakage): Occurrence[] => {
    const parsed = head.codebase.parse(file);
    if (!parsed) return [];
    const { references, members } = parsed.uses();
    const uses = loss.kind === 'member' ? [...(members.get(loss.name) ?? []), ...references] : references;
    return uses.filter((use) => use.line === line).slice(0, 1);
  };
  return broken.flatMap((each) =>
    usesAt(each).map((occurrence): User => ({ file: each.file, occurrence, certainty: 'named' })),
  );
}

const breakagesBySymbol = memoizeWeakly((diff: Diff) =>
  groupBy(findBreakages(diff), ({ loss }) => {
    if (loss.kind === 'member') return idOf(loss.former);
    const former = loss.kind === 'name' ? loss.former : undefined;
    return former?.kind === 'symbol' ? idOf({ file: former.file, symbol: former.declaration.name }) : undefined;
  }),
);
