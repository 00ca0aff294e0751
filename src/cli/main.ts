#!/usr/bin/env node
import { delayOptimiser } from '../engine/runtime';
import { EXIT } from './command';
import { reportFailure } from './messages';
import { run } from './run';

// Node's own code for a crash is 1, which would read as a failed gate.
process.exitCode = EXIT.couldNotRun;
process.on('uncaughtException', (error) => {
  reportFailure(error);
  process.exit(EXIT.couldNotRun);
});
// A failed write of the result is handled where it is written, and with stderr closed there is no one to tell.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

delayOptimiser();
void run(process.argv.slice(2)).then((code) => {
  // Exiting drops whatever a pipe has not taken yet, so each stream is drained first.
  process.stdout.write('', () => process.stderr.write('', () => process.exit(code)));
});
