// The uses of a member on an object, which only the object's type tells from those of its namesakes.
import { memoize } from '../../collections';
import { dispatchTo } from '../../graph/dispatch';
import { type SymbolId, idOf } from '../../graph/symbol-id';
import type { User } from '../../graph/users';
import type { MemberSite } from './dialect';
import type { Graph } from './semantics';

export type Includes = (file: string) => boolean;
/** How many of the uses in a file's test code are needed. More may be given. */
export type TestUses = 'all' | 'one' | 'none';

/** `selvesOf` gives the ids of a symbol and its twins. */
export function accessFinder(
  graphOf: () => Graph,
  selvesOf: (symbol: SymbolId) => Set<string>,
): (symbol: SymbolId, name: string, includes: Includes, tests: TestUses) => User[] {
  /** Many members may share a name, and each asks about the same accesses. */
  const meantAt = memoize((file: string) =>
    memoize((site: MemberSite) => {
      const meant = graphOf().semantics.membersAt(file, site);
      return { meant, ids: meant?.map(idOf) };
    }),
  );

  function userAt(symbol: SymbolId, file: string, occurrence: MemberSite): User | undefined {
    const { semantics } = graphOf();
    const { meant, ids } = meantAt(file)(occurrence);
    if (!meant) return { file, occurrence, certainty: 'probable' };
    if (ids?.some((id) => selvesOf(symbol).has(id))) return { file, occurrence, certainty: 'named' };
    const called = meant.find((each) => semantics.answersFor(symbol, each, file, occurrence));
    if (!called) return undefined;
    // An abstract member never runs. Whoever calls an implementation relies on its signature.
    if (semantics.isAbstract?.(symbol)) return { file, occurrence, certainty: 'indirect' };
    const mayRun = (other: SymbolId): boolean =>
      !selvesOf(symbol).has(idOf(other)) &&
      !semantics.isAbstract?.(other) &&
      (idOf(other) === idOf(called) || semantics.answersFor(other, called, file, occurrence));
    const name = semantics.receiverNameAt?.(file, occurrence) ?? called.symbol.slice(0, called.symbol.lastIndexOf('.'));
    const through = dispatchTo(graphOf(), symbol, name, mayRun);
    return { file, occurrence, certainty: 'indirect', through };
  }

  return (symbol, name, includes, tests) => {
    const graph = graphOf();
    const { codebase, semantics } = graph;
    const users: User[] = [];
    const candidates = graph.candidatesFor(symbol);
    const files = candidates.filter(includes);
    // A guess, or a file left out, sends the search for tests on to the member's type. So the first is always sought.
    let isInDoubt = files.length < candidates.length;
    for (const file of files) {
      const ends = semantics.endsOfUses?.(file, symbol, name);
      const parsed = ends?.size === 0 ? undefined : codebase.parse(file);
      const isOneEnough = tests === 'one' && codebase.roleOf(file) === 'test';
      let isSure = false;
      for (const { declared, places, sites } of parsed?.holdersOfMember(name) ?? []) {
        if (isOneEnough && isSure && isInDoubt) break;
        if ((tests === 'none' && declared.isTestCode) || (ends && !places.some((at) => ends.has(at + name.length))))
          continue;
        for (const occurrence of sites().members.get(name) ?? []) {
          if (ends && !ends.has(occurrence.position)) continue;
          const user = userAt(symbol, file, occurrence);
          if (!user) continue;
          users.push(user);
          if (user.certainty === 'probable') isInDoubt = true;
          else isSure = true;
        }
      }
    }
    return users;
  };
}
