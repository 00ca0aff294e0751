// The uses that go/types records. A method's include those of the module's own interfaces that it fulfils.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { idOf, prepend, trackedFiles } from '../symbols.mjs';

const PROGRAM = fileURLToPath(new URL('go-types', import.meta.url));

export function open(dir) {
  const read = JSON.parse(execFileSync('go', ['run', '.', dir], { cwd: PROGRAM, maxBuffer: 2 ** 30 }));
  const callables = read.callables
    .filter(({ symbol }) => !['init', 'main', '_'].includes(symbol))
    .map(({ brace, ...callable }) => {
      // Go counts bytes.
      const start = readFileSync(join(dir, callable.file)).toString('utf8', 0, brace).length;
      const body = { start, end: start + 1, isBlock: true };
      return { ...callable, kind: callable.symbol.includes('.') ? 'method' : 'function', body };
    });
  return {
    callables,
    callersOf: (callable) => ({ callers: [...new Set(callable.callers)].filter((id) => id !== idOf(callable)).sort() }),
    // Those for another platform or build tag, and generated ones.
    unseen: trackedFiles(dir).filter((file) => /(?<!_test)\.go$/.test(file) && !read.files.includes(file)),
  };
}

export const edit = (dir, callables) => prepend(dir, callables, () => 'println(1)');
