import { context } from '@actions/github';
import { UserError } from '../report/user-error';
import type { Circumstances } from './comment-trouble';
import { isFromFork, type PullRequest, type WorkflowRun } from './pull-request';

/**
 * A revision that head may be compared with: a commit id, a ref, or either with `~` and `^` steps. With `mergeOf`
 * set, it is a merge that counts only if it merges that commit, and stands for its first parent.
 */
export interface Base {
  revision: string;
  mergeOf?: string;
}

/** What an event is about. */
export interface Subject {
  head: string;
  /** Best first. The first that can be had, and that does not already hold head, is used. */
  bases: Base[];
  /** The pull request to comment on. */
  pull?: PullRequest;
  /** Whether head may rightly have no base, as the first push to a repository has none. */
  mayLackBase?: boolean;
}

export interface Skipped {
  skipped: string;
}

interface Payload {
  pull_request?: PullRequest & { locked?: boolean };
  merge_group?: { base_sha: string; head_sha: string };
  workflow_run?: WorkflowRun;
  repository?: { default_branch?: string };
  before?: string;
  forced?: boolean;
  deleted?: boolean;
  commits?: { id: string }[];
}

const payload = context.payload as Payload;
const defaultBranch = `refs/heads/${payload.repository?.default_branch ?? 'main'}`;

export async function readSubject(
  findPull: (run: WorkflowRun) => Promise<PullRequest | undefined>,
): Promise<Subject | Skipped> {
  const { pull_request: pull, merge_group: group, workflow_run: run } = payload;
  if (pull) return pullSubject(pull, context.eventName === 'pull_request_target' ? undefined : context.sha);
  if (group) return { head: group.head_sha, bases: [{ revision: group.base_sha }] };
  if (context.eventName === 'push') return pushSubject();
  // The payload of a deployment holds a `workflow_run` too: the run that deployed.
  if (context.eventName !== 'workflow_run' || !run)
    return { head: context.sha, bases: context.ref === defaultBranch ? [] : [{ revision: defaultBranch }] };
  if (!run.event.startsWith('pull_request')) return { skipped: 'The workflow run was not for a pull request.' };
  const found = await findPull(run);
  return found ? pullSubject(found) : { skipped: `No open pull request has ${run.head_sha} as its head any more.` };
}

export function noBaseError(): UserError {
  return new UserError(`A \`${context.eventName}\` event gives nothing to compare with. Set the \`base\` input.`);
}

export function readCircumstances(token: string): Circumstances {
  const pull = payload.pull_request;
  const circumstances = { hasToken: token !== '', locked: pull?.locked ?? false };
  if (!pull || context.eventName === 'pull_request_target') return circumstances;
  if (isFromFork(pull)) return { ...circumstances, readOnlyFor: 'fork' };
  return context.actor === 'dependabot[bot]' ? { ...circumstances, readOnlyFor: 'dependabot' } : circumstances;
}

/**
 * `base.sha` comes last because it can lag the branch, which would blame the pull request for what it merged in from
 * there. It is still the answer once the pull request is merged and the branch holds its head.
 */
function pullSubject(pull: PullRequest, testMerge?: string): Subject {
  const { head, base } = pull;
  const bases: Base[] = [{ revision: `refs/heads/${base.ref}` }, { revision: base.sha }];
  return { pull, head: head.sha, bases: testMerge ? [{ revision: testMerge, mergeOf: head.sha }, ...bases] : bases };
}

function pushSubject(): Subject | Skipped {
  if (payload.deleted) return { skipped: 'The push deleted a ref.' };
  const { before = '', forced, commits = [] } = payload;
  const previous = /[^0]/.test(before) ? [before] : [];
  // After a rebase, the old tip would bring in everything that the branch was rebased over.
  const revisions =
    context.ref === defaultBranch
      ? [...previous, `${commits[0]?.id ?? context.sha}^`]
      : [...(forced ? [] : previous), defaultBranch];
  return { head: context.sha, bases: revisions.map((revision) => ({ revision })), mayLackBase: true };
}
