import { sortBy } from '../collections';
import { code, count } from '../report/phrases';
import type { Caller, ChangeKind, EntryPoint, Risk, RiskLevel } from '../report/report';

export interface RiskFacts {
  change: ChangeKind;
  /** In the product's own code: examples and scripts do not count. */
  callers: Caller[];
  entryPoints: EntryPoint[];
  /** The specifier under which it is itself exported. */
  publicName?: string;
  /** Files that depend on its file, directly or not, up to `CENTRAL`. */
  dependents: number;
  complexity: number;
  /** Commits to its file in six months. */
  commits: number;
  untested: boolean;
  typeOnly: boolean;
}

/** The number of dependent files at which centrality has its full weight. */
export const CENTRAL = 200;

const LEVELS: [number, RiskLevel][] = [
  [75, 'critical'],
  [50, 'high'],
  [25, 'medium'],
];
const KIND_POINTS: Record<ChangeKind, number> = { removed: 8, signature: 18, body: 10, moved: 2, added: 2 };
/** Code that is new, or only stands elsewhere, cannot break what worked. */
const KIND_FACTOR: Record<ChangeKind, number> = { removed: 1, signature: 1, body: 1, moved: 0.3, added: 0.6 };
/** The compiler catches what a type breaks. */
const TYPE_FACTOR = 0.4;

/** The sum of capped parts, each of which is also a reason. `docs/risk.md` has the table. */
export function assessRisk(facts: RiskFacts): Risk {
  const { change, entryPoints, publicName, dependents, complexity, commits } = facts;
  const outside = facts.callers.filter(({ inDiff }) => !inDiff);
  const direct = outside.filter(({ depth }) => depth === 1).length;
  const modules = new Set(outside.map(({ module }) => module)).size;
  const breaks = change === 'removed' || change === 'signature';
  const entry = entryPoints.find(({ kind }) => kind !== 'export');
  const reach = direct > 0 ? count(direct, 'direct caller') : 'used through other changes';
  const isCentral = dependents >= 20 && outside.length > 0 && change !== 'added';

  const parts: [number, string][] = [
    [change === 'removed' && facts.callers.length > 0 ? 50 : 0, 'removed but still used'],
    [Math.min(26, 6 * Math.log2(1 + direct + (outside.length - direct) / 4)), reach],
    [Math.min(12, 3 * (modules - 1)), `reaches ${modules} modules`],
    [publicName === undefined || change === 'added' ? 0 : breaks ? 16 : 5, `public API of ${code(publicName ?? '')}`],
    [entry ? 6 : 0, `reaches ${entry?.kind === 'bin' ? 'command' : entry?.kind} ${code(entry?.name ?? '')}`],
    [facts.untested ? 15 : 0, 'no test reaches it'],
    [Math.min(10, (complexity - 8) / 2), `complex: ${complexity} branches`],
    [
      isCentral ? (8 * Math.min(dependents, CENTRAL)) / CENTRAL : 0,
      `central: ${dependents >= CENTRAL ? `${CENTRAL} or more` : dependents} files depend on its file`,
    ],
    [commits >= 5 ? Math.min(7, commits / 3) : 0, `its file changed ${commits} times in six months`],
  ];
  const counted = sortBy(
    parts.filter(([points]) => points > 0),
    ([points]) => -points,
  );
  const factor = KIND_FACTOR[change] * (facts.typeOnly ? TYPE_FACTOR : 1);
  const sum = counted.reduce((total, [points]) => total + points, 0);
  const score = Math.min(100, Math.round(KIND_POINTS[change] + factor * sum));
  const reasons = counted.map(([, reason]) => reason);
  return { score, level: levelOf(score), reasons: reasons.length > 0 ? reasons : ['no callers outside the diff'] };
}

export const levelOf = (score: number): RiskLevel => LEVELS.find(([least]) => score >= least)?.[1] ?? 'low';
