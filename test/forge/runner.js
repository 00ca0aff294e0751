import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { scratchFolder } from '../support/repository';
import { waitFor } from './wait';

const LABEL = 'ubuntu-latest';

/**
 * Signs on with Gitea as a runner, and gives a function that runs the next job in its queue. The workflow, the event
 * and the token are the server's, and `act` runs the steps on this machine.
 */
export async function registerRunner(gitea) {
  const call = (method, body, headers) =>
    gitea.request(`/api/actions/runner.v1.RunnerService/${method}`, body, headers);
  const { token } = await gitea.api('/admin/actions/runners/registration-token', {});
  const { runner } = await call('Register', { name: 'test', token, labels: [LABEL] }, {});
  const identity = { 'x-runner-uuid': runner.uuid, 'x-runner-token': runner.token };
  // It holds act's clone of the Action from one job to the next.
  const home = scratchFolder();

  return async function runNextJob() {
    const task = await waitFor('a job', async () => (await call('FetchTask', {}, identity)).task);
    const job = await act(task, gitea.url, home);
    const result = job.status === 0 ? 'RESULT_SUCCESS' : 'RESULT_FAILURE';
    await call('UpdateTask', { state: { id: task.id, result, stoppedAt: new Date().toISOString() } }, identity);
    return job;
  };
}

async function act({ workflowPayload, context }, url, home) {
  const folder = scratchFolder();
  const file = (name, content) => (writeFileSync(join(folder, name), content), join(folder, name));
  const variables = {
    GITHUB_SERVER_URL: url,
    GITHUB_API_URL: context.api_url,
    GITHUB_GRAPHQL_URL: context.graphql_url,
    GITHUB_REPOSITORY: context.repository,
    GITHUB_REF: context.ref,
    GITHUB_RUN_ID: context.run_id,
    SHA_REF: context.sha,
    COUNTERWEIGHT_STRICT: '1',
  };
  const args = [
    context.event_name,
    `--workflows=${file('workflow.yml', Buffer.from(workflowPayload, 'base64'))}`,
    `--eventpath=${file('event.json', JSON.stringify(context.event))}`,
    `--secret=GITHUB_TOKEN=${context.token}`,
    `--github-instance=${new URL(url).host}`,
    `--platform=${LABEL}=-self-hosted`,
    '--container-daemon-socket=-',
    '--no-cache-server',
    ...Object.entries(variables).map(([name, value]) => `--env=${name}=${value}`),
  ];
  const env = {
    PATH: `${dirname(process.execPath)}:${process.env.PATH}`,
    HOME: home,
    // With these, act turns neither to its makers' server nor to a Docker of this machine.
    ACT_DISABLE_VERSION_CHECK: '1',
    DOCKER_HOST: `unix://${folder}/no-docker.sock`,
  };
  const child = spawn('act', args, { cwd: scratchFolder(), env, timeout: 60_000 });
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { status, log: stdout + stderr };
}
