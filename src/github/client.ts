import { defaults, getOctokitOptions } from '@actions/github/lib/utils';
import { Octokit } from '@octokit/rest';

export type Client = Octokit;

const TIMEOUT_MS = 30_000;

/** A client for `GITHUB_API_URL` that honours the proxy variables. It never retries: see `withRetries`. */
export function createClient(token: string): Client {
  const proxyFetch = defaults.request?.fetch as typeof fetch;
  const silent = () => undefined;
  const options = {
    baseUrl: defaults.baseUrl,
    userAgent: 'counterweight',
    request: {
      fetch: (url: string, init: RequestInit) => proxyFetch(url, { ...init, signal: AbortSignal.timeout(TIMEOUT_MS) }),
    },
    // Octokit logs every refused request, and the caller explains the one that matters.
    log: { debug: silent, info: silent, warn: silent, error: silent },
  };
  return new Octokit(token ? getOctokitOptions(token, options) : options);
}
