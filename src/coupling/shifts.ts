import type { Diff } from '../change/model';
import { distinct, sortBy } from '../collections';
import type { Graph } from '../graph/graph';
import type { Link } from '../graph/link';
import type { Links } from '../links/links';
import type { Web } from '../links/web';
import { code } from '../report/phrases';
import type { Report } from '../report/report';
import { moduleOf } from '../source/layout';
import { STRENGTH, meanBalance } from './balance';
import { ownLinkFinder } from './common-ground';
import { type Copy, findCopies } from './copies';
import { type Coupling, isAssembly, scoreCouplings } from './couplings';
import type { OwnersOf } from './distance';
import { covers, isOnlyHandedOn, isOnlyRevealed, traceLineage } from './lineage';
import { linksOf } from './links';
import { type Precedent, precedentFinder } from './precedent';
import { requestLinksOf } from './requests';
import type { Churn } from './volatility';

/** A coupling that differs between base and head. */
export interface Shift {
  before?: Coupling;
  after?: Coupling;
  /** It is new, or its strength or distance rose. */
  worsened: boolean;
  /** What is left of it at head once common ground is set aside, if that is worth a word. */
  own?: Coupling;
  regression: boolean;
  /** Why it is no regression, though it is worse and under the minimum. */
  precedent?: Precedent;
}

export interface Balance {
  headline: Report['balance'];
  /** The couplings that leave the touched files. */
  before: Coupling[];
  after: Coupling[];
  shifts: Shift[];
  copies: Copy[];
  /** The history of the symbols that was read for them. */
  pasts: Churn['pasts'];
}

export interface BalanceSettings {
  minBalance: number;
  /** Whether a coupling may follow an established layering. */
  precedent: boolean;
  churn: Churn;
  ownersOf: OwnersOf;
  webs?: Links['webs'];
}

export const NO_BALANCE: Balance = {
  headline: { before: null, after: null, delta: null },
  before: [],
  after: [],
  shifts: [],
  copies: [],
  pasts: new Map(),
};

/** Scores the couplings that leave the touched files, on both sides, and finds those that differ. */
export function weighCouplings(diff: Diff, settings: BalanceSettings): Balance {
  const { minBalance, churn, ownersOf } = settings;
  const { base, head } = diff;
  const { mishaps } = diff;
  const bystanders =
    mishaps.attempt({ file: '.' }, 'couplings through barrels', () => findBystanders(diff)) ?? new Set();
  const links: Record<'before' | 'after', Link[][]> = { before: [], after: [] };
  for (const pair of [...diff.pairs, ...[...bystanders].map((file) => ({ before: file, after: file }))]) {
    // With one side alone, every old coupling would look new.
    mishaps.attempt({ file: pair.after ?? pair.before ?? '.' }, 'the couplings of this file', () => {
      const [then, now] = [
        allLinksOf(base, settings.webs?.base, pair.before),
        allLinksOf(head, settings.webs?.head, pair.after),
      ];
      links.before.push(then);
      links.after.push(now);
    });
  }
  const copies = findCopies(diff);
  const before = scoreCouplings(base, links.before.flat(), { ownersOf, churn });
  const scales = { ownersOf, churn, identity: diff };
  const after = scoreCouplings(
    head,
    [...links.after.flat(), ...copies.flatMap((copy) => symmetricLink(head, copy))],
    scales,
  );

  const lineage = traceLineage(diff, before, after);
  const precedentFor = precedentFinder(diff);
  const ownLinksOf = ownLinkFinder(base, head, (id) => diff.atBase(id));
  const isCore = (file: string): boolean =>
    (churn.subdomainOf(file) ?? churn.subdomainOf(diff.fileAtBase(file) ?? file)) === 'core';
  const shifts: Shift[] = [];
  for (const [coupling, forebears] of lineage) {
    const { strength, distance, volatility, balance } = coupling.score;
    const covering = forebears.filter((forebear) => covers(forebear, coupling));
    const worsened =
      covering.length === 0 &&
      !isAssembly(head, coupling) &&
      !isOnlyRevealed(diff, coupling) &&
      !isOnlyHandedOn(diff, coupling);
    const [own] =
      worsened && balance <= minBalance && !isCore(coupling.to)
        ? scoreCouplings(head, ownLinksOf(coupling), scales)
        : [coupling];
    const isCommonGround = own === undefined || own.score.balance > Math.max(balance, minBalance);
    const isUnbalanced = worsened && !isCommonGround && own.score.balance < minBalance;
    const precedent = isUnbalanced && settings.precedent && !isCore(coupling.to) ? precedentFor(coupling) : undefined;
    const [old] = sortBy(
      covering.length === 0 ? forebears : covering,
      ({ from, to }) => Number(from !== coupling.from) + Number(to !== coupling.to),
      ({ score }) => score.balance,
    );
    if (old?.score.strength !== strength || old.score.distance !== distance || old.score.volatility !== volatility)
      shifts.push({
        before: old,
        after: coupling,
        worsened,
        own: isCommonGround ? undefined : own,
        regression: isUnbalanced && !precedent,
        precedent,
      });
  }
  const carriedOn = new Set([...lineage.values()].flat());
  for (const coupling of before)
    if (!carriedOn.has(coupling)) shifts.push({ before: coupling, worsened: false, regression: false });

  const [was = null, is = null] = [before, after].map((couplings) =>
    meanBalance(couplings.filter(({ from }) => !bystanders.has(from)).map(({ score }) => score)),
  );
  return {
    headline: { before: was, after: is, delta: was === null || is === null ? null : Math.round((is - was) * 10) / 10 },
    before,
    after,
    shifts,
    copies,
    pasts: churn.pasts,
  };
}

const allLinksOf = (graph: Graph, web: Web | undefined, file: string | undefined): Link[] =>
  file === undefined ? [] : [...linksOf(graph, file), ...(web ? requestLinksOf(web, file) : [])];

/** Untouched files whose couplings change all the same, as what they import through a barrel now stands elsewhere. */
function findBystanders({ head, changes, rewiredExports, paths }: Diff): Set<string> {
  const displaced = [
    ...changes.flatMap(({ before, after }) => (before && after && before.file !== after.file ? after : [])),
    ...rewiredExports.flatMap(({ after }) =>
      after.kind === 'symbol' ? { file: after.file, symbol: after.declaration.name } : [],
    ),
  ];
  const touched = new Set(paths);
  return new Set(
    distinct(displaced.flatMap((symbol) => head.namedUsersOf(symbol).map(({ file }) => file))).filter(
      (file) => !touched.has(file),
    ),
  );
}

/** Only an exact copy is strong enough evidence to fail a check on. */
export function symmetricLink({ codebase: { packages } }: Graph, { kind, symbol, line, twin }: Copy): Link[] {
  if (kind !== 'copied' || twin.likeness < 1 || moduleOf(packages, symbol.file) === moduleOf(packages, twin.file))
    return [];
  return [
    {
      from: symbol,
      to: { file: twin.file, symbol: twin.symbol },
      line,
      strength: STRENGTH.symmetric,
      seen: `repeats the logic of ${code(twin.symbol)}`,
    },
  ];
}
