import { APPLICATION, RECEIPT, REGRESSION, changedFiles, createOrigin, openScene } from '../action/scene.js';
import { createRepository } from '../support/repository.js';

const ZERO = '0'.repeat(40);
const GONE = '1'.repeat(40);
const [MERGED_IN, LATER, SECOND] = ['merged-in', 'later', 'second'].map((name) => `src/${name}.ts`);
const source = (path) => ({ [path]: `export const value = "${path}";\n` });

// `change` regresses, merges `main` in and adds a file; `main` then moves on again.
const origin = createOrigin({ change: REGRESSION });
const [forkPoint, regressed] = origin.git('rev-parse', 'main', 'change').split('\n');
const mergedIn = origin.commit(source(MERGED_IN));
origin.git('tag', '-a', '-m', 'Release', 'v1');
origin.git('checkout', '-q', 'change');
origin.git('merge', '-q', '--no-edit', 'main');
const head = origin.commit(source(SECOND));
origin.git('checkout', '-q', 'main');
const main = origin.commit(source(LATER));
const OWN = [RECEIPT, SECOND];
const onMain = (name, payload) => ({ name, sha: main, ref: 'refs/heads/main', payload });

describe('a pull request whose base.sha lags is not blamed for what it merged in', () => {
  test.concurrent.each([
    ['pull_request', {}],
    ['pull_request without its test merge', { sha: GONE }],
    ['pull_request_target', { name: 'pull_request_target', sha: main, ref: 'refs/heads/main' }],
  ])('%s', async (_, difference) => {
    const scene = await openScene(origin, { baseSha: forkPoint, source: 'visitor/shop' });
    const run = await scene.run({ event: { ...scene.event, ...difference } });
    expect(run).toMatchObject({ status: 1, warnings: [], report: { base: mergedIn, head } });
    expect(changedFiles(run)).toEqual(OWN);
    expect(scene.hub.comments).toHaveLength(1);
  });
});

test.concurrent('a pull request that is merged by now is still compared with its old base', async () => {
  const merged = createOrigin({ change: REGRESSION });
  const { event, run } = await openScene(merged);
  merged.git('merge', '-q', '--ff-only', 'change');
  expect(changedFiles(await run({ event: { ...event, name: 'pull_request_target' } }))).toEqual([RECEIPT]);
});

test.concurrent('merge_group gates and does not comment', async () => {
  const scene = await openScene(origin);
  const { sha } = scene.event;
  const payload = { merge_group: { base_sha: main, head_sha: sha } };
  const run = await scene.run({
    event: { name: 'merge_group', sha, ref: 'refs/heads/gh-readonly-queue/main/pr-7', payload },
  });
  expect(run).toMatchObject({ status: 1, report: { base: main, head: sha } });
  expect(scene.hub.requests.filter((line) => line.includes('/api/'))).toEqual([]);
});

describe('push', () => {
  const push = (branch, sha, payload) => ({ name: 'push', sha, ref: `refs/heads/${branch}`, payload });

  test.concurrent.each([
    ['an ordinary one is compared with `before`', push('change', head, { before: regressed }), regressed],
    ['a new branch, with the default branch', push('change', head, { before: ZERO }), mergedIn],
    ['one whose `before` is gone, with the default branch', push('change', head, { before: GONE }), mergedIn],
    ['a rebased branch, with the default branch', push('change', head, { before: regressed, forced: true }), mergedIn],
    ['a new branch with no commit of its own, with itself', push('release', main, { before: ZERO }), main],
    [
      'a forced one to the default branch, with the parent of its first commit',
      push('main', main, { before: GONE, forced: true, commits: [{ id: mergedIn }, { id: main }] }),
      forkPoint,
    ],
  ])('%s', async (_, event, base) => {
    const scene = await openScene(origin, null);
    expect((await scene.run({ event })).report).toMatchObject({ base, head: event.sha });
    expect(scene.writes()).toEqual([]);
  });

  test.concurrent("a repository's first push and a deletion are skipped, and say so", async () => {
    const fresh = createRepository();
    const sha = fresh.commit(APPLICATION);
    const { run } = await openScene(fresh, null);
    for (const payload of [{ before: ZERO, commits: [{ id: sha }] }, { deleted: true }]) {
      expect(await run({ event: push('main', sha, payload) })).toMatchObject({
        status: 0,
        outputs: { verdict: 'skipped', 'run-all-tests': 'true' },
        notices: [{ message: expect.stringContaining('Nothing was analysed') }],
      });
    }
  });
});

describe('workflow_run', () => {
  const event = onMain('workflow_run', {
    workflow_run: {
      event: 'pull_request',
      head_sha: head,
      head_branch: 'change',
      head_repository: { full_name: 'visitor/shop' },
      pull_requests: [],
    },
  });

  test.concurrent("finds a fork's pull request, and not another with the same commit", async () => {
    const scene = await openScene(origin, { number: 6, source: 'visitor/copy' });
    scene.push({ source: 'visitor/shop', baseSha: forkPoint });
    expect(changedFiles(await scene.run({ event }))).toEqual(OWN);
    expect(scene.hub.comments).toMatchObject([{ number: 7 }]);
  });

  test.concurrent('is skipped once the pull request has moved on', async () => {
    const scene = await openScene(origin, { source: 'visitor/shop' });
    scene.hub.pulls[0].head.sha = GONE;
    expect(await scene.run({ event })).toMatchObject({ status: 0, outputs: { verdict: 'skipped' } });
  });

  test.concurrent('fails if it may not look the pull request up', async () => {
    const scene = await openScene(origin, null);
    scene.hub.access = 'none';
    const errors = [{ message: expect.stringContaining('pull-requests: write') }];
    expect(await scene.run({ event })).toMatchObject({ status: 1, errors });
  });
});

test.concurrent('deployment_status judges the deployed commit, whatever run deployed it', async () => {
  const scene = await openScene(origin, null);
  const payload = { workflow_run: { event: 'push', head_sha: head, head_branch: 'change' } };
  const run = await scene.run({ event: { name: 'deployment_status', sha: head, ref: '', payload } });
  expect(run).toMatchObject({ status: 1, report: { base: mergedIn, head } });
});

describe('the base and head inputs', () => {
  const event = onMain('workflow_dispatch', {});

  test.concurrent.each([
    [
      { base: 'v1', head: 'origin/change' },
      { base: mergedIn, head },
    ],
    [{ base: 'HEAD~2' }, { base: forkPoint, head: main }],
  ])('%j need no checkout', async (inputs, report) => {
    const { run } = await openScene(origin, null);
    expect((await run({ event, inputs })).report).toMatchObject(report);
  });

  test.concurrent.each([
    [{}, 'Set the `base` input'],
    [{ base: 'mian' }, 'no commit `mian`'],
    [{ base: '--output=file' }, 'no commit `--output=file`'],
    [{ base: 'main', head: GONE }, `no commit \`${GONE}\``],
  ])('%j is refused', async (inputs, message) => {
    const { run } = await openScene(origin, null);
    expect(await run({ event, inputs })).toMatchObject({
      status: 1,
      errors: [{ message: expect.stringContaining(message) }],
    });
  });
});
