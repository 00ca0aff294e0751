// A client for any language server that speaks the Language Server Protocol on its standard streams.
import { spawn } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/**
 * Starts `command`, a list of words, on the folder `dir`. `settings` answers the server's requests for configuration,
 * by section. `ready(notifications)` may wait for the server's own sign that it has read the project.
 * Files are relative to `dir`; lines and characters count from 0, in UTF-16 units.
 */
export async function startServer(command, dir, { capabilities, initializationOptions, settings = {}, ready } = {}) {
  const { request, notify, notifications, end } = connect(command, dir, ({ method, params }) =>
    method === 'workspace/configuration' ? params.items.map(({ section }) => settings[section] ?? null) : null,
  );
  const uriOf = (file) => pathToFileURL(join(dir, file)).href;
  const readiness = ready?.(notifications);
  await request('initialize', {
    processId: process.pid,
    rootUri: uriOf('.'),
    workspaceFolders: [{ uri: uriOf('.'), name: 'checkout' }],
    capabilities: {
      workspace: { configuration: true },
      textDocument: { documentSymbol: { hierarchicalDocumentSymbolSupport: true } },
      ...capabilities,
    },
    initializationOptions,
  });
  notify('initialized', {});
  await Promise.race([readiness, end.failure]);

  return {
    request,
    close: end.now,
    open(file, languageId) {
      const text = readFileSync(join(dir, file), 'utf8');
      notify('textDocument/didOpen', { textDocument: { uri: uriOf(file), languageId, version: 1, text } });
    },
    symbols: (file) => request('textDocument/documentSymbol', { textDocument: { uri: uriOf(file) } }),
    async references(file, position) {
      const params = { textDocument: { uri: uriOf(file) }, position, context: { includeDeclaration: false } };
      const found = (await request('textDocument/references', params)) ?? [];
      return found.map(({ uri, range }) => ({ file: relative(dir, fileURLToPath(uri)), ...range.start }));
    },
  };
}

function connect([program, ...args], cwd, answer) {
  const server = spawn(program, args, { cwd, stdio: ['pipe', 'pipe', 'ignore'] });
  const failure = new Promise((_, reject) => {
    server.on('error', (error) => reject(new Error(`Could not start ${program}: ${error.message}. Set --server.`)));
    server.on('exit', (code) => reject(new Error(`${program} exited with ${code}.`)));
    server.stdin.on('error', reject);
  });
  failure.catch(() => {});
  const notifications = new EventEmitter();
  const waiting = new Map();
  const send = (message) => {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  };
  onMessages(server.stdout, (message) => {
    if (!message.method) waiting.get(message.id)(message);
    else if (message.id === undefined) notifications.emit(message.method, message.params);
    else send({ id: message.id, result: answer(message) });
  });

  async function request(method, params) {
    const id = waiting.size;
    const reply = new Promise((resolve) => waiting.set(id, resolve));
    send({ id, method, params });
    const { error, result } = await Promise.race([reply, failure]);
    if (error) throw Object.assign(new Error(`${method} failed: ${error.message}`), { code: error.code });
    return result;
  }
  const notify = (method, params) => send({ method, params });
  return { request, notify, notifications, end: { failure, now: () => server.kill() } };
}

function onMessages(stream, handle) {
  let unread = Buffer.alloc(0);
  stream.on('data', (chunk) => {
    unread = Buffer.concat([unread, chunk]);
    for (let gap; (gap = unread.indexOf('\r\n\r\n')) >= 0;) {
      const start = gap + 4;
      const end = start + Number(/content-length: (\d+)/i.exec(unread.toString('ascii', 0, gap))[1]);
      if (unread.length < end) return;
      handle(JSON.parse(unread.toString('utf8', start, end)));
      unread = unread.subarray(end);
    }
  });
}
