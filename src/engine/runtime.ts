// Settings for the whole process. The CLI and the Action make them; the API leaves its host's alone.
import { setFlagsFromString } from 'node:v8';

/** The majors of V8 that are known to have each flag, and to read it afresh each time. Others are left alone. */
const ENGINES_WITH = { optimiserCount: [12, 13], pretenuring: [11, 12, 13] };

function setIn(engines: number[], flag: string): void {
  if (engines.includes(parseInt(process.versions.v8))) setFlagsFromString(flag);
}

/** V8 lets the heap grow to four times what is in use. A long run that keeps little need not take so much. */
export function keepHeapSmall(): void {
  setFlagsFromString('--heap-growing-percent=30');
}

/**
 * Most runs end before optimised code has repaid its making, which competes with git and the collector for the cores.
 * So V8 is told to optimise only what runs ten times as often as it would ask.
 */
export function delayOptimiser(): void {
  setIn(ENGINES_WITH.optimiserCount, '--invocation-count-for-turbofan=30000');
}

/**
 * A long run does repay optimised code. And having seen the first syntax trees live on, V8 would put all later ones
 * among the old objects, where those that are let go pile up.
 */
export function prepareForLargeJob(): void {
  setIn(ENGINES_WITH.optimiserCount, '--invocation-count-for-turbofan=3000');
  setIn(ENGINES_WITH.pretenuring, '--no-allocation-site-pretenuring');
}
