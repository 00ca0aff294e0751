import { sinceOption } from './history';
import type { Repository } from './repository';
import { runGit } from './run';

export interface Authorship {
  /** The address after `.mailmap`, in lower case. */
  author: string;
  isBot: boolean;
  /** As the author's own calendar had it. */
  day: string;
  message: string;
}

const BOT = /\[bot\]|(?:^|[\s._+-])bot(?:$|[\s@._-])|dependabot|renovate|github-actions/i;

/** Who wrote each commit of the period that `readHistory` covers, when, and why. */
export async function readAuthorship(
  { root }: Repository,
  commit: string,
  until: number,
): Promise<Map<string, Authorship>> {
  const format = ['--format=%H%n%aN%n%aE%n%ad%n%B', '--date=short', '--encoding=UTF-8', '-z'];
  const log = await runGit(root, ['log', sinceOption(until), '--no-merges', ...format, commit, '--']);
  return new Map(
    log.split('\0').map((record) => {
      const [id = '', name = '', address = '', day = '', ...lines] = record.split('\n');
      const author = (address || name).toLowerCase();
      return [id, { author, isBot: BOT.test(`${name} ${address}`), day, message: lines.join('\n') }];
    }),
  );
}
