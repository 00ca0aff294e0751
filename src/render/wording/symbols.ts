import { code, count, listOf } from '../../report/phrases';
import type { Caller, Reach } from '../../report/report';
import { shortPath } from './paths';

const SIDE_FOLDER = /(^|\/)(examples?|benchmarks?|demos?|scripts|docs)\//;

interface SymbolName {
  file: string;
  symbol: string;
}

/** As `Caller.path` spells a step. */
export function symbolKey({ file, symbol }: SymbolName): string {
  return `${file}#${symbol}`;
}

/** The report's names for what has none mean little to a reader. */
export function symbolLabel(symbol: string): string {
  return symbol === '<module>' ? '(top level)' : symbol === 'default' ? '(default export)' : symbol;
}

export function isOutsideDiff({ inDiff }: Caller): boolean {
  return !inDiff;
}

/** Each caller outside the diff once, by its surest and shortest way to any of the symbols. Examples come last. */
export function outsideCallers(reaches: Reach[]): Caller[] {
  const best = new Map<string, Caller>();
  const bySureness = (a: Caller, b: Caller) => Number(a.probable) - Number(b.probable) || a.depth - b.depth;
  for (const caller of reaches.flatMap(({ callers }) => callers.filter(isOutsideDiff))) {
    const known = best.get(symbolKey(caller));
    if (!known || bySureness(caller, known) < 0) best.set(symbolKey(caller), caller);
  }
  const isAside = ({ file }: Caller) => Number(SIDE_FOLDER.test(file));
  return [...best.values()].sort((a, b) => isAside(a) - isAside(b) || bySureness(a, b));
}

export function callerCount({ callers }: Reach): string {
  const outside = callers.filter(isOutsideDiff);
  const probable = outside.filter((caller) => caller.probable).length;
  return String(outside.length) + (probable > 0 ? ` (${probable} probable)` : '');
}

/** `file#symbol` steps as symbols. A path may hold `#`, and so may a private member: the split follows an extension. */
export function stepLabel(step: string): string {
  const [, file, symbol] = /^(.*?\.[cm]?[jt]sx?)#(.+)$/s.exec(step) ?? /^([^#]*)#(.+)$/s.exec(step) ?? [];
  return file && symbol && symbolLabel(symbol) === symbol ? symbol : shortPath(file ?? step);
}

export function trail(path: string[]): string {
  const steps = path.map((step) => code(stepLabel(step)));
  return (steps.length > 4 ? [...steps.slice(0, 2), '…', ...steps.slice(-1)] : steps).join(' → ');
}

export function describeCaller({ path, probable }: Caller): string {
  return `uses ${trail(path)}${probable ? ' (probable: matched by name only)' : ''}`;
}

const ENTRY_KINDS = { route: 'route', page: 'page', bin: 'command', export: 'public import' };

/** The routes, pages, commands and package entries through which users meet the symbols. */
export function describeEntryPoints(reaches: Reach[], limit: number): string {
  const entries = reaches.flatMap(({ entryPoints }) => entryPoints);
  return Object.entries(ENTRY_KINDS)
    .flatMap(([kind, noun]) => {
      const names = [...new Set(entries.filter((entry) => entry.kind === kind).map(({ name }) => code(name)))];
      if (names.length === 0) return [];
      return `${names.length === 1 ? noun : `${noun}s`} ${listOf(names, limit)}`;
    })
    .join('; ');
}

export function describeFiles(files: string[], limit: number): string {
  return `${count(files.length, 'file')}: ${listOf(files.map(code), limit)}`;
}
