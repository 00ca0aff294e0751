import { describeExposure } from '../../report/exposure';
import { count } from '../../report/phrases';
import type { Change, EffectKind, Risk, RiskLevel, RiskSignals } from '../../report/report';
import { likelihoodOf } from './likelihood';
import { type ReachFacts, reachOf } from './reach';

export interface RiskFacts extends ReachFacts, Pick<Change, 'compatible' | 'edit' | 'uncoveredLines' | 'unseenIn'> {
  signals: RiskSignals;
  /** The change is not yet made, so that there is no edit to judge. */
  isPlanned: boolean;
  /** Why a use of it is certain to fail. */
  breakage?: string;
  /** The contract that it breaks, in words. */
  brokenContract?: string;
  /** No test is seen to reach it. */
  untested: boolean;
}

const LEVELS: [number, RiskLevel][] = [
  [75, 'critical'],
  [50, 'high'],
  [25, 'medium'],
];
/** The least likelihood where a caller is exposed. A new default, value or error is mostly meant to reach it. */
const WHEN_EXPOSED: Record<EffectKind, number> = {
  access: 85,
  parameters: 85,
  async: 85,
  'empty-result': 85,
  members: 85,
  throws: 45,
  default: 45,
  value: 35,
};
/** For a change that is not yet made. */
const UNKNOWN_EDIT = 60;
/** The fewest lines that are worth giving as a reason. */
const SIZEABLE = 5;
const LEAST_REACH_OF_A_BREAK = 60;
/** The least likelihood where the world outside the code can notice. With the reach of a break, it makes the risk high. */
const WHEN_OUTSIDERS_NOTICE = 85;

/** `likelihood × reach / 100`. The first reason is the one that explains the level. */
export function assessRisk(facts: RiskFacts): Risk {
  const { signals, breakage, brokenContract, effects, callers } = facts;
  const planned = facts.change === 'signature' ? WHEN_EXPOSED.parameters : UNKNOWN_EDIT;
  const fitted = facts.isPlanned ? planned : likelihoodOf(signals);
  const noticed = effects.find(({ exposed }) => exposed.length > 0);
  const landed = effects.find(({ landsAt }) => landsAt);
  const outward = brokenContract ?? (landed && `${landed.kind === 'throws' ? 'an error' : 'an empty result'} gets out`);
  const floor = breakage ? 100 : outward ? WHEN_OUTSIDERS_NOTICE : noticed ? WHEN_EXPOSED[noticed.kind] : 0;
  const cost = facts.compatible ? { reach: 0, reasons: ['breaks nothing'] } : reachOf(facts);
  const likelihood = Math.round(Math.max(fitted, floor));
  const reach = Math.round((breakage ?? outward) ? Math.max(cost.reach, LEAST_REACH_OF_A_BREAK) : cost.reach);
  const score = Math.round((likelihood * reach) / 100);

  const [gap] = describeTestGap(facts);
  const size =
    facts.edit.size >= SIZEABLE &&
    !(signals.isNew && signals.isMechanical) &&
    `${count(facts.edit.size, 'line')}${signals.isNew ? ' added' : ''}`;
  const reasons = [
    brokenContract,
    noticed && describeExposure(noticed, callers),
    breakage,
    !brokenContract && outward,
    // Neither factor explains a level alone.
    [size, cost.reasons[0], gap].filter(Boolean).join(', '),
    ...cost.reasons.slice(1),
  ].filter((reason): reason is string => Boolean(reason));
  const isSeenUnused = facts.unseenIn === undefined && facts.callers.every(({ inDiff }) => inDiff);
  const [first = `no ${isSeenUnused ? '' : 'certain '}callers outside the diff`, ...others] = reasons;
  return {
    score,
    level: levelOf(score),
    likelihood,
    reach,
    signals,
    reasons: [first, ...others],
  };
}

const levelOf = (score: number): RiskLevel => LEVELS.find(([least]) => score >= least)?.[1] ?? 'low';

/** An edit that only follows another holds no fault of its own. */
export function noRiskierThan(risk: Risk, limit: Risk): Risk {
  if (risk.score <= limit.score) return risk;
  const likelihood = Math.floor((100 * limit.score) / risk.reach);
  const score = Math.round((likelihood * risk.reach) / 100);
  return { ...risk, likelihood, score, level: levelOf(score) };
}

/** Coverage, where there is any, replaces the guess. */
function describeTestGap({ uncoveredLines, untested, compatible }: RiskFacts): string[] {
  if (uncoveredLines)
    return uncoveredLines.length > 0 ? [`no test ran ${count(uncoveredLines.length, 'changed line')}`] : [];
  return untested && !compatible ? ['no test reaches it'] : [];
}
