import { setTimeout as sleep } from 'node:timers/promises';
import { isRateLimit, isTransient, type Refusal } from './refusal';

const RETRIES = 3;
const PATIENCE_SECONDS = 150;

/**
 * Runs `attempt` again from its start after a server error or a rate limit. Octokit's retry and throttling plugins
 * replay the one request instead, which doubles a comment whose answer was lost and, after a long wait, overwrites
 * the comment of a newer run.
 */
export async function withRetries<T>(attempt: () => Promise<T>, log: (line: string) => void): Promise<T> {
  let waited = 0;
  for (let retry = 0; ; retry++) {
    try {
      return await attempt();
    } catch (error) {
      if (!isTransient(error) || retry === RETRIES) throw error;
      const seconds = secondsToWait(error, retry);
      waited += seconds;
      if (waited > PATIENCE_SECONDS) throw error;
      log(`GitHub ${isRateLimit(error) ? 'is limiting requests' : 'is unavailable'}. Trying again in ${seconds} s.`);
      await sleep(seconds * 1000);
    }
  }
}

function secondsToWait(refusal: Refusal, retry: number): number {
  const headers = refusal.response?.headers ?? {};
  const asked = Number(headers['retry-after']);
  if (asked >= 0) return asked;
  if (!isRateLimit(refusal)) return 2 ** retry;
  // Every answer carries a reset time, but it only bears on a quota that is used up.
  const reset = headers['x-ratelimit-remaining'] === '0' ? Number(headers['x-ratelimit-reset']) : NaN;
  return Number.isNaN(reset) ? 60 : Math.max(Math.ceil(reset - Date.now() / 1000), 1);
}
