// The three rules that judge a single coupling.
import { isEdited, whereGained } from '../change/causes';
import type { Diff } from '../change/model';
import { STRENGTH } from '../coupling/balance';
import { type Coupling, pairKey } from '../coupling/couplings';
import { DISTANCE } from '../coupling/distance';
import { remedyFor } from '../coupling/remedy';
import { limitsOf } from '../coupling/remedy-limits';
import type { Shift } from '../coupling/shifts';
import { VOLATILITY } from '../coupling/volatility';
import { code, count } from '../report/phrases';
import type { Evidence, Observation, Rule } from './rule';

const MOST_COMMITS = 5;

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
    ({ worsened, precedent, before, own }) =>
      precedent !== undefined ||
      (worsened &&
        own?.score.balance === evidence.config.minBalance &&
        before?.score.balance !== own.score.balance &&
        isBorneOut(own)),
    (coupling, { precedent }) =>
      `${whyItMatters(evidence, coupling)} Balance is ${coupling.score.balance} of 10, ${precedent ? `but it follows a precedent: ${precedent}` : 'the least that passes'}.`,
  );

/** A symbol that changes only now and then, and never at its callers' cost, is no reason to speak. */
const isBorneOut = ({ used, score, volatilityFrom }: Coupling): boolean =>
  volatilityFrom !== 'symbols' || score.volatility === VOLATILITY.volatile || (used?.followed.length ?? 0) > 0;

function observe(
  evidence: Evidence,
  applies: (shift: Shift) => boolean,
  explain: (coupling: Coupling, shift: Shift) => string,
): Observation[] {
  const { diff, balance } = evidence;
  const limits = limitsOf(diff.head, evidence);
  return balance.shifts.filter(applies).flatMap((shift) => {
    const [before, after] = [shift.before, shift.own ?? shift.after];
    if (!after) return [];
    return {
      file: after.from,
      line: after.links[0].line,
      message: explain(after, shift),
      fix: remedyFor(limits, after, before),
      acceptLines: after.links.flatMap(({ line, importLine }) => [line, importLine ?? line]),
      cause: pairKey(after.from, after.to),
      causedBy: causeOf(diff, after),
      commits: after.score.balance <= evidence.config.minBalance ? commitsBehind(evidence, after) : undefined,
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

function whyItMatters(evidence: Evidence, coupling: Coupling): string {
  const { to, score } = coupling;
  const place =
    score.distance >= DISTANCE.otherPackage ? 'package' : score.distance >= DISTANCE.otherModule ? 'module' : 'folder';
  const isOtherTeams = score.distance > DISTANCE.sameModule && score.distance % 2 === 1;
  const where = score.distance > DISTANCE.nested ? `, in ${isOtherTeams ? 'another team’s' : 'another'} ${place}` : '';
  const twice = score.strength === STRENGTH.symmetric ? ' Each such change must be made twice.' : '';
  return `${whatItDoes(coupling)}. That is in ${code(to)}${where}. ${describePace(evidence, coupling)}${twice}`;
}

function describePace({ diff, churn }: Evidence, { to, links, used, past, volatilityFrom }: Coupling): string {
  const subdomain = churn.subdomainOf(to) ?? churn.subdomainOf(diff.fileAtBase(to) ?? to);
  if (subdomain)
    return `That file is declared ${subdomain}${subdomain === 'core' ? ', so it is expected to keep changing' : ''}.`;
  if (volatilityFrom === 'file' || !used)
    return `That file changed ${count(past.commitsTo, 'time')} in six months. The history of the symbol itself could not be read.`;
  const { symbol } = links[0].to;
  const { changes, followed, followedAfar } = used;
  const [edits, place] = followedAfar.length > 0 ? [followedAfar.length, 'modules'] : [followed.length, 'files'];
  const cascade = edits > 0 ? `, and ${edits} of those also edited its callers in other ${place}` : '';
  return `${/^(?:<|default$)/.test(symbol) ? 'It' : code(symbol)} changed ${count(changes.length, 'time')} in six months${cascade}.`;
}

/** Those that its callers had to follow come first. */
function commitsBehind({ diff, churn }: Evidence, { to, used, volatilityFrom }: Coupling): Observation['commits'] {
  if (volatilityFrom === 'subdomain') return undefined;
  const lists = used ? [used.followedAfar, used.followed, used.changes] : [churn.commitsTo(diff.fileAtBase(to) ?? to)];
  return lists
    .find(({ length }) => length > 0)
    ?.slice(0, MOST_COMMITS)
    .map(({ id, subject }) => ({ id, subject }));
}
