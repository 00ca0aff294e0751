import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { scratchFolder } from './checkout.mjs';

let memoryFile;

export const TIMED_OUT = 124;

/**
 * Runs a command under GNU time. `megabytes` is the peak resident memory of the largest of its processes. After
 * `maxSeconds` it is stopped, with the status TIMED_OUT.
 */
export function measure(command, { cwd, env = process.env, maxSeconds = 600 }) {
  memoryFile ??= join(scratchFolder(), 'memory');
  const args = ['-q', '-f', '%M', '-o', memoryFile, 'timeout', '--foreground', String(maxSeconds), ...command];
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync('time', args, { cwd, env, encoding: 'utf8', maxBuffer: 2 ** 30 });
  const seconds = (performance.now() - start) / 1000;
  if (error) throw new Error(`Cannot run GNU time, which measures memory (Debian package "time"): ${error.message}`);
  return { status, stdout, stderr, seconds, megabytes: Number(readFileSync(memoryFile, 'utf8')) / 1024 };
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function describeCost({ seconds, megabytes }) {
  return `${seconds.toFixed(2).padStart(6)} s ${megabytes.toFixed(0).padStart(5)} MB`;
}

export function describeMachine() {
  return `${availableParallelism()} cores of ${cpus()[0]?.model ?? 'an unknown processor'}`;
}

/** The median time and the highest peak memory. */
export function typicalCost(costs) {
  return {
    seconds: median(costs.map(({ seconds }) => seconds)),
    megabytes: Math.max(...costs.map(({ megabytes }) => megabytes)),
  };
}

/** Prints a figure beside its upper bound, and says whether it keeps to it. */
export function checkTarget(name, value, most) {
  console.log(
    `${name}: ${value.toFixed(value < 100 ? 2 : 0)} (target: at most ${most}) ${value <= most ? 'met' : 'MISSED'}`,
  );
  return value <= most;
}
