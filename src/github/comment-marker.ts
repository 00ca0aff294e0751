/** Which run wrote a comment, and about which commit. */
export interface Stamp {
  head: string;
  runId: number;
}

/** The hidden first line of a comment. Percent-encoding keeps a key from ending it or from matching another key. */
export function writeMarker(key: string, { head, runId }: Stamp): string {
  return `${opening(key)}head=${head} run=${runId} -->`;
}

/** Only the very start of a body counts, so that a quoted marker claims nothing. */
export function readMarker(key: string, body: string): Stamp | undefined {
  const start = opening(key);
  const [, head, runId] = (body.startsWith(start) && /^head=(\w+) run=(\d+) -->/.exec(body.slice(start.length))) || [];
  return head ? { head, runId: Number(runId) } : undefined;
}

function opening(key: string): string {
  return `<!-- counterweight key=${encodeURIComponent(key).replaceAll('--', '-%2D')} `;
}
