// Runs the bundle on an example's pull request (--example FOLDER), against a stand-in for GitHub, and prints the comment.
// With --update, it also saves that comment in examples/, with the picture of it that the README shows.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { startGitHub } from '../test/stand-in/github.mjs';
import { pushPullRequest } from '../test/stand-in/pull-request.mjs';
import { runAction } from '../test/stand-in/runner.mjs';
import { buildShop } from './demo/shop.mjs';

/** A reserved name, which keeps the stand-in's port out of the links. */
const SERVER = 'https://github.example';

const { values: options } = parseArgs({
  options: { update: { type: 'boolean' }, example: { type: 'string', default: 'shop' } },
});
const folder = mkdtempSync(join(tmpdir(), 'counterweight-demo-'));
const workspace = join(folder, 'shop');
const hub = await startGitHub(workspace);
try {
  const event = pushPullRequest(hub, buildShop(workspace, options.example), { branch: 'show-savings' });
  // The workspace is a full clone, so nothing is fetched. If that changes, git must still stay on loopback.
  const redirect = { GIT_CONFIG_COUNT: '1', GIT_CONFIG_KEY_0: `url.${hub.url}.insteadOf`, GIT_CONFIG_VALUE_0: SERVER };
  const run = await runAction({ hub, event, folder, workspace, env: { GITHUB_SERVER_URL: SERVER, ...redirect } });
  const comment = hub.comments[0]?.body;
  if (!comment) throw new Error(`The Action posted no comment. Its log:\n${run.log}`);
  console.log(comment);
  console.error(
    `\nThe Action posted the comment above and exited with ${run.status} (verdict: ${run.outputs.verdict}).`,
  );
  if (options.update) {
    writeFileSync(`examples/${options.example}/comment.md`, `${comment}\n`);
    if (options.example === 'shop')
      await (await import('./demo/picture.mjs')).drawComment(comment, 'examples/shop/comment.png');
  }
} finally {
  hub.close();
  rmSync(folder, { recursive: true, force: true });
}
