// The checks that are rules of the gate, run as if every coupling were new.
import { distinctBy, sortBy } from '../collections';
import { STRENGTH } from '../coupling/balance';
import { ownLinkFinder } from '../coupling/common-ground';
import { type Coupling, evidenceOf, isAssembly, outlookOf, pairKey, scoreCouplings } from '../coupling/couplings';
import type { RatedCoupling } from '../report/coupling';
import { balanceRegression, intrusiveAccess } from '../rules/balance-rules';
import { boundaryViolation } from '../rules/boundary-violation';
import type { Evidence, Rule } from '../rules/rule';
import type { Check, Survey } from './survey';

/** A copy is listed as a duplicate. */
export const unbalancedCouplings: Check = (survey) =>
  judge(survey, balanceRegression, ({ score }) => isUnbalanced(survey, score) && score.strength !== STRENGTH.symmetric);

export const intrusions: Check = (survey) =>
  judge(survey, intrusiveAccess, ({ score }) => !isUnbalanced(survey, score));

export const forbiddenImports: Check = (survey) =>
  boundaryViolation(evidenceFor(survey, [])).map(({ cause = '', ...observation }) => ({
    ...observation,
    weight: 90,
    related: cause.split('\0').slice(1),
  }));

const isUnbalanced = ({ config }: Survey, { balance }: Coupling['score']): boolean => balance < config.minBalance;

function evidenceFor(survey: Survey, couplings: Coupling[]): Evidence {
  const { everything: diff, churn, config, ownersOf } = survey;
  const shifts = couplings.map((after) => ({
    after,
    own: after,
    worsened: true,
    regression: isUnbalanced(survey, after.score),
  }));
  const headline = { before: null, after: null, delta: null };
  return {
    diff,
    churn,
    config,
    ownersOf,
    changes: [],
    balance: { headline, before: [], after: couplings, shifts, copies: [], pasts: churn.pasts },
  };
}

/** Those that are expected to cost the most come first. */
function judge(survey: Survey, rule: Rule, applies: (coupling: Coupling) => boolean): ReturnType<Check> {
  const { graph, churn } = survey;
  const ownLinksOf = ownLinkFinder(graph);
  const judged = survey.couplings
    .filter((each) => applies(each) && !isAssembly(graph, each))
    .flatMap((each) => (churn.subdomainOf(each.to) === 'core' ? each : scoreCouplings(graph, ownLinksOf(each), survey)))
    .filter(applies);
  const chosen = new Map(judged.map((each) => [pairKey(each.from, each.to), each]));
  return rule(evidenceFor(survey, [...chosen.values()])).flatMap(({ cause = '', ...observation }) => {
    const coupling = chosen.get(cause);
    if (!coupling) return [];
    const {
      to,
      score,
      cost,
      past: { together },
    } = coupling;
    const shortfall = Math.max(survey.config.minBalance - score.balance, 0);
    return {
      ...observation,
      message: observation.message + (together >= 3 ? ` The two changed together in ${together} commits.` : ''),
      weight: 25 + 5 * shortfall + Math.min(40, 15 * Math.log1p(cost)),
      related: [to],
    };
  });
}

/** Costliest first. */
export const rateCouplings = ({ couplings }: Survey): RatedCoupling[] =>
  sortBy(
    couplings.map(rate),
    ({ cost }) => -cost,
    ({ balance }) => balance,
  );

function rate(coupling: Coupling): RatedCoupling {
  const { from, to, score, links } = coupling;
  const uses = links.map((link) => ({ from: link.from.symbol, to: link.to.symbol, line: link.line }));
  return {
    from,
    to,
    ...score,
    ...outlookOf(coupling),
    evidence: evidenceOf(coupling),
    uses: distinctBy(uses, (use) => pairKey(use.from, use.to)),
  };
}
