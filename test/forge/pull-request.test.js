import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { APPLICATION, HARMLESS, RATES, RECEIPT, REGRESSION } from '../action/scene.js';
import { createPullRequest, createRepository } from '../support/repository';
import { OWNER, startGitea } from './gitea';
import { registerRunner } from './runner';
import { waitFor } from './wait';

const WORKFLOW = /```yaml\n(.*?)```/s.exec(readFileSync('README.md', 'utf8'))[1].replace('OWNER/', `${OWNER}/`);

let gitea;
let runNextJob;
beforeAll(async () => {
  gitea = await startGitea();
  const action = createRepository();
  for (const path of ['action.yml', 'package.json', 'dist']) cpSync(path, join(action.dir, path), { recursive: true });
  action.commit();
  await gitea.host('counterweight', action);
  runNextJob = await registerRunner(gitea);
});
afterAll(() => gitea?.stop());

test.each([
  ["the README's workflow in a public repository", 'open', false, ''],
  ['comment: on-findings in a private repository', 'closed', true, '        with: { comment: on-findings }\n'],
])('%s fails a regression, and edits its one comment after the fix', async (_, name, isPrivate, inputs) => {
  const api = (path, body) => gitea.api(`/repos/${OWNER}/${name}${path}`, body);
  const repository = createPullRequest({
    base: { ...APPLICATION, '.github/workflows/counterweight.yml': WORKFLOW + inputs },
    history: [[[RATES], 11]],
    head: REGRESSION,
  });
  const runJob = async () => {
    const head = repository.git('rev-parse', 'HEAD');
    const job = await runNextJob();
    expect(job.log).toContain('Comparing');
    expect(job.log).not.toContain('The comment was not written');
    const check = await waitFor('the check', async () => {
      const { state } = await api(`/commits/${head}/status`);
      return state !== 'pending' && state;
    });
    return { head, check, comments: await api('/issues/1/comments') };
  };
  await gitea.host(name, repository, { private: isPrivate });
  repository.git('push', 'origin', 'change');
  await waitFor('the branches', async () => (await api('/branches'))?.length === 2);
  await api('/pulls', { title: 'Show the tax', base: 'main', head: 'change' });

  const failed = await runJob();
  expect(failed).toMatchObject({
    check: 'failure',
    comments: [{ user: { login: 'gitea-actions' }, body: expect.stringContaining('rates.ts') }],
  });
  const [{ id, body }] = failed.comments;
  const link = `${gitea.url}/${OWNER}/${name}/blob/${failed.head}/${RECEIPT}`;
  expect(body).toContain(link);
  expect((await fetch(link)).status).toBe(isPrivate ? 404 : 200);

  repository.commit(HARMLESS);
  repository.git('push', 'origin', 'change');
  const fixed = await runJob();
  expect(fixed).toMatchObject({
    check: 'success',
    comments: [{ id, body: expect.stringContaining(`head=${fixed.head}`) }],
  });
  expect(fixed.comments[0].body).not.toContain('rates.ts');
  // Ids count up, so a gap would show that a duplicate was posted and deleted.
  const events = await api('/issues/1/timeline');
  const next = await api('/issues/1/comments', { body: 'Thanks' });
  expect([...events.map((event) => event.id), next.id].filter((other) => other >= id)).toEqual(
    Array.from({ length: next.id - id + 1 }, (_, step) => id + step),
  );
});
