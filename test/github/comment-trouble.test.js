import { HARMLESS, REGRESSION, createOrigin, openScene } from '../action/scene.js';
import { refusal } from '../stand-in/rest.mjs';

const origin = createOrigin({ change: REGRESSION, harmless: HARMLESS });

test.concurrent.each([
  ['a fork', { pull: { source: 'visitor/shop' }, access: 'read' }, /forks get a read-only token.*workflow_run/],
  ['Dependabot', { access: 'read', env: { GITHUB_ACTOR: 'dependabot[bot]' } }, /Dependabot/],
  ['a missing permission', { access: 'read' }, /may not write.*pull-requests: write/],
  ['a token that cannot see the pull request', { access: 'none' }, /cannot see/],
  ['a locked conversation', { pull: { locked: true } }, /locked/],
  ['a wrong token', { inputs: { 'github-token': 'expired' } }, /wrong or expired/],
  ['no token', { inputs: { 'github-token': '', 'fallback-token': '' } }, /no token/],
])(
  '%s gets one warning that names it, and all but the comment',
  async (_, { pull, access = 'write', ...options }, cause) => {
    const { hub, runInClone } = await openScene(origin, pull);
    hub.access = access;
    const run = await runInClone(options);
    expect(run.warnings).toMatchObject([{ message: expect.stringMatching(cause) }]);
    expect(run).toMatchObject({
      status: 1,
      outputs: { verdict: 'fail' },
      summary: expect.stringContaining('rates.ts'),
    });
    expect(run.errors[0].file).toBe('src/emails/receipt.ts');
    expect(hub.comments).toEqual([]);
  },
);

test.concurrent("a refusal of another kind is given in GitHub's words, and a pass stays a pass", async () => {
  const { hub, runInClone } = await openScene(origin, { branch: 'harmless' });
  hub.intercept = (line) => (line.startsWith('POST') ? refusal(403, 'Repository was archived\n::error::x') : undefined);
  const run = await runInClone();
  expect(run).toMatchObject({ status: 0, errors: [], warnings: [{ message: expect.stringContaining('archived') }] });
});

test.concurrent("an empty github-token means the workflow's token", async () => {
  const { hub, runInClone } = await openScene(origin);
  await runInClone({ inputs: { 'github-token': '' } });
  expect(hub.comments).toHaveLength(1);
});
