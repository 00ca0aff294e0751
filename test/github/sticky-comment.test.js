import { HARMLESS, REGRESSION, createOrigin, earlierComment, openScene } from '../action/scene.js';
import { refusal } from '../stand-in/rest.mjs';

const origin = createOrigin({ change: REGRESSION, harmless: HARMLESS, docs: { 'README.md': 'Shop\n' } });
const ids = ({ comments }) => comments.map(({ id }) => id);
const isPost = (line) => /^POST .*\/comments$/.test(line);

test.concurrent('a regression fails and posts; its fix passes and edits that comment, among 130 others', async () => {
  const repository = createOrigin({ change: REGRESSION });
  const { hub, ...scene } = await openScene(repository);
  for (let index = 0; index < 120; index++) hub.addComment(7, `Remark ${index}`, 'reviewer');
  const first = await scene.run();
  const comment = hub.comments.at(-1);
  expect(first).toMatchObject({ status: 1, outputs: { verdict: 'fail', 'comment-url': comment.html_url } });
  expect(comment.body).toContain(`${hub.url}/acme/shop/blob/${first.report.head}/src/emails/receipt.ts#L`);
  expect(comment.body).toContain('rates.ts');

  for (let index = 0; index < 10; index++) hub.addComment(7, `Reply ${index}`, 'reviewer');
  repository.git('checkout', '-q', 'change');
  const fix = repository.commit(HARMLESS);
  scene.push();
  const second = await scene.run({ env: { GITHUB_RUN_ID: '1001' } });
  expect(second).toMatchObject({ status: 0, outputs: { verdict: 'pass', 'comment-url': comment.html_url } });
  expect(hub.comments).toHaveLength(131);
  expect(comment.body).toContain(fix.slice(0, 7));
  expect(comment.body).not.toContain('rates.ts');
  expect(scene.writes()).toEqual(['POST', 'PATCH']);
});

test.concurrent("a marker in someone else's comment, or quoted in our own, claims nothing", async () => {
  const { hub, runInClone, writes } = await openScene(origin);
  hub.addComment(7, earlierComment(), 'reviewer');
  hub.addComment(7, earlierComment(), 'other-app[bot]');
  hub.addComment(7, earlierComment(), 'github-actions');
  hub.addComment(7, `> ${earlierComment()}`);
  await runInClone();
  expect(writes()).toEqual(['POST']);
});

test.concurrent.each([
  ['an app whose suffix GraphQL omits', 'shop-ci', 'shop-ci[bot]'],
  ['a person', 'maintainer', 'maintainer'],
])('the token of %s edits its own comment', async (_, viewer, login) => {
  const { hub, runInClone, writes } = await openScene(origin);
  const bots = hub.addComment(7, earlierComment());
  const own = hub.addComment(7, earlierComment(), login);
  hub.viewer = viewer;
  expect((await runInClone()).outputs['comment-url']).toBe(own.html_url);
  expect(bots.body).toBe(earlierComment());
  expect(writes()).toEqual(['PATCH']);
});

describe('on a server without GraphQL', () => {
  const GITEA = { hasGraphql: false, tellsUser: true, viewer: 'gitea-actions' };
  const PERSONAL_TOKEN = { 'fallback-token': 'the-token-of-the-job' };

  test.concurrent.each([
    ['a failing run', 'change', {}],
    ['the fix, with comment: on-findings,', 'harmless', { comment: 'on-findings' }],
    ['a personal token', 'change', PERSONAL_TOKEN],
  ])('%s edits the comment of the user that REST names', async (_, branch, inputs) => {
    const { hub, runInClone, writes } = await openScene(origin, { branch });
    Object.assign(hub, GITEA);
    hub.addComment(7, earlierComment(), 'github-actions[bot]');
    const own = hub.addComment(7, earlierComment());
    expect((await runInClone({ inputs })).outputs['comment-url']).toBe(own.html_url);
    expect(writes()).toEqual(['PATCH']);
  });

  test.concurrent('a passing failure to name the user is tried again, and not guessed at', async () => {
    const { hub, runInClone, writes } = await openScene(origin);
    Object.assign(hub, GITEA).addComment(7, earlierComment());
    const replies = [refusal(502, 'Bad Gateway')];
    hub.intercept = (line) => (line.endsWith('/user') ? replies.shift() : undefined);
    expect((await runInClone()).waits).toHaveLength(1);
    expect(writes()).toEqual(['PATCH']);
  });

  test.concurrent("a job's token that REST refuses is taken for GitHub's bot", async () => {
    const { hub, runInClone, writes } = await openScene(origin);
    Object.assign(hub, { hasGraphql: false }).addComment(7, earlierComment());
    await runInClone();
    expect(writes()).toEqual(['PATCH']);
  });

  test.concurrent('any other token that REST refuses learns its user by posting, and leaves one comment', async () => {
    const { hub, runInClone } = await openScene(origin);
    hub.addComment(7, earlierComment());
    Object.assign(hub, { hasGraphql: false, viewer: 'maintainer' }).addComment(7, earlierComment());
    await runInClone({ inputs: PERSONAL_TOKEN });
    expect(hub.comments).toMatchObject([
      { id: 1, body: earlierComment() },
      { id: 2, body: expect.stringContaining('run=1000') },
    ]);
  });

  test.concurrent('with nothing to post, it warns that the old comment may be out of date', async () => {
    const { hub, runInClone, writes } = await openScene(origin, { branch: 'harmless' });
    Object.assign(hub, { hasGraphql: false, viewer: 'maintainer' }).addComment(7, earlierComment());
    expect(await runInClone({ inputs: { ...PERSONAL_TOKEN, comment: 'on-findings' } })).toMatchObject({
      status: 0,
      warnings: [{ message: expect.stringMatching(/may be out of date.*read its own user/) }],
    });
    expect(writes()).toEqual([]);
  });
});

test.concurrent('comments of several keys stand side by side, and no key can end the marker', async () => {
  const { hub, runInClone } = await openScene(origin);
  const others = ['.', 'web', 'web%20-%2D%3E%20%40all-2'].map((key) => hub.addComment(7, earlierComment({ key })).body);
  await runInClone({ inputs: { 'comment-key': 'web --> @all' } });
  expect(hub.comments.map(({ body }) => body)).toEqual([
    ...others,
    expect.stringMatching(/^<!-- counterweight key=web%20-%2D%3E%20%40all head=\w{40} run=1000 -->\n/),
  ]);
});

test.concurrent('two runs that both find no comment end with one, that of the later run', async () => {
  const { hub, runInClone, writes } = await openScene(origin);
  const waiting = [];
  hub.intercept = async (line) => {
    if (isPost(line)) await new Promise((release) => waiting.push(release) === 2 && waiting.forEach((go) => go()));
  };
  await Promise.all(['1000', '1001'].map((id) => runInClone({ env: { GITHUB_RUN_ID: id } })));
  expect(writes().filter((method) => method === 'POST')).toHaveLength(2);
  expect(hub.comments).toMatchObject([{ id: 1, body: expect.stringContaining('run=1001') }]);
});

test.concurrent('duplicates are removed, and one that was deleted after the listing is passed over', async () => {
  const { hub, runInClone } = await openScene(origin);
  for (let index = 0; index < 3; index++) hub.addComment(7, earlierComment());
  hub.intercept = (line) => void (/^PATCH .*\/1$/.test(line) && hub.comments.shift());
  await runInClone();
  expect(hub.comments).toMatchObject([{ id: 2, body: expect.stringContaining('run=1000') }]);
});

test.concurrent('the comment is made anew when PATCH gives 404', async () => {
  const { hub, runInClone, writes } = await openScene(origin);
  hub.addComment(7, earlierComment());
  hub.intercept = (line) => void (line.startsWith('PATCH') && hub.comments.pop());
  expect((await runInClone()).warnings).toEqual([]);
  expect(writes()).toEqual(['PATCH', 'POST']);
  expect(ids(hub)).toEqual([2]);
});

test.concurrent('a run for a commit that is no longer the head still gates, but writes nothing', async () => {
  const { hub, event, push, runInClone, writes } = await openScene(origin);
  hub.addComment(7, earlierComment());
  push({ branch: 'harmless' });
  const run = await runInClone({ event });
  expect(run).toMatchObject({ status: 1, warnings: [] });
  expect(run.outputs['comment-url']).toBeUndefined();
  expect(writes()).toEqual([]);
});

test.concurrent('an earlier run on the same commit gives way to a later one, unless it is re-run', async () => {
  const { hub, runInClone, writes } = await openScene(origin);
  hub.addComment(7, earlierComment({ head: hub.pulls[0].head.sha, run: 1001 }));
  await runInClone();
  expect(writes()).toEqual([]);
  await runInClone({ env: { GITHUB_RUN_ATTEMPT: '2' } });
  expect(writes()).toEqual(['PATCH']);
});

describe.each([
  ['always', 'docs', 'a change to no source'],
  ['on-findings', 'harmless', 'a change without findings'],
])('comment: %s', (comment, branch, what) => {
  test.concurrent(`${what} gets no new comment, but an old one is brought up to date`, async () => {
    const { hub, runInClone, writes } = await openScene(origin, { branch });
    expect((await runInClone({ inputs: { comment } })).summary).not.toBe('');
    expect(writes()).toEqual([]);
    hub.addComment(7, earlierComment());
    await runInClone({ inputs: { comment } });
    expect(writes()).toEqual(['PATCH']);
  });
});

test.concurrent('comment: on-findings posts a finding', async () => {
  const { runInClone, writes } = await openScene(origin);
  await runInClone({ inputs: { comment: 'on-findings' } });
  expect(writes()).toEqual(['POST']);
});

test.concurrent('comment: never makes no request', async () => {
  const { hub, runInClone } = await openScene(origin);
  expect((await runInClone({ inputs: { comment: 'never' } })).status).toBe(1);
  expect(hub.requests).toEqual([]);
});
