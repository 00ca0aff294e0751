// Yarn 1 writes a format of its own, which only looks like YAML.
import { LockError } from '../../../source/lockfile';

type Table = Record<string, unknown>;

/** Several keys before a table, or one key and its value with no colon between. */
const LINE = /^(?:(.+):|("(?:[^"\\]|\\.)*"|\S+) +(.+))$/;

const unquote = (text: string): string => (text.startsWith('"') ? text.replace(/\\(.)|"/g, '$1') : text);

export function readClassicYarn(text: string): Table {
  const root = Object.create(null) as Table;
  const open: { depth: number; table: Table }[] = [];
  for (const whole of text.split('\n')) {
    const line = whole.trim();
    if (line === '' || line.startsWith('#')) continue;
    const [matched, keys, key = '', value = ''] = LINE.exec(line) ?? [];
    if (matched === undefined) throw new LockError('It is not as Yarn writes it.');
    const depth = whole.length - whole.trimStart().length;
    while (depth <= (open.at(-1)?.depth ?? -1)) open.pop();
    const parent = open.at(-1)?.table ?? root;
    if (keys === undefined) {
      parent[unquote(key)] = unquote(value);
    } else {
      const table = Object.create(null) as Table;
      parent[keys.replaceAll('"', '')] = table;
      open.push({ depth, table });
    }
  }
  return root;
}
