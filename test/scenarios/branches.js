// Hundreds of pull requests share one repository, and each is written by one git process.
import { execFileSync } from 'node:child_process';
import { createRepository } from '../support/repository';
import { revised } from '../support/revised';

const START = Date.UTC(2025, 0, 1) / 1000;
const HOUR = 3600;
let [dir, count] = [undefined, 0];

const data = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`;
const textOf = (content) => (typeof content === 'string' ? content : JSON.stringify(content, null, 2));

/** A commit whose tree is `files`, less those that are `null`. */
function commit(branch, hours, files, parent) {
  const entries = Object.entries(files).filter(([, content]) => content !== null);
  return [
    `commit refs/heads/${branch}\ncommitter Test <test@example.com> ${START + hours * HOUR} +0000\n${data('Change')}`,
    parent ? `from refs/heads/${parent}\n` : '',
    'deleteall\n',
    ...entries.map(([path, content]) => `M 100644 inline ${path}\n${data(textOf(content))}`),
  ].join('');
}

/** What to give `analyze` for a pull request between two trees. `history` is `[paths, commits]` pairs. */
export function createBranches(before, after, history) {
  dir ??= createRepository().dir;
  const [base, head] = [`base-${++count}`, `head-${count}`];
  // The files were added too long ago for that to count as a change.
  let hours = 400 * 24;
  const revisions = history.flatMap(([paths, times]) =>
    Array.from({ length: times }, (_, step) => {
      const edited = paths.map((path) => [path, revised(before[path], times - 1 - step)]);
      return commit(base, ++hours, { ...before, ...Object.fromEntries(edited) });
    }),
  );
  const input = [
    commit(base, 0, before),
    ...revisions,
    commit(base, ++hours, before),
    commit(head, ++hours, after, base),
  ];
  execFileSync('git', ['fast-import', '--quiet'], { cwd: dir, input: input.join('') });
  return { cwd: dir, base, head };
}
