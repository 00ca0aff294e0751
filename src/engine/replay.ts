import { groupBy, sortBy } from '../collections';
import { rounded, totalCostOf } from '../coupling/cost';
import { type MainlineCommit, walkMainline } from '../git/mainline';
import { isWithin } from '../git/paths';
import { resolveCommit } from '../git/repository';
import { count } from '../report/phrases';
import type { Replay, ReplayedCommit } from '../report/replay';
import type { FailOn } from '../report/report';
import { UserError } from '../report/user-error';
import { analyzeVersions, checkFailOn } from './analyze';
import type { Request } from './request';
import { type Session, openSession } from './session';
import { readSnapshot } from './snapshot';

export interface ReplayRequest extends Request {
  /** How many commits that touch source to judge. Default: 50. */
  last?: number;
  /** Where to start walking back. Default: `HEAD`. */
  head?: string;
  failOn?: FailOn;
  /** Judges each commit by the config that its parent had, not by today's. */
  pastConfig?: boolean;
}

/** A session keeps every version of a file that it has read, so a long replay starts afresh now and then. */
const COMMITS_PER_SESSION = 100;
/** Syntax trees take most of the memory, and one that a few commits have not needed is seldom needed soon. */
const COMMITS_REMEMBERED = 4;

/** Runs the gate over past commits, each against its first parent. */
export async function replay(request: ReplayRequest = {}): Promise<Replay> {
  const { last = 50, failOn = 'error', pastConfig, onProgress } = request;
  if (!Number.isSafeInteger(last) || last < 1)
    throw new UserError(`\`last\` must be a whole number, 1 or more, not ${JSON.stringify(last)}.`);
  checkFailOn(failOn);
  onProgress?.('Reading git');
  const open = () => openSession({ ...request, onProgress: undefined });
  let session = await open();
  const head = await resolveCommit(session.repository, request.head ?? 'HEAD');
  const { chosen, config, warnings } = await chooseCommits(session, head, last);

  const commits: ReplayedCommit[] = [];
  for (const [index, commit] of chosen.entries()) {
    onProgress?.(`Judging commit ${index + 1} of ${chosen.length}`);
    if (index > 0 && index % COMMITS_PER_SESSION === 0) session = await open();
    else if (index % COMMITS_REMEMBERED === 0) session.cache.thin();
    commits.push(
      await judge({ ...session, config: pastConfig ? undefined : config, findingsOnly: true }, commit, failOn),
    );
  }
  const totals = { pass: 0, warn: 0, fail: 0, skipped: 0 };
  for (const { verdict } of commits) totals[verdict]++;
  const [added, delta] = [totalCostOf(commits.filter(({ cost }) => cost > 0)), totalCostOf(commits)];
  const cost = { added, removed: rounded(added - delta), delta };
  return { schemaVersion: 1, head, failOn, totals, cost, rules: countRules(commits), commits, warnings };
}

async function chooseCommits(session: Session, head: string, last: number) {
  const { repository } = session;
  const { config, scope, warnings } = await readSnapshot(session, repository.bare ? head : undefined);
  // The working tree gives today's config, but may lack the code of a whole language, as a sparse one does.
  const { graph } = await readSnapshot({ ...session, config }, head);
  const isSource = (path: string): boolean => isWithin(scope, path) && graph.codebase.roleOf(path) === 'source';
  const chosen: MainlineCommit[] = [];
  for await (const commit of walkMainline(repository, head))
    if (commit.paths.some(isSource) && chosen.push(commit) === last) break;
  if (repository.shallow && chosen.length < last)
    warnings.push(
      `This shallow clone has only ${count(chosen.length, 'commit')} to judge. Fetch the rest: git fetch --unshallow.`,
    );
  return { chosen, config, warnings };
}

async function judge(session: Session, { id, base, subject }: MainlineCommit, failOn: FailOn): Promise<ReplayedCommit> {
  try {
    const { verdict, findings, accepted, blindSpots, design } = await analyzeVersions(
      session,
      { base, head: id },
      failOn,
    );
    return { id, base, subject, verdict, cost: design.cost.delta, findings, accepted, blindSpots };
  } catch (error) {
    const problem = error instanceof UserError ? error.message : `Internal error: ${String(error)}`;
    return { id, base, subject, verdict: 'skipped', problem, cost: 0, findings: [], accepted: [], blindSpots: [] };
  }
}

function countRules(commits: ReplayedCommit[]): Replay['rules'] {
  const all = commits.flatMap(({ id, findings }) => findings.map(({ rule, severity }) => ({ id, rule, severity })));
  const rules = [...groupBy(all, ({ rule, severity }) => `${rule} ${severity}`).values()].flatMap((group) =>
    group.slice(0, 1).map(({ rule, severity }) => ({
      rule,
      severity,
      commits: new Set(group.map(({ id }) => id)).size,
      findings: group.length,
    })),
  );
  return sortBy(
    rules,
    ({ severity }) => ['error', 'warning', 'note'].indexOf(severity),
    ({ commits }) => -commits,
    ({ rule }) => rule,
  );
}
