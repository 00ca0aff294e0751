import { isEdited } from '../change/causes';
import { distinctBy, sortBy } from '../collections';
import type { Config } from '../config/config';
import { code } from '../report/phrases';
import type { AcceptedFinding, FailOn, Finding, Verdict } from '../report/report';
import { RULE_CATALOGUE, type RuleName, type Severity } from '../report/rule-catalogue';
import { acceptsAt } from './accepts';
import { balanceRegression, balanceStrain, intrusiveAccess } from './balance-rules';
import { blastRadius } from './blast-radius';
import { boundaryViolation } from './boundary-violation';
import { brokenReference } from './broken-reference';
import { brokenRequest } from './broken-request';
import { deadExport } from './dead-export';
import { duplicatedLogic } from './duplicated-logic';
import { missingCoChange } from './missing-co-change';
import { newCycle } from './new-cycle';
import { partialEdit } from './partial-edit';
import { protectedReach } from './protected-reach';
import { publicApiChange } from './public-api-change';
import type { Evidence, Rules } from './rule';
import { staleCaller } from './stale-caller';
import { staleName } from './stale-name';
import { unhandledMember } from './unhandled-member';

const RULES: Rules = {
  'balance-regression': balanceRegression,
  'broken-reference': brokenReference,
  'boundary-violation': boundaryViolation,
  'stale-caller': staleCaller,
  'unhandled-member': unhandledMember,
  'broken-request': brokenRequest,
  'protected-reach': protectedReach,
  'new-cycle': newCycle,
  'intrusive-access': intrusiveAccess,
  'duplicated-logic': duplicatedLogic,
  'stale-name': staleName,
  'partial-edit': partialEdit,
  'missing-co-change': missingCoChange,
  'public-api-change': publicApiChange,
  'balance-strain': balanceStrain,
  'dead-export': deadExport,
  'blast-radius': blastRadius,
};

const GRAVITY: Record<Severity, number> = { error: 0, warning: 1, note: 2 };

export const severityOf = ({ rules }: Config, rule: RuleName) => rules[rule] ?? RULE_CATALOGUE[rule].severity;

/** Whether a rule that may decide the verdict looks at the callers of each change. */
export const needsCallers = (config: Config): boolean =>
  severityOf(config, 'blast-radius') !== 'off' ||
  ['error', 'warning'].includes(severityOf(config, 'partial-edit')) ||
  (config.protected.length > 0 && severityOf(config, 'protected-reach') !== 'off');

/** Runs every rule that is on, keeps one finding for each cause, and sets the accepted ones aside. */
export function applyRules(evidence: Evidence): { findings: Finding[]; accepted: AcceptedFinding[] } {
  const observed = (Object.keys(RULE_CATALOGUE) as RuleName[]).flatMap((rule) => {
    const severity = severityOf(evidence.config, rule);
    if (severity === 'off') return [];
    return sortBy(
      evidence.diff.mishaps.attempt({ file: '.' }, `the findings of ${code(rule)}`, () => RULES[rule](evidence)) ?? [],
      ({ file }) => file,
      ({ line }) => line,
    ).map((observation) => ({
      ...observation,
      rule,
      severity: observation.isAside ? 'note' : observation.doubtful && severity === 'error' ? 'warning' : severity,
    }));
  });
  // Of two equally grave rules, a boundary that the team wrote down says more than a score.
  const ranked = sortBy(
    observed,
    ({ severity }) => GRAVITY[severity],
    ({ rule }) => Number(rule !== 'boundary-violation'),
  );
  const kept = new Set(distinctBy(ranked, (each) => each.cause ?? each));

  const [findings, accepted]: [Finding[], AcceptedFinding[]] = [[], []];
  for (const {
    rule,
    severity,
    file,
    line,
    message,
    fix,
    causedBy,
    commits,
    acceptLines = [],
    standingAccepts,
  } of sortBy(
    observed.filter((each) => kept.has(each)),
    (each) => GRAVITY[each.severity],
  )) {
    const home = evidence.links?.webs?.head.graphOf(file) ?? evidence.diff.head;
    const accepts = acceptsAt(home, file, [line, ...acceptLines], standingAccepts);
    const reason = accepts.find(Boolean);
    const { comment } = evidence.diff.head.codebase.language.termsOf(file);
    const hint =
      accepts.length > 0
        ? ` To accept it, the comment needs a reason: ${code(`${comment} counterweight-accept: <why>`)}.`
        : '';
    const isUntouched = causedBy && !isEdited(evidence.diff, file, line);
    if (reason === undefined)
      findings.push({
        rule,
        severity,
        file,
        line,
        message,
        fix: fix + hint,
        ...(isUntouched && { causedBy }),
        ...(commits && { commits }),
      });
    else accepted.push({ rule, file, line, reason });
  }
  return { findings, accepted };
}

export function verdictOf(findings: Finding[], failOn: FailOn): Verdict {
  const reaches = (severity: Severity): boolean =>
    findings.some((finding) => GRAVITY[finding.severity] <= GRAVITY[severity]);
  if (failOn !== 'never' && reaches(failOn)) return 'fail';
  return reaches('warning') ? 'warn' : 'pass';
}
