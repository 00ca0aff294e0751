import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { parse } from 'yaml';

const manifest = parse(readFileSync('action.yml', 'utf8'));

/**
 * Runs the Action as a runner does: by action.yml, with its defaults, in an environment that inherits only PATH and strict mode.
 * `event` is `{ name, sha, ref, payload }`, and `folder` takes the job's files. Given `state`, it runs the post step.
 * `root` is the folder that holds dist/.
 */
export async function runAction({ hub, event, folder, workspace, inputs = {}, env = {}, state, onStart, root = '.' }) {
  const job = mkdtempSync(join(folder, 'job-'));
  const file = (name, content = '') => (writeFileSync(join(job, name), content), join(job, name));
  const directory = (name) => (mkdirSync(join(job, name)), join(job, name));
  const given = Object.entries(manifest.inputs).map(([name, input]) => [
    `INPUT_${name.toUpperCase()}`,
    String(inputs[name] ?? input.default ?? '').replace('${{ github.token }}', hub.token),
  ]);
  const variables = {
    PATH: process.env.PATH,
    COUNTERWEIGHT_STRICT: process.env.COUNTERWEIGHT_STRICT,
    HOME: directory('home'),
    CI: 'true',
    GITHUB_ACTIONS: 'true',
    GITHUB_ACTOR: 'author',
    GITHUB_API_URL: `${hub.url}/api/v3`,
    GITHUB_GRAPHQL_URL: `${hub.url}/api/graphql`,
    GITHUB_SERVER_URL: hub.url,
    GITHUB_REPOSITORY: hub.name,
    GITHUB_EVENT_NAME: event.name,
    GITHUB_EVENT_PATH: file('event.json', JSON.stringify({ repository: { default_branch: 'main' }, ...event.payload })),
    GITHUB_REF: event.ref,
    GITHUB_SHA: event.sha,
    GITHUB_RUN_ID: '1000',
    GITHUB_RUN_ATTEMPT: '1',
    GITHUB_WORKSPACE: workspace ?? directory('workspace'),
    GITHUB_OUTPUT: file('output'),
    GITHUB_STATE: file('state'),
    GITHUB_STEP_SUMMARY: file('summary'),
    RUNNER_TEMP: directory('temp'),
    ...Object.fromEntries(given),
    ...Object.fromEntries(Object.entries(state ?? {}).map(([name, value]) => [`STATE_${name}`, value])),
    ...env,
  };
  const script = resolve(root, state ? manifest.runs.post : manifest.runs.main);
  const child = spawn(process.execPath, [script], { cwd: variables.GITHUB_WORKSPACE, env: variables });
  const ended = Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  onStart?.(child);
  const [stdout, stderr, [status]] = await ended;
  const read = (name) => readFileSync(join(job, name), 'utf8');
  return {
    status,
    log: stdout + stderr,
    commands: readCommands(stdout + stderr),
    outputs: readValues(read('output')),
    state: readValues(read('state')),
    summary: read('summary'),
    temp: variables.RUNNER_TEMP,
  };
}

function readValues(content) {
  const entries = [...content.matchAll(/^(.+?)<<(.+)\r?\n([^]*?)\r?\n\2$/gm)];
  return Object.fromEntries(entries.map(([, name, , value]) => [name, value]));
}

/** A runner trims each line before it looks for a command. */
function readCommands(log) {
  const unescape = (value) => value.replace(/%(25|0D|0A|3A|2C)/g, decodeURIComponent);
  return [...log.matchAll(/^\s*::([\w-]+) ?(.*?)::(.*)$/gm)].map(([, command, properties, message]) => ({
    command,
    message: unescape(message),
    ...Object.fromEntries([...properties.matchAll(/(\w+)=([^,]*)/g)].map(([, key, value]) => [key, unescape(value)])),
  }));
}
