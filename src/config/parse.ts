import { closest, distance } from 'fastest-levenshtein';
import { LineCounter, isMap, isNode, isScalar, isSeq, parseDocument, visit, type Document } from 'yaml';
import type * as z from 'zod/mini';
import { UNDECODED } from '../git/decode';
import { RULE_CATALOGUE } from '../report/rule-catalogue';
import { UserError } from '../report/user-error';
import type { Config } from './config';
import { withoutComments } from './loose-json';
import { configSchema } from './schema';

type KeyPath = readonly PropertyKey[];

interface Fault {
  offset: number;
  message: string;
}

const NOT_UTF_8 = 'This text is not UTF-8. Save the file as UTF-8.';
const MAX_PROBLEMS = 3;
const MAY_BE_EMPTY = /^(exclude|tests|subdomains|core|supporting|generic|boundaries|allow|reason|rules)$/;
const QUOTE_HINT = 'Put quotes round a glob or name that starts with `*`, `!` or `@`.';

/** Reads YAML or JSON, which is YAML too. Throws a UserError that gives the file, line and key of each problem. */
export function parseConfig(file: string, written: string): Config {
  const text = asYaml(file, written);
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, merge: true, logLevel: 'error' });
  const at = (offset: number) => `\`${file}:${lineCounter.linePos(offset).line}\``;

  const fault = syntaxFault(document, text);
  if (fault) throw new UserError(`Invalid config at ${at(fault.offset)}: ${fault.message}`);

  const result = configSchema.safeParse(valuesOf(document, file), { reportInput: true });
  if (result.success) {
    delete result.data.$schema;
    return result.data;
  }
  const problems = result.error.issues
    .flatMap(explain)
    .map(({ path, message }) => ({ offset: offsetOf(document, path), message }))
    .sort((a, b) => a.offset - b.offset)
    .map(({ offset, message }) => `${at(offset)}: ${message}`);
  const rest = problems.length > MAX_PROBLEMS ? ` And ${problems.length - MAX_PROBLEMS} more.` : '';
  throw new UserError(`Invalid config at ${problems.slice(0, MAX_PROBLEMS).join(' At ')}${rest}`);
}

/** Takes out what the YAML parser would stumble over, and keeps each line where it is. */
function asYaml(file: string, written: string): string {
  // Text copied from a web page has no-break spaces for its indentation and between its words.
  const text = written.replace(/\r{0,2}\n|\r/g, '\n').replaceAll('\u00a0', ' ');
  // In YAML, `/*` is part of a glob.
  return /\.json[c5]?$/i.test(file) && /^\s*[{/]/.test(text) ? withoutComments(text) : text;
}

function syntaxFault(document: Document, text: string): Fault | undefined {
  // An unquoted `!src/**` is only a warning to YAML, which reads it as a tag and drops the glob.
  const error = document.errors[0] ?? document.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
  if (error) {
    const [offset] = error.pos;
    const cause = error.code === 'MULTIPLE_DOCS' ? 'The file holds more than one YAML document' : error.message;
    const hint = /[*!@]/.test(text.charAt(offset)) ? ` ${QUOTE_HINT}` : '';
    return { offset, message: `${cause.replace(/\.$/, '')}.${hint}` };
  }
  let fault: Fault | undefined;
  visit(document, {
    Alias(_key, alias) {
      if (!alias.resolve(document))
        fault ??= { offset: alias.range?.[0] ?? 0, message: `YAML takes this for an alias. ${QUOTE_HINT}` };
    },
    // A reason is only shown, while a glob with such a character would match nothing.
    Pair: (_key, { key }) => (isScalar(key) && key.value === 'reason' ? visit.SKIP : undefined),
    Scalar(_key, { value, range }) {
      if (String(value).includes(UNDECODED)) fault ??= { offset: range?.[0] ?? 0, message: NOT_UTF_8 };
    },
  });
  return fault;
}

function valuesOf(document: Document, file: string): unknown {
  try {
    return document.toJS({ reviver: (key, value) => asMeant(String(key), value) }) ?? {};
  } catch (error) {
    throw new UserError(`Invalid config in \`${file}\`: ${(error as Error).message}. Write the values out in full.`);
  }
}

function asMeant(key: string, value: unknown): unknown {
  if (typeof value === 'string' && Object.hasOwn(RULE_CATALOGUE, key)) return value.trim().toLowerCase();
  // A key whose entries are all commented out holds null, and means the default.
  return value === null && MAY_BE_EMPTY.test(key) ? undefined : value;
}

function explain(issue: z.core.$ZodIssue): { path: KeyPath; message: string }[] {
  const { path, input } = issue;
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => ({
      path: [...path, key],
      message: `unknown key ${nameOf([...path, key])}. ${suggest(key, issue.message.split(' '))}`,
    }));
  }
  if (issue.code === 'invalid_value') {
    const advice = suggest(typeof input === 'string' ? input : '', issue.values.map(String));
    return [{ path, message: `${nameOf(path)} cannot be ${show(input)}. ${advice}` }];
  }
  if (input === undefined) return [{ path, message: `${nameOf(path)} is missing. Give ${issue.message}.` }];
  return [{ path, message: `${nameOf(path)} must be ${issue.message}, not ${show(input)}.` }];
}

function suggest(written: string, valid: string[]): string {
  const sameLetters = valid.find((name) => name.toLowerCase() === written.toLowerCase());
  if (sameLetters) return `Did you mean \`${sameLetters}\`?`;
  const nearest = valid.find((name) => written.length > 2 && name.startsWith(written)) ?? closest(written, valid);
  if (distance(written, nearest) <= nearest.length / 2) return `Did you mean \`${nearest}\`?`;
  return `Use one of ${valid.map((name) => `\`${name}\``).join(', ')}.`;
}

function nameOf(path: KeyPath): string {
  if (path.length === 0) return 'the config';
  const steps = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`));
  return `\`${steps.join('').slice(1)}\``;
}

function show(value: unknown): string {
  if (value === null || value === '') return 'empty';
  if (Array.isArray(value)) return value.length === 0 ? 'an empty list' : 'this list';
  if (typeof value === 'object') return 'a set of keys and values';
  return `\`${(typeof value === 'number' ? String(value) : JSON.stringify(value)).slice(0, 60)}\``;
}

/** Where the deepest part of the path that exists is written. */
function offsetOf(document: Document, path: KeyPath): number {
  let node: unknown = document.contents;
  let offset = 0;
  for (const step of path) {
    const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step) : undefined;
    node = isSeq(node) ? node.items[Number(step)] : pair?.value;
    const written = pair ? pair.key : node;
    if (isNode(written)) offset = written.range?.[0] ?? offset;
  }
  return offset;
}
