import type { Diff } from '../change/model';
import { wasUnjudged } from '../change/revealed';
import { append, distinct, groupBy } from '../collections';
import { mayBeAlias, seeThrough } from '../graph/aliases';
import type { Graph } from '../graph/graph';
import type { Link } from '../graph/link';
import { idOf } from '../graph/symbol-id';
import { moduleOf } from '../source/layout';
import { type Coupling, pairKey } from './couplings';
import { DISTANCE } from './distance';
import { linksOf } from './links';

/**
 * For each coupling at head, the couplings at base that it carries on. A coupling is old if its files or symbols were
 * only moved or renamed, or if the uses that make it were taken out of another touched file.
 */
export function traceLineage(diff: Diff, before: Coupling[], after: Coupling[]): Map<Coupling, Coupling[]> {
  const byPair = new Map<string, Coupling[]>();
  for (const coupling of before) {
    const pairs = new Set<string>();
    for (const { from, to } of coupling.links)
      for (const dependent of [diff.fileAtHead(from.file), diff.atHead(from)?.file])
        for (const dependency of [diff.fileAtHead(to.file), diff.atHead(to)?.file])
          if (dependent !== undefined && dependency !== undefined) pairs.add(pairKey(dependent, dependency));
    for (const pair of pairs) append(byPair, pair, coupling);
  }

  const useKey = (file: string | undefined, target: string): string => `${file}\0${target}`;
  const usesNow = groupBy(
    after.flatMap(({ links }) => links),
    ({ from, to }) => useKey(from.file, idOf(to)),
  );
  const targetOf = ({ to }: Link): string => idOf(diff.atHead(to) ?? to);
  const givenUp = new Map<string, Coupling[]>();
  for (const coupling of before)
    for (const [target, links] of groupBy(coupling.links, targetOf))
      if ((usesNow.get(useKey(diff.fileAtHead(coupling.from), target))?.length ?? 0) < links.length)
        append(givenUp, target, coupling);

  const standing = new Set(after.map(({ from, to }) => pairKey(from, to)));
  const ended = groupBy(
    before.filter(({ from, to }) => !standing.has(pairKey(diff.fileAtHead(from) ?? '', diff.fileAtHead(to) ?? ''))),
    ({ from }) => diff.fileAtHead(from),
  );
  const moduleAt = (file: string): string => moduleOf(diff.head.codebase.packages, file);

  const linked = new Set([...standing, ...byPair.keys()]);
  /** A use that one function drops is no licence for a stranger in another module to take one up. */
  const mayHandOver = (old: Coupling, { from: taker }: Coupling): boolean => {
    const giver = diff.fileAtHead(old.from);
    if (giver === undefined || moduleAt(giver) === moduleAt(taker)) return true;
    if (linked.has(pairKey(giver, taker)) || linked.has(pairKey(taker, giver))) return true;
    return old.links.some(({ from }) => diff.atHead(from) === undefined);
  };

  return new Map(
    after.map((coupling) => {
      const direct = byPair.get(pairKey(coupling.from, coupling.to)) ?? [];
      if (direct.some(({ score }) => score.strength >= coupling.score.strength)) return [coupling, direct];
      const strongest = coupling.links.filter(({ strength }) => strength === coupling.score.strength);
      const sources = distinct(strongest.map(({ to }) => idOf(to))).map((target) =>
        (givenUp.get(target) ?? []).filter((old) => mayHandOver(old, coupling)),
      );
      const extracted = sources.every(({ length }) => length > 0) ? sources.flat() : [];
      // The dependency was rewritten into a new file beside the old one.
      const replaced =
        diff.fileAtBase(coupling.to) === undefined
          ? (ended.get(coupling.from) ?? []).filter(({ to }) => moduleAt(to) === moduleAt(coupling.to))
          : [];
      return [coupling, [...new Set([...direct, ...extracted, ...replaced])]];
    }),
  );
}

/** Whether a coupling was as strong and as far before. A merge of packages drops an entry point, and adds no reliance. */
export function covers(before: Coupling, { score: { strength, distance } }: Coupling): boolean {
  const isMerged = before.score.distance >= DISTANCE.otherPackage && distance < DISTANCE.otherPackage;
  const wasAsStrong = (link: Link): boolean => ((isMerged && link.strengthWithin) || link.strength) >= strength;
  return before.score.distance >= distance && before.links.some(wasAsStrong);
}

/** Whether a coupling's strongest uses stood already: unjudged, or on a value whose type did not show where they lead. */
export function isOnlyRevealed(diff: Diff, { links, score }: Coupling): boolean {
  const usesIn = ({ codebase }: Graph, file: string | undefined, name: string): number =>
    (file === undefined ? undefined : codebase.parse(file)?.uses().members.get(name)?.length) ?? 0;
  return links.every(({ strength, from, typedMember, reference }) => {
    if (strength < score.strength || (reference && wasUnjudged(diff, from.file, reference))) return true;
    if (typedMember === undefined) return false;
    const oldFile = diff.atBase(from)?.file ?? diff.fileAtBase(from.file);
    // The use may also have moved here from another file of the change.
    const gained = diff.pairs.reduce(
      (sum, { before, after }) => sum + usesIn(diff.head, after, typedMember) - usesIn(diff.base, before, typedMember),
      0,
    );
    const wasUnseen =
      oldFile !== undefined && !linksOf(diff.base, oldFile).some((link) => link.typedMember === typedMember);
    return (
      (wasUnseen && usesIn(diff.base, oldFile, typedMember) > 0) || (gained <= 0 && !isLinkedAtBase(diff, typedMember))
    );
  });
}

const isLinkedAtBase = ({ base, pairs }: Diff, member: string): boolean =>
  pairs.some(
    ({ before }) => before !== undefined && linksOf(base, before).some(({ typedMember }) => typedMember === member),
  );

/** Whether a barrel only hands things on to files of the change, which are then judged in its place. */
export function isOnlyHandedOn({ head, paths }: Diff, { to, links, score }: Coupling): boolean {
  return links.every(({ strength, from }) => {
    if (strength < score.strength) return true;
    const declaration = head.declarationOf(from);
    const holder = declaration?.member?.holder ?? from.symbol;
    if (!declaration || !mayBeAlias(declaration)) return false;
    const mentions = head
      .mentionsOf({ file: from.file, symbol: holder })
      .filter(({ rest: [name] }) => !declaration.member || name === undefined || name === declaration.member.name);
    return (
      mentions.length > 0 &&
      mentions.every(({ file, reference }) => {
        const meaning = head.meanings.of(file, reference);
        const isJudged = file !== from.file && paths.includes(file) && head.codebase.roleOf(file) === 'source';
        return isJudged && meaning.kind === 'symbol' && seeThrough(head, meaning).file === to;
      })
    );
  });
}
