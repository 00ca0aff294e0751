import type { ImportClause, ImportHint } from '../../../graph/imports';
import { CONVENTIONS } from '../conventions';

export const MOCK_CALLS = ['mock', 'doMock', 'unstable_mockModule', 'importMock', 'requireMock'];
export const ACTUAL_CALLS = ['importActual', 'requireActual'];

const KEYWORDS = [
  'from',
  'import',
  'import\\.defer',
  'require',
  'require\\.resolve',
  'URL',
  ...MOCK_CALLS,
  ...ACTUAL_CALLS,
];
/** Space and comments between two tokens. */
export const GAP = String.raw`\s*(?:(?:\/\*[^]{0,200}?\*\/|\/\/[^\n]*\n)\s*){0,4}`;
const specifierAfter = (start: string, keywords: string[]): RegExp =>
  new RegExp(
    String.raw`${start}(${keywords.join('|')})(?:<[^\n(]{0,200}>)?${GAP}(?:\(\[?${GAP})?(?:'([^'\n]+)'|"([^"\n]+)"|\x60([^\x60\n]+)\x60)( ?\+)?`,
    'g',
  );
const SPECIFIER = specifierAfter('\\b', KEYWORDS);
const SCANS = CONVENTIONS.flatMap(({ scans = [] }) => scans);
const ANY_CUE = new RegExp(SCANS.map(({ cue }) => cue.source).join('|'));
const literally = (name: string): string => name.replaceAll('$', '\\$');

/** The names by which a file knows `createRequire`, and those that it gives to what that makes. */
export function requireNames(text: string): { makers: string[]; loaders: string[] } {
  if (!text.includes('createRequire')) return { makers: [], loaders: [] };
  const captured = (pattern: RegExp): string[] => [...text.matchAll(pattern)].map(([, name = '']) => name);
  const makers = ['createRequire', ...captured(/\bcreateRequire(?:\s+as\s+|\s*:\s*)([\w$]+)/g)];
  const made = String.raw`(?<![\w$])([\w$]+)\s*(?::[\w\s.]+)?=\s*(?:[\w$.()'":]+\.)?(?:${makers.map(literally).join('|')})\s*\(`;
  return { makers, loaders: captured(new RegExp(made + String.raw`(?![^()]*\)\s*[(.])`, 'g')) };
}

function specifierPattern(text: string): RegExp {
  const { makers, loaders } = requireNames(text);
  if (makers.length === 0) return SPECIFIER;
  const madeOnTheSpot = makers.map((name) => String.raw`${literally(name)}\((?:[^()]|\([^()]*\))*\)`);
  return specifierAfter('(?<![\\w$])', [...KEYWORDS, ...loaders.map(literally), ...madeOnTheSpot]);
}

/** Finds import specifiers by text alone, at a small fraction of the cost of parsing. */
export function scanImports(text: string): ImportHint[] {
  const hints: ImportHint[] = [];
  const search = specifierPattern(text);
  search.lastIndex = 0;
  for (let match; (match = search.exec(text));) {
    const written = match[2] ?? match[3] ?? match[4] ?? '';
    const pattern = match[5] !== undefined || match[4]?.includes('${') === true;
    const specifier = pattern ? `${written.replaceAll(/\$\{[^}]*\}/g, '*')}${match[5] ? '*' : ''}` : written;
    const byPath = match[1] === 'URL' || match[1] === 'require.resolve' ? 'beside' : undefined;
    if (match[1] !== 'URL' || specifier.startsWith('.'))
      hints.push({ specifier, position: match.index, pattern, byPath, clause: undefined });
    // In a comment, `from` may be followed by a quote that swallows the real import after it.
    search.lastIndex = match.index + (match[1]?.length ?? 1);
  }
  return ANY_CUE.test(text)
    ? [...hints, ...SCANS.flatMap(({ cue, find }) => (cue.test(text) ? find(text) : []))]
    : hints;
}

const CLAUSE = /^(import|export)\s+(type\s+(?=[\w${]))?(?:([\w$]+)\s*,?\s*)?(?:\{([\w$\s,]*)\}\s*)?$/;
const UNKNOWN: ImportClause = { typeOnly: false, wholesale: true };

/** Reads the common forms of `import … from` and `export … from` that start a line. Any other is left to the parser. */
export function readClause(text: string, { position }: ImportHint): ImportClause {
  if (!text.startsWith('from', position)) return UNKNOWN;
  let start = position;
  do start = start < 2 ? 0 : text.lastIndexOf('\n', start - 2) + 1;
  while (
    start > 0 &&
    position - start < 20_000 &&
    !text.startsWith('import', start) &&
    !text.startsWith('export', start)
  );
  const [, keyword, type, defaultName, list] = CLAUSE.exec(text.slice(start, position)) ?? [];
  if (keyword === undefined) return UNKNOWN;
  const names = new Map(defaultName ? [['default', defaultName]] : []);
  const items =
    list
      ?.split(',')
      .map((item) => item.trim().split(/\s+/))
      .filter(([word]) => word) ?? [];
  const isType = (words: string[]): boolean => words[0] === 'type' && words.length % 2 === 0;
  for (const words of items) names.set(words[isType(words) ? 1 : 0] ?? '', words.at(-1) ?? '');
  return {
    typeOnly: type !== undefined || (defaultName === undefined && items.length > 0 && items.every(isType)),
    wholesale: false,
    names: keyword === 'import' ? names : undefined,
  };
}

const LIST = String.raw`(?:type${GAP})?\{(?:[^}/]+|\/\*[^]{0,2000}?\*\/|\/.*)*`;
const EXPORT_OF_NAMES = new RegExp(
  String.raw`\bexport${GAP}(?:${LIST}|(?:default\b|=|import\b)${GAP}[^;{]{0,200})|\bexports\b[^]*`,
  'g',
);

/** The parts of a file that may export names which it imports. */
export function scanHandedOn(text: string): string {
  return text.match(EXPORT_OF_NAMES)?.join('\n') ?? '';
}
