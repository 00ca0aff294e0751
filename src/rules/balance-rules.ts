// The three rules that judge a single coupling.
import { isEdited, whereGained } from '../change/causes';
import type { Diff } from '../change/model';
import { STRENGTH } from '../coupling/balance';
import { type Coupling, pairKey } from '../coupling/couplings';
import { DISTANCE } from '../coupling/distance';
import { remedyFor } from '../coupling/remedy';
import { limitsOf } from '../coupling/remedy-limits';
import type { Shift } from '../coupling/shifts';
import { code, count } from '../report/phrases';
import type { Evidence, Observation, Rule } from './rule';

export const balanceRegression: Rule = (evidence) =>
  observe(
    evidence,
    ({ regression }) => regression,
    (coupling, { before }) => {
      const { balance } = coupling.score;
      const score = before ? `Balance falls from ${before.score.balance} to ${balance}` : `Balance is ${balance}`;
      const change = before && before.score.balance <= balance ? `Balance stays at ${balance}` : score;
      return `${whyItMatters(evidence, coupling)} ${change} of 10; the minimum is ${evidence.config.minBalance}.`;
    },
  );

export const intrusiveAccess: Rule = (evidence) =>
  observe(
    evidence,
    ({ worsened, before, after }) =>
      worsened && after?.score.strength === STRENGTH.intrusive && before?.score.strength !== STRENGTH.intrusive,
    (coupling) =>
      `${whatItDoes(coupling)}. That is no part of what ${code(coupling.to)} promises, so it can change without notice.`,
  );

export const balanceStrain: Rule = (evidence) =>
  observe(
    evidence,
    ({ worsened, precedent, before, after }) =>
      precedent !== undefined ||
      (worsened &&
        after?.score.balance === evidence.config.minBalance &&
        before?.score.balance !== after.score.balance),
    (coupling, { precedent }) =>
      `${whyItMatters(evidence, coupling)} Balance is ${coupling.score.balance} of 10, ${precedent ? `but it follows a precedent: ${precedent}` : 'the least that passes'}.`,
  );

function observe(
  evidence: Evidence,
  applies: (shift: Shift) => boolean,
  explain: (coupling: Coupling, shift: Shift) => string,
): Observation[] {
  const { diff, balance } = evidence;
  const limits = limitsOf(diff.head, evidence);
  return balance.shifts.filter(applies).flatMap((shift) => {
    const { before, after } = shift;
    if (!after) return [];
    return {
      file: after.from,
      line: after.links[0].line,
      message: explain(after, shift),
      fix: remedyFor(limits, after, before),
      acceptLines: after.links.flatMap(({ line, importLine }) => [line, importLine ?? line]),
      cause: pairKey(after.from, after.to),
      causedBy: causeOf(diff, after),
    };
  });
}

/** A use that stays as it was has been led elsewhere by its import, or by a move of what it names. */
function causeOf(diff: Diff, { from, to, links: [link] }: Coupling): Observation['causedBy'] {
  if (link.importLine !== undefined && isEdited(diff, from, link.importLine))
    return { file: from, line: link.importLine };
  return whereGained(diff, to, link.to.symbol, diff.head.declarationOf(link.to)?.line);
}

function whatItDoes({ links: [{ from, seen }] }: Coupling): string {
  return `${from.symbol.startsWith('<') || from.symbol === 'default' ? 'This file' : code(from.symbol)} ${seen}`;
}

function whyItMatters({ diff, churn }: Evidence, coupling: Coupling): string {
  const { to, score } = coupling;
  const oldPath = diff.fileAtBase(to);
  const subdomain = churn.subdomainOf(to) ?? churn.subdomainOf(oldPath ?? to);
  let pace = `changed ${count(churn.commitsTo(oldPath ?? to).length, 'time')} in the last six months`;
  if (subdomain) pace = `is declared ${subdomain}${subdomain === 'core' ? ', so it is expected to keep changing' : ''}`;
  else if (!diff.base.codebase.tree.has(oldPath ?? to)) pace = 'is new in a folder that changes often';
  const place =
    score.distance >= DISTANCE.otherPackage ? 'package' : score.distance >= DISTANCE.otherModule ? 'module' : 'folder';
  const isOtherTeams = score.distance > DISTANCE.sameModule && score.distance % 2 === 1;
  const where =
    score.distance > DISTANCE.nested ? `is in ${isOtherTeams ? 'another team’s' : 'another'} ${place} and ` : '';
  const cost =
    score.strength === STRENGTH.symmetric
      ? 'each such change must be made twice'
      : 'each such change can break this code';
  return `${whatItDoes(coupling)}. ${code(to)} ${where}${pace}: ${cost}.`;
}
