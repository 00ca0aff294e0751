import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { revised } from './revised';

const START = Date.UTC(2025, 0, 1);
const HOUR = 3_600_000;
const folders = [];

afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** An empty folder that is removed when the test file ends. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'counterweight-test-')));
  folders.push(folder);
  return folder;
}

/** A real git repository on branch `main`. Its clock is fixed, so commit ids are the same on every run. */
export function createRepository(initArguments = []) {
  const dir = scratchFolder();
  let clock = START;
  const git = (...args) => {
    const date = new Date(clock).toISOString();
    const settings = ['user.name=Test', 'user.email=test@example.com', 'core.autocrlf=false', 'commit.gpgsign=false'];
    return execFileSync('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], {
      cwd: dir,
      env: { ...process.env, GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date },
      encoding: 'utf8',
      stdio: 'pipe',
      maxBuffer: 2 ** 28,
    }).trim();
  };
  /** Writes text or buffers, and other values as JSON. `null` deletes. */
  const write = (files) => {
    for (const [path, content] of Object.entries(files)) {
      const target = join(dir, path);
      mkdirSync(dirname(target), { recursive: true });
      if (content === null) rmSync(target);
      else if (typeof content === 'string' || Buffer.isBuffer(content)) writeFileSync(target, content);
      else writeFileSync(target, JSON.stringify(content, null, 2));
    }
  };
  const commit = (files = {}, message = 'Change') => {
    clock += HOUR;
    write(files);
    git('add', '-A');
    git('-c', 'maintenance.auto=false', 'commit', '-q', '--allow-empty', '-m', message);
    return git('rev-parse', 'HEAD');
  };
  /** Changes the files together in `times` commits, and leaves their content as it was. */
  const churn = (paths, times) => {
    const original = paths.map((path) => [path, readFileSync(join(dir, path), 'utf8')]);
    const branch = /refs\/heads\/.*/.exec(readFileSync(join(dir, '.git/HEAD'), 'utf8'))[0];
    const data = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`;
    // One process for all the commits, where each would take three.
    let input = `reset ${branch}\nfrom ${branch}^0\n`;
    for (let step = times - 1; step >= 0; step--) {
      clock += HOUR;
      input += `commit ${branch}\ncommitter Test <test@example.com> ${clock / 1000} +0000\n${data('Revise\n')}`;
      for (const [path, text] of original)
        input += `M 100644 inline ${JSON.stringify(path)}\n${data(revised(text, step))}`;
    }
    execFileSync('git', ['fast-import', '--quiet'], { cwd: dir, input });
  };
  const wait = (days) => {
    clock += days * 24 * HOUR;
  };
  git('init', '-q', '-b', 'main', ...initArguments);
  return { dir, git, write, commit, churn, wait };
}

/** Branch `main` holds `base` and its `history` (`[paths, commits]` pairs); branch `change` adds `head`. */
export function createPullRequest({ base, head, history = [] }) {
  const repository = createRepository();
  repository.commit(base, 'Start');
  repository.wait(400);
  for (const [paths, times] of history) repository.churn(paths, times);
  repository.commit({}, 'Base');
  repository.git('checkout', '-q', '-b', 'change');
  repository.commit(head);
  return repository;
}
