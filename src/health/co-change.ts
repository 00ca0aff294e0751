import { append, distinct, groupBy, sortBy } from '../collections';
import { countCompanions } from '../coupling/co-change';
import { remedyForCopy } from '../coupling/remedy-boundaries';
import { limitsOf } from '../coupling/remedy-limits';
import type { Commit } from '../git/history';
import { folderOf, isWithin } from '../git/paths';
import type { CoChange } from '../report/health';
import { code, listOf } from '../report/phrases';
import type { Check, Survey } from './survey';
import { ticketsIn } from './tickets';

export const LEAST_TOGETHER = 5;
export const LEAST_DEGREE = 0.5;

/** The commits of each ticket as one, named by the ticket. */
function ticketsOf(commits: Commit[]): Commit[] {
  const byTicket = new Map<string, Commit[]>();
  for (const commit of commits) for (const ticket of ticketsIn(commit.subject)) append(byTicket, ticket, commit);
  // A commit that names an issue and its pull request is one piece of work, not two.
  const seen = new Set<Commit>();
  return sortBy(byTicket, ([, group]) => -group.length).flatMap(([id, group]) => {
    const fresh = group.filter((commit) => !seen.has(commit));
    for (const commit of fresh) seen.add(commit);
    const files = distinct(fresh.flatMap((commit) => commit.files));
    return fresh.length > 0 ? { id, subject: id, size: files.length, files } : [];
  });
}

function pairsIn(survey: Survey, changes: Commit[], by: CoChange['by']): CoChange[] {
  const { graph, scope } = survey;
  const byFile = new Map<string, Commit[]>();
  for (const change of changes)
    for (const file of change.files) if (graph.codebase.roleOf(file) === 'source') append(byFile, file, change);
  const imports = (from: string, to: string): boolean =>
    graph.imports.importsOf(from).some((each) => each.to === to) ||
    survey
      .leaving(from)
      .some((each) => each.to === to && each.links.some(({ importLine }) => importLine !== undefined));
  return [...byFile].flatMap(([a, own]) =>
    [...countCompanions(own)].flatMap(([b, together]): CoChange | [] => {
      const degree = (2 * together) / (own.length + (byFile.get(b)?.length ?? Infinity));
      if (a >= b || together < LEAST_TOGETHER || degree < LEAST_DEGREE || imports(a, b) || imports(b, a)) return [];
      const isThere =
        [a, b].every((file) => graph.codebase.tree.has(file)) && [a, b].some((file) => isWithin(scope, file));
      return isThere ? { files: [a, b], by, together, degree: Math.round(100 * degree) / 100 } : [];
    }),
  );
}

/** A pair is listed by ticket only if commits alone do not show it. */
export function findCoChanges(survey: Survey): CoChange[] {
  const { commits } = survey.churn;
  const all = [...pairsIn(survey, commits, 'commit'), ...pairsIn(survey, ticketsOf(commits), 'ticket')];
  return sortBy(
    [...groupBy(all, ({ files }) => files.join('\0')).values()].flatMap((group) => group.slice(0, 1)),
    ({ together, degree }) => -together * degree,
    ({ files }) => files.join('\0'),
  );
}

export const coChanges: Check = (survey) =>
  findCoChanges(survey).map(({ files, by, together, degree }) => {
    const [file, other] = isWithin(survey.scope, files[0]) ? files : [files[1], files[0]];
    const nearness = folderOf(file) === folderOf(other) ? 0.6 : 1;
    return {
      weight: 15 + 40 * nearness * degree * Math.min(1, together / 15),
      file,
      line: 1,
      message: `This file and ${code(other)} changed together in ${together} ${by}s (degree ${Math.round(100 * degree)}%), yet neither imports the other, so nothing tells an author of one about the other.`,
      fix: fixFor(survey, file, other, by),
      related: [other],
    };
  });

function fixFor(survey: Survey, file: string, other: string, by: CoChange['by']): string {
  const copy = survey.copies.find(({ symbol, twin }) => symbol.file === file && twin.file === other);
  if (copy) return remedyForCopy(limitsOf(survey.graph, survey), copy.symbol, copy.twin, copy.twin.likeness === 1);
  const { commits } = survey.churn;
  const shared = (by === 'commit' ? commits : ticketsOf(commits)).filter(
    ({ files }) => files.includes(file) && files.includes(other),
  );
  const companions = countCompanions(shared);
  const [driver] = sortBy(
    survey.leaving(file).filter(({ to }) => survey.leaving(other).some((each) => each.to === to)),
    ({ to }) => -(companions.get(to) ?? 0),
  );
  const times = companions.get(driver?.to ?? '') ?? 0;
  if (driver && times > shared.length / 2)
    return `Both use ${code(driver.to)}, which changed in ${times} of those ${by}s: move what they both have to know there.`;
  const examples = sortBy(shared, ({ size }) => size)
    .slice(0, 2)
    .map(({ id }) => code(by === 'commit' ? id.slice(0, 7) : id));
  return `The smallest of those ${by}s, ${listOf(examples)}, show what both have to know: put that in one file that both import.`;
}
