import { distinctBy, sortBy } from '../collections';
import { pairKey } from '../coupling/couplings';
import { measureSight } from '../graph/sight';
import type { Health, Problem, ProblemKind } from '../report/health';
import { RULE_CATALOGUE, type RuleName } from '../report/rule-catalogue';
import { acceptedReason } from '../rules/accepts';
import { findHealthBlindSpots } from './blind-spots';
import { coChanges, findCoChanges } from './co-change';
import { forbiddenImports, intrusions, rateCouplings, unbalancedCouplings } from './couplings';
import { cycles, findCycles } from './cycles';
import { dataAccess } from './data-access';
import { deadExports } from './dead-exports';
import { duplicates } from './duplicates';
import { measureFile } from './files';
import { scatteredEnvironment, sharedState } from './global-state';
import { gradeOf } from './grade';
import { godModules, hotspots, utilityModules } from './large-files';
import { lowCohesion, measureModules } from './modules';
import { listRoutes } from './routes';
import { type Check, type Observed, type Subject, type Survey, takeSurvey } from './survey';

/** Turning a rule off in the config turns off the check that looks for the same thing. */
const CHECKS: Record<ProblemKind, { check: Check; rule?: RuleName }> = {
  boundary: { check: forbiddenImports, rule: 'boundary-violation' },
  coupling: { check: unbalancedCouplings, rule: 'balance-regression' },
  intrusion: { check: intrusions, rule: 'intrusive-access' },
  cycle: { check: cycles, rule: 'new-cycle' },
  hotspot: { check: hotspots },
  'god-module': { check: godModules },
  'co-change': { check: coChanges, rule: 'missing-co-change' },
  duplicate: { check: duplicates, rule: 'duplicated-logic' },
  'shared-state': { check: sharedState },
  'utility-module': { check: utilityModules },
  environment: { check: scatteredEnvironment },
  'data-access': { check: dataAccess },
  'low-cohesion': { check: lowCohesion },
  'dead-export': { check: deadExports, rule: 'dead-export' },
};

const DEPENDENCY_KINDS: ProblemKind[] = ['boundary', 'coupling', 'intrusion'];
const MOST_UNSEEN = 0.05;
const PRIORITIES = { inAll: 10, ofOneKind: 3 };

export async function assessHealth(
  subject: Subject,
  onProgress?: (stage: string) => void,
): Promise<Omit<Health, 'schemaVersion' | 'head' | 'warnings'>> {
  onProgress?.('Weighing couplings');
  const survey = await takeSurvey(subject);
  onProgress?.('Looking for problems');
  const [open, accepted]: [Observed[], Health['accepted']] = [[], []];
  for (const observed of observe(survey)) {
    const { kind, file, line, acceptLines = [] } = observed;
    const reason = acceptedReason(survey.graph, file, [line, ...acceptLines]);
    if (reason === undefined) open.push(observed);
    else accepted.push({ kind, file, line, reason });
  }
  const files = survey.files.map((file) => measureFile(survey, file));
  const sight = measureSight(survey.graph, survey.scope);
  return {
    ...(sight.unseen.length > MOST_UNSEEN * sight.files && { partlyUnseen: true }),
    ...gradeOf(survey, files, open),
    minBalance: survey.config.minBalance,
    problems: open.map(({ kind, weight, file, line, message, fix, related, commits }) => {
      return { kind, weight: Math.round(weight), file, line, message, fix, related, ...(commits && { commits }) };
    }),
    priorities: prioritise(open),
    accepted,
    modules: measureModules(survey),
    files,
    couplings: rateCouplings(survey),
    cycles: findCycles(survey),
    coChanges: findCoChanges(survey),
    routes: listRoutes(survey),
    sight,
    blindSpots: findHealthBlindSpots(survey, sight),
  };
}

function observe(survey: Survey): Observed[] {
  const all = (Object.keys(CHECKS) as ProblemKind[]).flatMap((kind) => {
    const { check, rule } = CHECKS[kind];
    if (rule && (survey.config.rules[rule] ?? RULE_CATALOGUE[rule].severity) === 'off') return [];
    return check(survey).map((found) => ({ ...found, kind }));
  });
  // One dependency is one problem, and a boundary that the team wrote down says more than a score.
  const causes = distinctBy(all, (each) =>
    DEPENDENCY_KINDS.includes(each.kind) ? pairKey(each.file, each.related[0] ?? '') : each,
  );
  return sortBy(
    causes,
    ({ weight }) => -weight,
    ({ file }) => file,
    ({ line }) => line,
  );
}

/** A file can be wrong in several ways, and can be depended on wrongly by many. One entry tells of either. */
function subjectOf({ kind, file, related: [other = ''] }: Problem): string {
  if (kind === 'cycle') return pairKey(file, other);
  return DEPENDENCY_KINDS.includes(kind) ? pairKey('', other) : file;
}

function prioritise(problems: Problem[]): number[] {
  const chosen = new Map<number, Problem>();
  for (const [index, problem] of problems.entries()) {
    if (chosen.size === PRIORITIES.inAll) break;
    const others = [...chosen.values()];
    const isCrowded = others.filter(({ kind }) => kind === problem.kind).length === PRIORITIES.ofOneKind;
    if (!isCrowded && !others.some((other) => subjectOf(other) === subjectOf(problem))) chosen.set(index, problem);
  }
  return [...chosen.keys()];
}
