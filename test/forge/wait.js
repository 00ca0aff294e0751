import { setTimeout } from 'node:timers/promises';

/** Asks until there is an answer, for half a minute at most. Gitea does much of its work after it has replied. */
export async function waitFor(what, ask) {
  const deadline = Date.now() + 30_000;
  while (Date.now() < deadline) {
    const answer = await ask();
    if (answer) return answer;
    await setTimeout(200);
  }
  throw new Error(`Gave up waiting for ${what}.`);
}
