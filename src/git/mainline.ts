import type { Repository } from './repository';
import { runGit } from './run';

export interface MainlineCommit {
  id: string;
  /** Its first parent. */
  base: string;
  subject: string;
  /** What differs from that parent. */
  paths: string[];
}

const PAGE = 200;

/** The commits along first parents, newest first. One with no parent has nothing to be compared with, and is left out. */
export async function* walkMainline({ root }: Repository, tip: string): AsyncGenerator<MainlineCommit> {
  for (let start: string | undefined = tip; start !== undefined;) {
    const output: string = await runGit(root, [
      ...['-c', 'log.diffMerges=separate', 'log', '--first-parent', '-m', `--max-count=${PAGE}`, '--name-only', '-z'],
      ...['--no-renames', '--no-relative', '--encoding=UTF-8', '--format=%x00%x00%H %P%n%s', start, '--'],
    ]);
    // No path is empty, so only the start of a commit has two NULs in a row.
    const commits = output.split(/\0{2,}/).flatMap((record): MainlineCommit | [] => {
      const [header = '', ...paths] = record.replace('\0\n', '\0').split('\0');
      const [, id, base, subject = ''] = /^(\w+) (\w+).*\n([^]*)/.exec(header) ?? [];
      return id && base ? { id, base, subject, paths: paths.filter(Boolean) } : [];
    });
    yield* commits;
    start = commits[PAGE - 1]?.base;
  }
}
