import { type Repository, findMergeBase, resolveCommit, resolveDefaultBranch, resolveRange } from '../git/repository';
import { code } from '../report/phrases';
import type { FailOn, Report } from '../report/report';
import { UserError } from '../report/user-error';
import type { AnalyzeRequest } from './request';
import { STAGED, type Session, WORKING_TREE, openSession, readVersions } from './session';

/** Compares head with its merge base. Throws a `UserError` if the request or the config is at fault. */
export async function analyze(request: AnalyzeRequest = {}): Promise<Report> {
  return analyzeIn(await openSession(request));
}

export async function analyzeIn(session: Session): Promise<Report> {
  const { request } = session;
  const { tip, ...versions } = await chooseVersions(session.repository, request);
  const report = await analyzeVersions(session, versions, request.failOn);
  if (tip !== versions.base || report.files.changed > 0) return report;
  return { ...report, warnings: [...report.warnings, comparedWithItself(request)] };
}

/** Such a pass says nothing about the work that the user had in mind. */
function comparedWithItself({ base, head, staged, scope }: AnalyzeRequest): string {
  const target = base === undefined ? 'the default branch' : code(base);
  const edits =
    head === undefined ? ` and nothing is ${staged ? 'staged' : 'edited'}${scope ? ` in ${code(scope)}` : ''}` : '';
  const example = code(`--base ${head ?? 'HEAD'}~1`);
  return `${code(head ?? 'HEAD')} was compared with itself: it has no commit that ${target} lacks${edits}. Name an earlier base, as in ${example}.`;
}

export async function analyzeVersions(
  session: Session,
  versions: { base: string; head: string },
  failOn: FailOn = 'error',
): Promise<Report> {
  checkFailOn(failOn);
  const {
    trees: [base, head],
    changed,
    history,
    languagesFor,
    other: { compare },
  } = await readVersions(session, [versions.base, versions.head], versions.base, () => import('./compare'));
  if (!base || !head || !changed) throw new Error('Two versions give two trees');
  return compare(session, { versions, base, head, changed, history, languagesFor, failOn });
}

export function checkFailOn(failOn: FailOn): void {
  if (!['error', 'warning', 'never'].includes(failOn))
    throw new UserError(`failOn must be error, warning or never, not ${JSON.stringify(failOn)}.`);
}

async function chooseVersions(
  repository: Repository,
  { base, head, staged }: AnalyzeRequest,
): Promise<{ base: string; head: string; tip: string }> {
  if (staged && head !== undefined)
    throw new UserError('The index and a ref cannot both be head. Drop --staged or --head.');
  const { mergeBase, tip } =
    (base === undefined ? undefined : await resolveRange(repository, base, head ?? 'HEAD')) ??
    (await resolveInSteps(repository, base, head ?? 'HEAD'));
  return { base: mergeBase, head: head !== undefined ? tip : staged ? STAGED : WORKING_TREE, tip };
}

async function resolveInSteps(
  repository: Repository,
  base: string | undefined,
  head: string,
): Promise<{ mergeBase: string; tip: string }> {
  const [tip, target] = await Promise.allSettled([
    resolveCommit(repository, head),
    base === undefined ? resolveDefaultBranch(repository) : resolveCommit(repository, base),
  ]);
  // Settled in order, so that the same mistake always gives the same message.
  if (tip.status === 'rejected') throw tip.reason;
  if (target.status === 'rejected') throw target.reason;
  return { mergeBase: await findMergeBase(repository, target.value, tip.value), tip: tip.value };
}
