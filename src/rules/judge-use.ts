import type { SymbolId } from '../graph/symbol-id';
import type { UseCheck } from '../report/impact';
import { RULE_CATALOGUE, type RuleName } from '../report/rule-catalogue';
import { acceptedReason } from './accepts';
import { boundaryViolation } from './boundary-violation';
import { applyRules, severityOf } from './judge';
import type { Evidence } from './rule';

const DESIGN_RULES = new Set<string>(['balance-regression', 'new-cycle', 'intrusive-access', 'balance-strain']);

/** The findings on a change that only adds `user`, with its imports. */
export function judgeUse(evidence: Evidence, user: SymbolId): UseCheck['findings'] {
  const { config } = evidence;
  const others = Object.keys(RULE_CATALOGUE).filter((rule) => !DESIGN_RULES.has(rule));
  const rules = { ...config.rules, ...Object.fromEntries(others.map((rule) => [rule, 'off' as const])) };
  return [...violationsBy(evidence, user), ...applyRules({ ...evidence, config: { ...config, rules } }).findings].map(
    ({ rule, severity, message, fix }) => ({ rule, severity, message, fix }),
  );
}

/** The gate lets an old violation stand, but only an accept comment is leave to add to it. */
function violationsBy(evidence: Evidence, { file, symbol }: SymbolId): UseCheck['findings'] {
  const rule: RuleName = 'boundary-violation';
  const { diff, config } = evidence;
  const severity = severityOf(config, rule);
  if (severity === 'off') return [];
  const all = boundaryViolation({
    ...evidence,
    diff: { ...diff, fileAtBase: () => undefined, atBase: () => undefined },
  });
  const accepted = all.filter(({ line, acceptLines = [] }) => acceptedReason(diff.head, file, [line, ...acceptLines]));
  const lines = diff.head.codebase
    .parse(file)
    ?.usesIn(symbol)
    .references.map((each) => each.import?.line);
  return all
    .filter(({ line, cause }) => lines?.includes(line) && !accepted.some((each) => each.cause === cause))
    .slice(0, 1)
    .map(({ message, fix }) => ({ rule, severity, message, fix }));
}
