import { setTimeout as sleep } from 'node:timers/promises';
import { info } from '@actions/core';
import { GitError } from '../../git/run';
import { printable } from '../../render/terminal-text';
import { lines, type Git, type Setting } from './git';

export interface Origin {
  url: string;
  token: string;
  /** The commit that `actions/checkout` takes by default. Its length tells the repository's hash function. */
  sha: string;
}

/** The server could not be reached, or would not serve the repository. */
export class FetchError extends Error {
  /** The server turned the token away, which the workflow must mend. Anything else may pass by itself. */
  readonly isRefusal: boolean;

  constructor(complaint: string) {
    const isRefusal = REFUSED.test(complaint) && !/rate limit/i.test(complaint);
    const remedy = isRefusal
      ? 'Check that the token may read the repository: the job needs `contents: read` in its `permissions`.'
      : "Run the job again, or check the runner's network and proxy.";
    super(`${complaint}. ${remedy}`);
    this.isRefusal = isRefusal;
  }
}

/** A fetch passes over objects that the server no longer has. */
export interface Remote {
  /** The id that each of these refs has on the server, if it exists. */
  listRefs(refs: string[]): Promise<Map<string, string>>;
  /** Fetches commits without their trees, to the given depth. */
  fetchCommits(ids: string[], depth: number): Promise<void>;
  /** Fetches these blobs, or these trees with their subtrees, in one request. */
  fetchObjects(ids: string[]): Promise<void>;
}

const FETCH = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--no-write-fetch-head', '--stdin'];
/** As long as `actions/checkout` waits, and like it whatever the status: a fresh token can be refused for a moment. */
const WAITS_SECONDS = [10, 20];
const MOST_GONE = 10;
const GONE = /(?:not our ref|unadvertised object) (\w+)/;
const REFUSED = /could not read Username|Authentication failed|repository '.*' not found|(?:error:|HTTP) 40[134]/i;

/** A commit that is gone is not waited for, unless it is `head`, which may be too fresh for the server to have. */
export function connect(git: Git, origin: Origin, head: string): Remote {
  const call = async (args: string[], input: string[] = [], extra: Setting[] = []): Promise<string> => {
    for (let retry = 0; ; retry++) {
      try {
        return await git(args, { input, settings: [...settingsFor(origin), ...extra] });
      } catch (error) {
        if (!(error instanceof GitError)) throw error;
        const seconds = WAITS_SECONDS[retry];
        const gone = GONE.exec(error.message)?.[1];
        if (seconds === undefined || (gone && gone !== head)) throw new FetchError(error.message);
        info(`A fetch failed: ${printable(error.message)}. Trying again in ${seconds} s.`);
        await sleep(seconds * 1000);
      }
    }
  };
  return {
    fetchCommits(ids, depth) {
      const args = [...FETCH, '--filter=tree:0', `--depth=${depth}`, 'origin'];
      return skippingGone(ids, (wanted) => call(args, wanted.map(keptAsRef)));
    },
    async listRefs(refs) {
      const kinds = refs.every((ref) => /^refs\/(heads|tags)\//.test(ref)) ? ['--heads', '--tags'] : [];
      const listed = await call(['ls-remote', ...kinds, 'origin', ...refs.flatMap((ref) => [ref, `${ref}^{}`])]);
      // An annotated tag is followed by the commit that it points at, which takes its place.
      return new Map(
        lines(listed).map(
          (line) =>
            line
              .replace(/\^\{\}$/, '')
              .split('\t')
              .reverse() as [string, string],
        ),
      );
    },
    fetchObjects(ids) {
      // Offering our commits would make the server leave out their trees and blobs, which are what we lack.
      const offerNothing: Setting = ['fetch.negotiationAlgorithm', 'noop'];
      return skippingGone(ids, (wanted) => call([...FETCH, '--filter=blob:none', 'origin'], wanted, [offerNothing]));
    },
  };
}

/** The server refuses a whole request for one object that it lacks, and names only the first. */
async function skippingGone(ids: string[], fetch: (ids: string[]) => Promise<unknown>, skipped = 0): Promise<void> {
  try {
    if (ids.length > 0) await fetch(ids);
  } catch (error) {
    const gone = error instanceof FetchError ? GONE.exec(error.message)?.[1] : undefined;
    if (!gone || skipped === MOST_GONE) throw error;
    const rest = ids.filter((id) => id !== gone);
    await skippingGone(rest, fetch, skipped + 1);
  }
}

/** A ref tells the server, on the next fetch, what it need not send again. */
function keptAsRef(id: string): string {
  return `+${id}:refs/fetched/${id}`;
}

/** None of this is written to disk, so no other git command can fetch lazily or find the token. */
function settingsFor({ url, token }: Origin): Setting[] {
  const header = `http.${url}.extraheader`;
  const credentials = Buffer.from(`x-access-token:${token}`).toString('base64');
  // The empty value drops any header that the runner's git config adds: GitHub answers 400 to two.
  const authorization: Setting[] = [
    [header, ''],
    [header, `Authorization: Basic ${credentials}`],
  ];
  return [
    ['remote.origin.url', url],
    ['remote.origin.promisor', 'true'],
    ['remote.origin.partialclonefilter', 'blob:none'],
    ['protocol.version', '2'],
    ['credential.helper', ''],
    ['core.askPass', ''],
    ['maintenance.auto', 'false'],
    ['gc.auto', '0'],
    ['fetch.writeCommitGraph', 'false'],
    ['http.lowSpeedLimit', '1'],
    ['http.lowSpeedTime', '120'],
    ...(token ? authorization : []),
  ];
}
