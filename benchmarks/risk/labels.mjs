// The SZZ method: a line is faulty if a later commit titled as a fix replaces it.
import { git } from '../checkout.mjs';

const SOURCES = ['*.ts', '*.tsx', '*.js', '*.jsx', '*.mjs', '*.cjs', '*.vue', '*.svelte', ':!docs'];
const FIX = /\b(?:fix(?:e[sd])?|bug|regression)\b/i;
const NO_REAL_FIX = /^(?:docs?|test|chore|style|ci|build)\b|\b(?:typos?|lint|deps)\b/i;
/** A fix of more files than this is a sweep, and blames lines that were not at fault. */
const LARGEST_FIX = 20;

/** The last `count` first-parent commits to source, oldest first. `faulty` holds the `file:line` that each wrote and a fix replaced. */
export function labelCommits(dir, count) {
  const log = git(dir, [
    ...['-c', 'core.quotePath=false', 'log', '--first-parent', '--diff-merges=first-parent', '--reverse', `-${count}`],
    ...['--patch', '--unified=0', '--find-renames', '--format=%x00%H %P%n%s', 'HEAD', '--', ...SOURCES],
  ]);
  const authors = new Map();
  return log
    .split(/^\0/m)
    .slice(1)
    .map((entry) => {
      const [, commitId, parent, subject] = /^(\w+) (\w*).*\n(.*)/.exec(entry);
      const files = entry.split(/^diff --git /m).slice(1);
      const commit = { commit: commitId, parent, subject, files: files.length, faulty: new Set() };
      const isFix = FIX.test(subject) && !NO_REAL_FIX.test(subject) && files.length <= LARGEST_FIX;
      for (const patch of files) follow(patch, commit, isFix, authors);
      return commit;
    });
}

/** Keeps, for each line of a file, the commit that wrote it and where it then stood. */
function follow(patch, commit, isFix, authors) {
  const [, from, to] = /^"?a\/(.*?)"? "?b\/(.*?)"?$/m.exec(patch);
  let lines = authors.get(from) ?? [];
  authors.delete(from);
  const hunks = [...patch.matchAll(/^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/gm)];
  for (const [, oldStart, removed = '1', newStart, added = '1'] of hunks.reverse()) {
    const start = removed === '0' ? Number(oldStart) : oldStart - 1;
    const end = start + Number(removed);
    lines.length = Math.max(lines.length, end);
    if (isFix) lines.slice(start, end).forEach((author) => author.commit.faulty.add(author.place));
    const written = Array.from({ length: Number(added) }, (_, index) => ({
      commit,
      place: `${to}:${Number(newStart) + index}`,
    }));
    lines = lines.slice(0, start).concat(written, lines.slice(end));
  }
  authors.set(to, lines);
}
