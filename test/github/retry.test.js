import { HARMLESS, REGRESSION, createOrigin, earlierComment, openScene } from '../action/scene.js';
import { refusal } from '../stand-in/rest.mjs';

const origin = createOrigin({ change: HARMLESS, other: REGRESSION });
const exhausted = (seconds) => ({
  'x-ratelimit-remaining': '0',
  'x-ratelimit-reset': String(Math.floor(Date.now() / 1000) + seconds),
});

test.concurrent('a POST whose answer is lost is not repeated', async () => {
  const { hub, runInClone, writes } = await openScene(origin);
  hub.intercept = async (line, usual) => {
    if (!/^POST .*comments$/.test(line)) return undefined;
    await usual();
    return { hangUp: true };
  };
  const run = await runInClone();
  expect(run).toMatchObject({ warnings: [], outputs: { 'comment-url': hub.comments[0].html_url } });
  expect(writes()).toEqual(['POST']);
});

test.concurrent('a rate limit is waited out by retry-after first, then by x-ratelimit-reset', async () => {
  const { hub, runInClone } = await openScene(origin);
  const refusals = [
    refusal(429, 'Too many requests', { 'retry-after': '0', ...exhausted(3600) }),
    refusal(403, 'API rate limit exceeded for installation', exhausted(0)),
  ];
  hub.intercept = () => refusals.shift();
  expect((await runInClone()).waits).toEqual([0, 1]);
  expect(hub.comments).toHaveLength(1);
});

test.concurrent('a rate limit that names no time is given a minute', async () => {
  const { hub, runInClone } = await openScene(origin);
  const headers = { ...exhausted(3600), 'x-ratelimit-remaining': '900' };
  hub.intercept = () => refusal(403, 'You have exceeded a secondary rate limit', headers);
  expect((await runInClone()).waits).toEqual([60, 60]);
});

test.concurrent('a rate limit that ends in an hour is named and not waited for', async () => {
  const { hub, runInClone } = await openScene(origin);
  hub.intercept = () => refusal(403, 'API rate limit exceeded for installation', exhausted(3600));
  expect(await runInClone()).toMatchObject({
    status: 0,
    warnings: [{ message: expect.stringContaining('rate limit') }],
  });
  expect(hub.requests).toHaveLength(1);
});

test.concurrent('server errors are retried three times, and then the step still passes', async () => {
  const { hub, runInClone } = await openScene(origin);
  hub.intercept = () => refusal(502, 'Bad Gateway', hub.requests.length > 2 ? { 'retry-after': '0' } : {});
  const run = await runInClone();
  expect(run).toMatchObject({ status: 0, warnings: [{ message: expect.stringContaining('502') }] });
  expect(run.waits).toEqual([1, 2, 0]);
  expect(hub.requests).toHaveLength(4);
});

test.concurrent('a push during a wait stops the retry from overwriting the comment', async () => {
  const { hub, push, runInClone, writes } = await openScene(origin);
  hub.addComment(7, earlierComment());
  hub.intercept = (line) => {
    if (!line.startsWith('PATCH')) return undefined;
    push({ branch: 'other' });
    return refusal(429, 'Too many requests', { 'retry-after': '0' });
  };
  await runInClone();
  expect(writes()).toEqual(['PATCH']);
  expect(hub.comments[0].body).toBe(earlierComment());
});

describe("GraphQL's rate limit, which comes with status 200", () => {
  const limited = (seconds) => ({
    headers: exhausted(seconds),
    body: { errors: [{ type: 'RATE_LIMITED', message: 'API rate limit exceeded' }] },
  });

  test.concurrent("is waited out, so that an app's comment is not doubled", async () => {
    const { hub, runInClone, writes } = await openScene(origin);
    hub.viewer = 'review-app[bot]';
    hub.addComment(7, earlierComment());
    const replies = [limited(0)];
    hub.intercept = (line) => (line.endsWith('/graphql') ? replies.shift() : undefined);
    const { waits } = await runInClone({ inputs: { 'fallback-token': 'the-token-of-the-job' } });
    expect([waits, writes()]).toEqual([[1], ['PATCH']]);
  });

  test.concurrent("does not hold up the job's own token", async () => {
    const { hub, runInClone, writes } = await openScene(origin);
    hub.addComment(7, earlierComment());
    hub.intercept = (line) => (line.endsWith('/graphql') ? limited(3600) : undefined);
    expect([(await runInClone()).waits, writes()]).toEqual([[], ['PATCH']]);
  });
});
