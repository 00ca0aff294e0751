import type { Client } from './client';

export interface RepositoryName {
  owner: string;
  repo: string;
}

/** The fields that event payloads and the REST API share. */
export interface PullRequest {
  number: number;
  /** `repo` is null once a fork is deleted. */
  head: { sha: string; ref: string; repo?: { full_name: string } | null };
  base: { sha: string; ref: string; repo?: { full_name: string } | null };
}

export interface WorkflowRun {
  event: string;
  head_sha: string;
  head_branch: string | null;
  head_repository?: { full_name: string } | null;
}

export function isFromFork({ head, base }: PullRequest): boolean {
  return head.repo?.full_name !== base.repo?.full_name;
}

/**
 * The open pull request whose head a workflow ran on. The payload's own list is empty for forks. Anyone can open a
 * pull request with someone else's commit, so the branch and its repository must match too.
 */
export async function findPullRequest(
  client: Client,
  repository: RepositoryName,
  run: WorkflowRun,
): Promise<PullRequest | undefined> {
  const source = run.head_repository?.full_name;
  const head = source && run.head_branch ? `${source.split('/')[0]}:${run.head_branch}` : undefined;
  const open = await client.paginate(client.pulls.list, { ...repository, state: 'open', head, per_page: 100 });
  return open.find((pull) => pull.head.sha === run.head_sha && pull.head.repo?.full_name === source);
}
