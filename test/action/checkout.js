import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { scratchFolder } from '../support/repository.js';

/** Leaves `folder` as `actions/checkout` does with these options. A depth of 0 takes all history. */
export function checkOut(
  { hub, event },
  { depth = 1, filter, sparse, credentials = true, folder = scratchFolder() } = {},
) {
  const git = (...args) => execFileSync('git', args, { cwd: folder, stdio: 'pipe' });
  git('init', '-q', `--object-format=${event.sha.length === 64 ? 'sha256' : 'sha1'}`);
  // Newer versions of git would repack in the background, while a test watches the folder for changes.
  git('config', 'maintenance.auto', 'false');
  // The stand-in shares this thread, so it could not answer a fetch that blocks.
  git('remote', 'add', 'origin', pathToFileURL(hub.folder).href);
  git('config', 'remote.origin.uploadpack', 'git -c uploadpack.allowFilter=true upload-pack');
  const extent = depth === 0 ? '+refs/heads/*:refs/remotes/origin/*' : `--depth=${depth}`;
  git(
    'fetch',
    '-q',
    ...(filter ? [`--filter=${filter}`] : []),
    'origin',
    extent,
    `+${event.sha}:refs/remotes/pull/7/merge`,
  );
  if (sparse) git('sparse-checkout', 'set', sparse);
  git('checkout', '-q', '--detach', event.sha);
  git('remote', 'set-url', 'origin', `${hub.url}/${hub.name}.git`);
  if (credentials) git('config', `http.${hub.url}/.extraheader`, `AUTHORIZATION: basic ${basic(hub)}`);
  return folder;
}

export function basic({ token }) {
  return Buffer.from(`x-access-token:${token}`).toString('base64');
}
