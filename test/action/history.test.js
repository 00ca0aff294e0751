import { execFileSync } from 'node:child_process';
import { scratchFolder } from '../support/repository.js';
import { REGRESSION, createOrigin, openScene } from './scene.js';

const DAY = 86_400;

/** Adds empty commits to a branch in one process. */
function extend({ dir, git }, branch, count, secondsApart) {
  const [tip, time] = git('log', '-1', '--format=%H %ct', branch).split(' ');
  const commits = Array.from({ length: count }, (_, index) => {
    const committer = `committer Test <test@example.com> ${Number(time) + (index + 1) * secondsApart} +0000`;
    return `commit refs/heads/${branch}\n${committer}\ndata 0\n${index === 0 ? `from ${tip}\n` : ''}`;
  });
  execFileSync('git', ['fast-import', '--quiet'], { cwd: dir, input: commits.join('\n') });
}

async function runAfter(secondsApart, { inClone = false } = {}) {
  const origin = createOrigin({});
  extend(origin, 'main', 1200, secondsApart);
  origin.git('checkout', '-q', '-b', 'change');
  origin.commit(REGRESSION);
  const { hub, event, run } = await openScene(origin);
  if (!inClone) return { ...(await run()), hub };
  const workspace = scratchFolder();
  origin.git('clone', '-q', '--no-local', '--single-branch', '--branch=main', origin.dir, workspace);
  return run({ workspace, event });
}

test.concurrent('history is deepened until the six months before the base are whole', async () => {
  const { report, hub } = await runAfter(60);
  expect(report).toMatchObject({ blindSpots: [], couplings: [{ after: { volatility: 10 } }] });
  expect(hub.packs.count).toBe(5);
});

test.concurrent("the fetch of a fork's commits does not cut a full clone's history short", async () => {
  const { report } = await runAfter(60, { inClone: true });
  expect(report).toMatchObject({ blindSpots: [], couplings: [{ after: { volatility: 10 } }] });
});

test.concurrent('older history is left on the server', async () => {
  const { report, hub } = await runAfter(DAY);
  expect(report).toMatchObject({ blindSpots: [], couplings: [{ after: { volatility: 1 } }] });
  expect(hub.packs.count).toBe(3);
});

test.concurrent('a merge base far behind the base branch is found', async () => {
  const origin = createOrigin({ change: REGRESSION });
  const base = origin.git('rev-parse', 'main');
  extend(origin, 'main', 1200, DAY);
  const { run } = await openScene(origin);
  expect((await run()).report).toMatchObject({ base, verdict: 'fail', blindSpots: [] });
});
