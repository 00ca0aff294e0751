/** A request that GitHub did not carry out. Octokit gives status 500 to one that got no answer. */
export interface Refusal extends Error {
  status: number;
  response?: { headers: Record<string, string | undefined> };
}

export function isRefusal(error: unknown, ...statuses: number[]): error is Refusal {
  if (!(error instanceof Error) || !('status' in error) || typeof error.status !== 'number') return false;
  return statuses.length === 0 || statuses.includes(error.status);
}

/** GitHub answers 403 to a lack of permission and to a rate limit alike. */
export function isRateLimit({ status, message, response }: Refusal): boolean {
  if (status !== 403) return status === 429;
  const headers = response?.headers ?? {};
  return 'retry-after' in headers || headers['x-ratelimit-remaining'] === '0' || /rate limit/i.test(message);
}

export function isTransient(error: unknown): error is Refusal {
  return isRefusal(error) && (error.status >= 500 || isRateLimit(error));
}

/** GraphQL reports its rate limit as an error in an answer of status 200. This gives it the form that it has in REST. */
export function fromGraphql(error: unknown): unknown {
  const { errors, headers = {} } = error as { errors?: { type?: string }[]; headers?: Record<string, string> };
  if (!errors?.some(({ type }) => type?.startsWith('RATE_LIMIT'))) return error;
  return Object.assign(new Error('GraphQL rate limit exceeded'), { status: 429, response: { headers } });
}
