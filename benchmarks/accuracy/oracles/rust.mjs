// rust-analyzer's references. Those of a trait's implementation also hold the calls that it resolves no further than
// to the repository's own trait, through `dyn` or a bound. `listed` is without them.
// It lists no use of a function that is renamed with `use a as b`.
import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { insert } from '../grammar.mjs';
import { startServer } from '../lsp.mjs';
import { listItems } from '../rust-items.mjs';
import { idOf } from '../symbols.mjs';

const OPTIONS = {
  cargo: { features: 'all', buildScripts: { enable: false } },
  procMacro: { enable: false },
  cachePriming: { enable: false },
  checkOnSave: false,
};

export async function open(dir, { server: command }) {
  const { items, functions } = await listItems(dir);
  const server = await startServer((command || 'rust-analyzer').split(' '), dir, {
    capabilities: { experimental: { serverStatusNotification: true } },
    initializationOptions: OPTIONS,
    settings: { 'rust-analyzer': OPTIONS },
    ready: (notifications) =>
      new Promise((resolve) =>
        notifications.on('experimental/serverStatus', ({ quiescent }) => quiescent && resolve()),
      ),
  });
  const documentOf = (file) => ({ uri: pathToFileURL(join(dir, file)).href });
  async function follow(link, { file, line, character }) {
    const params = { textDocument: documentOf(file), position: { line, character } };
    const [found] = [(await server.request(`textDocument/${link}`, params)) ?? []].flat();
    return found && { file: relative(dir, fileURLToPath(found.uri)), ...found.range.start };
  }
  const itemAt = (place) =>
    items.findLast(({ file, first, last }) => file === place?.file && first <= place.line && place.line <= last);
  const isUse = (item, { line, character }) =>
    item &&
    !item.isTest &&
    item.type !== 'use_declaration' &&
    !(item.name?.line === line && item.name.character === character);
  const usesOf = async ({ file, name }) =>
    (await server.references(file, name)).filter((use) => isUse(itemAt(use), use));

  async function dispatchedTo(item) {
    const declared = itemAt(await follow('declaration', { file: item.file, ...item.name }));
    if (!declared || declared === item) return [];
    const uses = await usesOf(declared);
    const targets = await Promise.all(uses.map((use) => follow('definition', use)));
    return uses.filter((_, at) => itemAt(targets[at]) === declared);
  }

  /** Several traits may give one type a method of one name, and a report has one symbol for all of them. */
  async function callersOf(callable) {
    const twins = functions.filter((each) => idOf(each) === idOf(callable));
    const [direct, dispatched] = await Promise.all([usesOf, dispatchedTo].map((find) => Promise.all(twins.map(find))));
    const ids = (uses) => [...new Set(uses.flat().map(itemAt).map(idOf))].filter((id) => id !== idOf(callable));
    return { callers: ids([...direct, ...dispatched]), listed: ids(direct) };
  }

  // It reads no file outside the workspace's crates, and resolves nothing in a macro's definition.
  const unseen = items.filter(({ type }) => type === 'macro_definition').map(idOf);
  const manifestOf = (file) =>
    server.request('experimental/openCargoToml', { textDocument: documentOf(file) }).catch((error) => {
      if (!error.message.includes('file not found')) throw error;
    });
  for (const file of new Set(items.map(({ file }) => file))) if (!(await manifestOf(file))) unseen.push(file);
  const seen = functions.filter(({ file }) => !unseen.includes(file));
  return {
    callables: [...new Map(seen.map((each) => [idOf(each), each])).values()],
    callersOf,
    unseen,
    close: server.close,
  };
}

export const edit = (dir, callables) => insert(dir, callables, () => 'let _ = 1');
