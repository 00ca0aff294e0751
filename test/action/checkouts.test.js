import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { refusal } from '../stand-in/rest.mjs';
import { createRepository, scratchFolder } from '../support/repository.js';
import { basic, checkOut } from './checkout.js';
import { APPLICATION, RATES, RECEIPT, REGRESSION, createOrigin, openScene } from './scene.js';

const noise = (seed) => createHash('shake256', { outputLength: 200_000 }).update(seed).digest();

// `RATES` is volatile only to a reader that follows a rename with edits, whose blobs neither end of the change has.
const origin = createRepository();
const oldRates = 'src/pricing/vat.ts';
origin.commit({
  ...APPLICATION,
  [RATES]: '',
  'old.bin': noise('old'),
  'data.bin': noise('data'),
  'logo.png': noise('logo'),
});
origin.commit({ [RATES]: null, 'old.bin': null, [oldRates]: `${APPLICATION[RATES]}// Old\n` });
origin.wait(400);
origin.churn([oldRates], 11);
origin.commit({ [oldRates]: null, [RATES]: `${APPLICATION[RATES]}// New\n` });
origin.commit({ [RATES]: APPLICATION[RATES] });
origin.git('checkout', '-q', '-b', 'change');
mkdirSync(join(origin.dir, 'submodule'));
origin.git('update-index', '--add', '--cacheinfo', `160000,${'1'.repeat(40)},submodule`);
origin.commit(REGRESSION);
origin.git('checkout', '-q', 'main');
origin.commit({ 'src/later.ts': 'export const later = 1;\n' });

let expected;
beforeAll(async () => {
  const { analyze } = await import('../../src/engine/analyze.ts');
  expected = JSON.parse(JSON.stringify(await analyze({ cwd: origin.dir, base: 'main', head: 'change' })));
  expect(expected).toMatchObject({ verdict: 'fail', couplings: [{ after: { volatility: 10 } }] });
});

function fingerprint(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map(({ parentPath, name }) => join(parentPath, name));
  return paths.map((path) => `${path} ${createHash('sha1').update(readFileSync(path)).digest('hex')}`);
}

describe('gives the same report, in few fetches, and leaves the workspace as it was', () => {
  test.each([
    ['a full clone', { depth: 0 }, 0, 1],
    ['the default depth of 1', {}, 3, 20_000],
    ['persist-credentials: false', { depth: 2, credentials: false }, 3, 20_000],
    ['a sparse checkout', { filter: 'blob:none', sparse: 'test' }, 3, 20_000],
    ['a blobless clone', { depth: 0, filter: 'blob:none' }, 1, 20_000],
    ['a treeless clone', { depth: 0, filter: 'tree:0' }, 2, 20_000],
    ['no checkout', null, 3, 220_000],
  ])('%s', async (_, options, packs, bytes) => {
    const scene = await openScene(origin);
    const workspace = options ? checkOut(scene, options) : scratchFolder();
    const before = fingerprint(workspace);
    const run = await scene.run({ workspace });
    expect(run.report).toEqual(expected);
    // A checkout that lacks old versions fetches those of the file in question, in one more request.
    expect(scene.hub.packs.count).toBe(packs + Number(packs > 0));
    expect(scene.hub.packs.bytes).toBeLessThan(bytes);
    expect(fingerprint(workspace)).toEqual(before);
    expect(readdirSync(run.temp)).toEqual([expect.stringMatching(/^counterweight-report-/)]);
  });
});

test("a full clone that lacks a fork's commits is out of the fetch's sight, which would repack it", async () => {
  const scene = await openScene(origin);
  const [workspace, folder] = [scratchFolder(), scratchFolder()];
  origin.git('clone', '-q', '--no-local', '--single-branch', origin.dir, workspace);
  const seen = join(folder, 'seen');
  const look = `[ "$1" != fetch ] || git count-objects -v >>"${seen}"`;
  writeFileSync(join(folder, 'git'), gitWrapper(look), { mode: 0o755 });
  const env = { PATH: `${folder}:${process.env.PATH}` };
  const run = await scene.run({ workspace, env, event: { ...scene.event, name: 'pull_request_target' } });
  expect(run.report).toEqual(expected);
  expect(scene.hub.packs.bytes).toBeLessThan(10_000);
  expect(readFileSync(seen, 'utf8')).toContain('in-pack');
  expect(readFileSync(seen, 'utf8')).not.toContain('alternate');
});

test('a server that cannot filter gives the same report', async () => {
  const scene = await openScene(origin);
  scene.hub.allowFilter = false;
  expect((await scene.run()).report).toEqual(expected);
});

test('a checkout of dubious ownership is still borrowed from', async () => {
  const scene = await openScene(origin);
  const folder = scratchFolder();
  // Git's own test switch disowns every folder, so it is thrown only for commands outside the runner's temp folder.
  const disown = 'case "${GIT_DIR:-$PWD}" in "$RUNNER_TEMP"/*) ;; *) export GIT_TEST_ASSUME_DIFFERENT_OWNER=1 ;; esac';
  writeFileSync(join(folder, 'git'), gitWrapper(disown), { mode: 0o755 });
  const env = { PATH: `${folder}:${process.env.PATH}` };
  expect((await scene.run({ workspace: checkOut(scene, { depth: 0 }), env })).report).toEqual(expected);
  expect(scene.hub.packs.count).toBe(0);
});

test('a SHA-256 repository works', async () => {
  const scene = await openScene(createOrigin({ change: REGRESSION }, { init: ['--object-format=sha256'] }));
  const { report } = await scene.run({ workspace: checkOut(scene) });
  expect(report).toMatchObject({
    verdict: 'fail',
    head: expect.stringMatching(/^\w{64}$/),
    blindSpots: [],
    warnings: [],
  });
});

test("the runner's own git settings add no second Authorization header and redirect nothing", async () => {
  const scene = await openScene(origin);
  const workspace = checkOut(scene);
  const config = join(scratchFolder(), 'config');
  const header = `[http "${scene.hub.url}/"]\nextraheader = AUTHORIZATION: basic ${basic(scene.hub)}\n`;
  writeFileSync(
    config,
    `${header}[protocol]\nversion = 0\n[safe]\nbareRepository = explicit\n[fetch]\nfsckObjects = true\n`,
  );
  const env = { GIT_CONFIG_GLOBAL: config, GIT_DIR: join(workspace, '.git'), GIT_WORK_TREE: workspace };
  expect((await scene.run({ workspace, env })).report).toEqual(expected);
});

test('the token is in no log, command line or file', async () => {
  const { hub, run } = await openScene(origin);
  const folder = scratchFolder();
  const seen = join(folder, 'seen');
  writeFileSync(join(folder, 'git'), gitWrapper(`{ echo "$@"; cat "$GIT_DIR/config"; } >>"${seen}" 2>&1`), {
    mode: 0o755,
  });
  const env = { PATH: `${folder}:${process.env.PATH}`, GIT_TRACE: seen, GIT_TRACE_CURL: '1', RUNNER_DEBUG: '1' };
  const result = await run({ env });
  const shown = [readFileSync(seen, 'utf8'), result.log, result.summary, JSON.stringify(result.state)].join('\n');
  expect(result.report).toEqual(expected);
  expect(shown).toContain(`remote-http origin ${hub.url}`);
  expect(shown).not.toContain(hub.token);
  expect(shown).not.toContain(basic(hub));
});

/** Git shows the body of a refusal only if it is plain text. */
const gitRefusal = (status, words) => ({ status, headers: { 'content-type': 'text/plain' }, body: Buffer.from(words) });

test.concurrent.each([
  [401, 404],
  [429, 503],
])('a fetch that gets %i and then %i is tried a third time', async (...statuses) => {
  const { hub, run } = await openScene(origin);
  hub.intercept = () => (statuses.length > 0 ? gitRefusal(statuses.shift(), 'Not yet.') : undefined);
  expect(await run()).toMatchObject({ report: expected, waits: [10, 20], warnings: [] });
});

test.concurrent('a head that the server does not have yet is waited for', async () => {
  const { hub, event, run } = await openScene(origin);
  const stale = scratchFolder();
  origin.git('clone', '-q', '--no-local', '--single-branch', origin.dir, stale);
  hub.folder = stale;
  hub.intercept = async (_, usual) => {
    const reply = await usual();
    if (reply.body.includes?.('not our ref')) hub.folder = origin.dir;
    return reply;
  };
  expect(await run({ event: { ...event, name: 'pull_request_target' } })).toMatchObject({
    report: expected,
    waits: [10],
  });
});

test.concurrent.each([
  [503, 'error', 'errors', 'Run the job again'],
  [503, 'never', 'warnings', 'Run the job again'],
  [404, 'never', 'errors', 'contents: read'],
])("a lasting %i with fail-on: %s is among the %s, in the server's words", async (status, failOn, kind, remedy) => {
  const { hub, run } = await openScene(origin);
  hub.intercept = (line) => (line.includes('.git/') ? gitRefusal(status, 'Closed for\nthe day.\n') : undefined);
  expect(await run({ inputs: { 'fail-on': failOn } })).toMatchObject({
    status: kind === 'errors' ? 1 : 0,
    waits: [10, 20],
    [kind]: [{ message: expect.stringMatching(`the server said: Closed for the day.*${remedy}`) }],
    outputs: { verdict: 'fail', 'run-all-tests': 'true' },
    summary: expect.stringContaining('could not analyse'),
  });
});

describe('when the server will not serve git', () => {
  async function runWithoutGit(options, name = 'pull_request') {
    const scene = await openScene(origin);
    scene.hub.intercept = (line) => (line.includes('.git/') ? refusal(403, 'Forbidden') : undefined);
    const run = await scene.run({ workspace: checkOut(scene, options), event: { ...scene.event, name } });
    return { ...run, comment: scene.hub.comments[0]?.body };
  }

  test('a full clone gives the same report', async () => {
    expect((await runWithoutGit({ depth: 0 }, 'pull_request_target')).report).toEqual(expected);
  });

  test('a checkout that holds both commits is analysed, and the comment says that history is short', async () => {
    const run = await runWithoutGit({ depth: 3 });
    expect(run.report.changes).toMatchObject([{ file: RECEIPT }]);
    expect(run.report.blindSpots).toContainEqual({ file: '.', reason: expect.stringMatching(/history/i) });
    expect(run.comment).toMatch(/history/i);
    expect(run.warnings).toMatchObject([{ message: expect.stringContaining('contents: read') }]);
  });

  test.each([
    ['the commits', {}],
    ['the changed files', { depth: 0, filter: 'blob:none', sparse: 'test' }],
  ])('a checkout that lacks %s fails the step', async (_, options) => {
    const errors = [{ message: expect.stringMatching(/could not be fetched.*contents: read/) }];
    expect(await runWithoutGit(options)).toMatchObject({ status: 1, errors });
  });
});

/** A `git` for the front of PATH that runs `before`, then the real one. */
function gitWrapper(before) {
  return `#!/bin/sh\nPATH="${process.env.PATH}"\n${before}\nexec git "$@"\n`;
}
