import { sortBy } from '../../collections';
import { code, count } from '../../report/phrases';
import type { Replay, ReplayedCommit } from '../../report/replay';
import { RULE_CATALOGUE } from '../../report/rule-catalogue';
import { revisionLabel } from '../wording/headline';
import { shorten } from '../wording/sentence';
import type { Digest, Entry } from './digest';

const MOST_COMMITS = 30;
const MOST_FINDINGS = 5;
const NOTABLE_COST = 1;

export function replayDigest({ head, totals, cost, rules, commits }: Replay, repositoryUrl?: string): Digest {
  const judged = commits.length - totals.skipped;
  const share = (amount: number): string => `${amount} (${Math.round((100 * amount) / judged)}%)`;
  const listed = (verdict: ReplayedCommit['verdict']): Entry[] =>
    commits.filter((commit) => commit.verdict === verdict).map(commitEntry);
  const blind = commits.filter(({ blindSpots }) => blindSpots.length > 0).length;
  const accepted = commits.flatMap((commit) => commit.accepted).length;
  const remarks = [
    totals.skipped > 0 && `${count(totals.skipped, 'more commit')} could not be analysed`,
    blind > 0 && `${count(blind, 'commit')} had blind spots`,
    accepted > 0 && `${count(accepted, 'finding')} accepted in the code`,
  ].filter(Boolean);
  return {
    headline:
      judged === 0
        ? 'No commit that touches source could be judged'
        : `Of ${count(judged, 'commit')}, the gate would have failed ${share(totals.fail)} and warned on ${share(totals.warn)}`,
    tone: totals.fail > 0 ? 'bad' : totals.warn > 0 || judged === 0 ? 'warning' : 'good',
    summary: [describeCost(cost), remarks.join(' · ')].filter(Boolean),
    parts: [
      {
        title: 'By rule',
        table: {
          headings: ['Rule', 'Severity', 'Commits:', 'Findings:', 'Meaning'],
          rows: rules.map(({ rule, severity, commits, findings }) => [
            code(rule),
            severity,
            String(commits),
            String(findings),
            RULE_CATALOGUE[rule].title,
          ]),
        },
      },
      {
        title: 'Moved the cost most',
        entries: sortBy(
          commits.filter((each) => Math.abs(each.cost) >= NOTABLE_COST),
          (each) => -Math.abs(each.cost),
        )
          .slice(0, MOST_FINDINGS)
          .map(({ id, subject, cost }) => ({
            title: `${signed(cost)} ${code(revisionLabel(id))} ${shorten(subject, 200)}`,
            commit: id,
          })),
      },
      { title: 'Would have failed', entries: listed('fail'), limit: MOST_COMMITS },
      { title: 'Would have warned', entries: listed('warn'), limit: MOST_COMMITS },
      { title: 'Could not be analysed', entries: listed('skipped'), limit: MOST_COMMITS },
    ],
    closing: `Walked back from ${revisionLabel(head)}. To see one commit in full: ${code('counterweight --base ID^ --head ID')}`,
    rest: `${code('--format json')} has all`,
    links: { repositoryUrl, head },
  };
}

const signed = (cost: number): string => `${cost < 0 ? '−' : '+'}${Math.abs(cost).toFixed(1)}`;

const describeCost = ({ added, removed, delta }: Replay['cost']): string =>
  added + removed > 0
    ? `The cost of the couplings moved by ${signed(delta)} shared changes a year: ${added.toFixed(1)} added, ${removed.toFixed(1)} removed`
    : '';

function commitEntry({ id, subject, problem, findings }: ReplayedCommit): Entry {
  const grave = findings.filter(({ severity }) => severity !== 'note');
  const entries = grave.slice(0, MOST_FINDINGS).map(({ rule, severity, file, line, message, fix }): Entry => ({
    title: `${severity}: ${rule}`,
    tone: severity === 'error' ? 'bad' : 'warning',
    place: { file, line },
    sentences: [message, `Fix: ${fix}`],
  }));
  if (grave.length > MOST_FINDINGS) entries.push({ title: `… and ${grave.length - MOST_FINDINGS} more` });
  return {
    title: `${code(revisionLabel(id))} ${shorten(subject, 200)}`,
    commit: id,
    sentences: problem === undefined ? [] : [problem],
    entries,
  };
}
