// Pyright's references, as it lists them. Python's own parser says which symbol holds each.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { startServer } from '../lsp.mjs';
import { idOf, trackedFiles } from '../symbols.mjs';

const OUTLINE = fileURLToPath(new URL('python-outline.py', import.meta.url));
const NO_CALLER = /(^|\/)(tests?|migrations)\/|(^|\/)(test_[^/]*|[^/]*_test|tests|conftest)\.py$/;
const NOT_PRODUCT = /^(docs|examples?|scripts)\/|^[^/]+$/;

const linesOf = (dir, file) => readFileSync(join(dir, file), 'utf8').split('\n');
const holds = ({ first, last }, line) => first <= line && line <= last;

export async function open(dir, { server: command }) {
  const files = trackedFiles(dir).filter((file) => file.endsWith('.py') && !NO_CALLER.test(file));
  const outlines = JSON.parse(
    execFileSync('python3', [OUTLINE], { cwd: dir, input: JSON.stringify(files), maxBuffer: 2 ** 30 }),
  );
  const callables = files
    .filter((file) => outlines[file] && !NOT_PRODUCT.test(file))
    .flatMap((file) => callablesIn(file, outlines[file], linesOf(dir, file)));
  const server = await startServer((command || 'pyright-langserver --stdio').split(' '), dir, {
    settings: { python: { analysis: { autoSearchPaths: true, typeCheckingMode: 'off' } } },
    // Until it has listed the project's files, it answers from the open ones alone.
    ready: (notifications) =>
      new Promise((resolve) =>
        notifications.on('window/logMessage', ({ message }) => /source files?\b/.test(message) && resolve()),
      ),
  });
  // A project's own settings often leave out its examples, and an open file is always searched.
  const opened = new Set(files.filter((file) => NOT_PRODUCT.test(file)));
  for (const file of opened) server.open(file, 'python');

  async function callersOf(callable) {
    if (!opened.has(callable.file)) server.open(callable.file, 'python');
    opened.add(callable.file);
    const callers = (await server.references(callable.file, callable.at)).flatMap(({ file, line, character }) => {
      if (!outlines[file] || outlines[file].imports.some((span) => holds(span, line))) return [];
      const symbol = outlines[file].symbols.findLast((span) => holds(span, line))?.symbol ?? '<module>';
      const isDeclaration = /\bdef\s+$/.test(linesOf(dir, file)[line].slice(0, character));
      return isDeclaration || symbol === '__all__' ? [] : idOf({ file, symbol });
    });
    return { callers: [...new Set(callers)].filter((id) => id !== idOf(callable)) };
  }
  return { callables, callersOf, unseen: files.filter((file) => !outlines[file]), close: server.close };
}

/** Special methods are left out, as the code that runs one does not name it. Of overloads, the last has the body. */
function callablesIn(file, { symbols }, lines) {
  return [...new Map(symbols.map((each) => [each.symbol, each])).values()]
    .filter(({ symbol, line, lastStatement }) => lastStatement > line && !symbol.endsWith('__'))
    .filter(({ lastStatement }) => !/^\s*\).*:/.test(lines[lastStatement]))
    .map(({ symbol, line, lastStatement }) => ({
      file,
      symbol,
      kind: symbol.includes('.') ? 'method' : 'function',
      at: { line, character: /^.*?def\s+/.exec(lines[line])[0].length },
      lastStatement,
    }));
}

export function edit(dir, callables) {
  for (const { file, lastStatement } of callables.toSorted((a, b) => b.lastStatement - a.lastStatement)) {
    const lines = linesOf(dir, file);
    lines.splice(lastStatement, 0, `${/^\s*/.exec(lines[lastStatement])[0]}print(1)`);
    writeFileSync(join(dir, file), lines.join('\n'));
  }
}
