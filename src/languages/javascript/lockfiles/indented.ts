// Lockfiles in YAML are machine-written, one key to a line. A full parser takes over a second for each megabyte, so
// it gets only the files that hold anything else.
import type * as Yaml from 'yaml';
import { LockError } from '../../../source/lockfile';

type Table = Record<string, unknown>;

const SCALAR = /"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'/.source;
const YAML_LINE = new RegExp(`^(${SCALAR}|[^\\s'"?:&*!|>{[#].*?):(?: +(.+))?$`);
const PAIR = new RegExp(`([\\w-]+|${SCALAR}): (${SCALAR}|[^\\s'"{[,][^{}[\\],]*)(?:, |$)`, 'gy');
/** Yarn 1 has no colon before a value, and several keys before a table. */
const CLASSIC_LINE = new RegExp(`^(?:(.+):|(${SCALAR}|\\S+) +(.+))$`);

function unquote(text: string): string {
  if (text.startsWith("'")) return text.slice(1, -1).replaceAll("''", "'");
  return text.startsWith('"') ? text.replace(/\\(.)|"/g, '$1') : text;
}

/** `read` gives a line's key and value, with no value for a table, or nothing if it cannot tell. Lists are skipped. */
function readTables(text: string, read: (line: string) => [string, unknown] | undefined): Table | undefined {
  const root = Object.create(null) as Table;
  const open = [{ depth: -1, table: root }];
  for (const whole of text.split('\n')) {
    const line = whole.trim();
    if (line === '' || line.startsWith('#') || (line.startsWith('- ') && open.length > 1)) continue;
    const depth = whole.length - whole.trimStart().length;
    while (depth <= (open.at(-1)?.depth ?? -1)) open.pop();
    const [entry, parent] = [read(line), open.at(-1)];
    if (!entry || !parent) return undefined;
    const [key, value = Object.create(null) as Table] = entry;
    parent.table[key] = value;
    if (entry[1] === undefined) open.push({ depth, table: value as Table });
  }
  return root;
}

function readYamlLine(line: string): [string, unknown] | undefined {
  const [, key, value] = YAML_LINE.exec(line) ?? [];
  if (key === undefined || /^[&*!|>]| #/.test(value ?? '')) return undefined;
  if (!value?.startsWith('{')) return [unquote(key), value && unquote(value)];
  const inner = value.slice(1, -1).trim();
  const pairs = [...inner.matchAll(PAIR)];
  if (!value.endsWith('}') || pairs.map(([all]) => all).join('') !== inner) return undefined;
  return [unquote(key), Object.fromEntries(pairs.map(([, name = '', text = '']) => [unquote(name), unquote(text)]))];
}

/** Every scalar is text. Of several documents, it gives the last. */
export function readYaml(whole: string): unknown {
  const text = whole.split(/^---\s*$/m).at(-1) ?? '';
  const quick = readTables(text, readYamlLine);
  if (quick) return quick;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most runs never come to it
  const { parse } = require('yaml') as typeof Yaml;
  try {
    return parse(text, { schema: 'failsafe', uniqueKeys: false, logLevel: 'error' });
  } catch {
    throw new LockError('It is not valid YAML.');
  }
}

export function readClassicYarn(text: string): Table {
  const tables = readTables(text, (line) => {
    const [matched, keys, key = '', value = ''] = CLASSIC_LINE.exec(line) ?? [];
    if (matched === undefined) return undefined;
    return keys === undefined ? [unquote(key), unquote(value)] : [keys.replaceAll('"', ''), undefined];
  });
  if (!tables) throw new LockError('It is not as Yarn writes it.');
  return tables;
}
