import { tmpdir } from 'node:os';
import { context } from '@actions/github';

/** Where the job runs, by the runner's variables. */
export function readWorkflow() {
  const { owner, repo } = context.repo;
  const repositoryUrl = `${context.serverUrl.replace(/\/+$/, '')}/${owner}/${repo}`;
  return {
    repository: { owner, repo },
    repositoryUrl,
    runId: context.runId || 0,
    runUrl: context.runId ? `${repositoryUrl}/actions/runs/${context.runId}` : undefined,
    isRerun: context.runAttempt > 1,
    sha: context.sha,
    workspace: process.env['GITHUB_WORKSPACE'] || process.cwd(),
    /** The runner empties it after each job. */
    temp: process.env['RUNNER_TEMP'] || tmpdir(),
  };
}

export type Workflow = ReturnType<typeof readWorkflow>;
