import { isRateLimit, isRefusal } from './refusal';

/** What the event tells of the token, which GitHub's answer does not. */
export interface Circumstances {
  hasToken: boolean;
  locked: boolean;
  /** Set where the event gives a read-only token whatever the workflow asks for. */
  readOnlyFor?: 'fork' | 'dependabot';
}

const GRANT = 'Add `pull-requests: write` to the `permissions` of the job.';
const LOCKED = 'the conversation is locked. Unlock it and run the job again.';

/** The true cause of a failure to comment, and its remedy, as the end of a sentence. */
export function explainTrouble(error: unknown, { hasToken, locked, readOnlyFor }: Circumstances): string {
  const message = error instanceof Error ? error.message.slice(0, 200) : String(error);
  if (!hasToken) return 'there is no token. Set `github-token`.';
  if (!isRefusal(error)) return message;
  if (isRateLimit(error)) return "the token has reached GitHub's rate limit. Run the job again later.";
  if (!error.response) return `GitHub could not be reached (${message}). Check the runner's network and proxy.`;
  if (error.status >= 500) return `GitHub answered ${error.status} on every try. Run the job again later.`;
  if (error.status === 401) return 'GitHub rejected the token as wrong or expired. Check `github-token`.';
  if (error.status === 404) return `the token cannot see this pull request. ${GRANT}`;
  if (error.status !== 403) return `GitHub answered ${error.status}: ${message}`;
  if (/\blocked\b/i.test(message)) return LOCKED;
  if (!/not accessible by/i.test(message)) return `GitHub answered 403: ${message}`;
  if (readOnlyFor === 'fork')
    return 'pull requests from forks get a read-only token. Comment from a `workflow_run` workflow (examples/workflows/forks.yml).';
  if (readOnlyFor === 'dependabot') return `runs that Dependabot starts get a read-only token by default. ${GRANT}`;
  if (locked) return LOCKED;
  if (/personal access token/i.test(message))
    return 'the `github-token` lacks write access to pull requests. Grant it.';
  return `the token may not write to pull requests. ${GRANT}`;
}
