import { setFlagsFromString } from 'node:v8';

/** The majors of V8 that are known to have the flag, and to read it afresh each time. Others are left alone. */
const TUNED_ENGINES = [12, 13];

/** V8 lets the heap grow to four times what is in use. A long run that keeps little need not take so much. */
export function keepHeapSmall(): void {
  setFlagsFromString('--heap-growing-percent=30');
}

/**
 * Most runs end before optimised code has repaid its making, which competes with git and the collector for the cores.
 * So V8 is told to optimise only what runs ten times as often as it would ask.
 */
export function delayOptimiser(): void {
  if (TUNED_ENGINES.includes(parseInt(process.versions.v8)))
    setFlagsFromString('--invocation-count-for-turbofan=30000');
}

/**
 * A long run does repay optimised code. And having seen the first syntax trees live on, V8 would put all later ones
 * among the old objects, where those that are let go pile up.
 */
export function prepareForLargeJob(): void {
  if (!TUNED_ENGINES.includes(parseInt(process.versions.v8))) return;
  setFlagsFromString('--invocation-count-for-turbofan=3000');
  setFlagsFromString('--no-allocation-site-pretenuring');
}
