import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Builds an example in `folder`, with the same commit ids on every machine, and gives a way to run git there. */
export function buildShop(folder, example = 'shop') {
  const source = `examples/${example}`;
  let day = '2025-11-03';
  const git = (...args) => {
    const identity = ['AUTHOR', 'COMMITTER'].flatMap((role) => [
      [`GIT_${role}_NAME`, 'Shop team'],
      [`GIT_${role}_EMAIL`, 'team@shop.example'],
      [`GIT_${role}_DATE`, `${day}T12:00:00Z`],
    ]);
    const env = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1', ...Object.fromEntries(identity) };
    return execFileSync('git', ['-c', 'core.fileMode=false', ...args], { cwd: folder, env, encoding: 'utf8' }).trim();
  };
  const commit = (message) => {
    git('add', '--all');
    git('commit', '--quiet', '--message', message);
  };
  const edit = (file, from, to) => {
    const text = readFileSync(join(folder, file), 'utf8');
    if (!text.includes(from)) throw new Error(`${source}/history.json expects "${from}" in ${file}.`);
    writeFileSync(join(folder, file), text.replace(from, to));
  };

  // app/ is the shop as it stands, so its first commit is found by undoing the history.
  const history = existsSync(`${source}/history.json`)
    ? JSON.parse(readFileSync(`${source}/history.json`, 'utf8'))
    : [];
  cpSync(`${source}/app`, folder, { recursive: true });
  for (const { file, from, to } of history.flatMap(({ edits }) => edits).toReversed()) edit(file, to, from);
  git('init', '--quiet', '--initial-branch=main', '--object-format=sha1');
  commit('Open the shop');
  for (const { date, message, edits } of history) {
    day = date;
    for (const { file, from, to } of edits) edit(file, from, to);
    commit(message);
  }
  day = '2026-06-08';
  git('checkout', '--quiet', '-b', 'show-savings');
  cpSync(`${source}/pull-request`, folder, { recursive: true });
  commit('Refuse unknown coupons, stop stacking discounts, and show the saving on the receipt');
  return git;
}
