import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { scratchFolder } from '../support/repository';
import { waitFor } from './wait';

export const OWNER = 'shopkeeper';
const NOBODY = 65_534;

/** A real Gitea on loopback, with an empty database and one user. `gitea` must be on PATH. */
export async function startGitea() {
  const home = scratchFolder();
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const password = randomUUID();
  const config = join(home, 'app.ini');
  writeFileSync(config, settings(port));
  // Gitea refuses to run as root.
  const user = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
  if (user.uid) for (const path of [home, config]) chownSync(path, NOBODY, NOBODY);
  const env = { PATH: process.env.PATH, HOME: home, USER: 'gitea', GITEA_WORK_DIR: home };
  const options = { ...user, cwd: home, env, stdio: 'pipe' };
  const account = [`--username=${OWNER}`, `--password=${password}`, `--email=${OWNER}@example.com`];
  for (const args of [['migrate'], ['admin', 'user', 'create', '--admin', ...account]])
    execFileSync('gitea', ['--config', config, ...args], options);

  const server = spawn('gitea', ['--config', config, 'web'], { ...options, stdio: ['ignore', 'ignore', 'inherit'] });
  const ended = once(server, 'exit');
  const stop = () => (server.kill('SIGKILL'), ended);

  /** Sends a GET, or a POST if there is a body. */
  async function request(path, body, headers = { authorization: `Basic ${btoa(`${OWNER}:${password}`)}` }) {
    const response = await fetch(url + path, {
      headers: { 'content-type': 'application/json', ...headers },
      ...(body && { method: 'POST', body: JSON.stringify(body) }),
    });
    if (!response.ok) throw new Error(`Gitea answered ${path} with ${response.status}: ${await response.text()}`);
    return response.json();
  }
  const api = (path, body) => request(`/api/v1${path}`, body);

  /** Makes a repository on the server, and pushes the `main` of a local one to it. */
  async function host(name, { git }, options) {
    await api('/user/repos', { name, ...options });
    git('remote', 'add', 'origin', `http://${OWNER}:${password}@127.0.0.1:${port}/${OWNER}/${name}.git`);
    git('push', 'origin', 'main');
  }

  try {
    await waitFor('Gitea to start', () => api('/version').catch(() => undefined));
  } catch (error) {
    await stop();
    throw error;
  }
  return { url, request, api, host, stop };
}

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

function settings(port) {
  const sections = {
    server: { HTTP_ADDR: '127.0.0.1', HTTP_PORT: port, DOMAIN: '127.0.0.1', OFFLINE_MODE: true, DISABLE_SSH: true },
    database: { DB_TYPE: 'sqlite3', SQLITE_JOURNAL_MODE: 'WAL', SQLITE_TIMEOUT: 10_000 },
    // The default hash is slow by design, and every request here sends the password.
    security: { INSTALL_LOCK: true, PASSWORD_HASH_ALGO: 'pbkdf2_v1' },
    'cron.update_checker': { ENABLED: false },
    actions: { DEFAULT_ACTIONS_URL: 'self' },
  };
  return Object.entries(sections)
    .flatMap(([name, values]) => [`[${name}]`, ...Object.entries(values).map((pair) => pair.join(' = '))])
    .join('\n');
}
