import { code, count, listOf } from '../../report/phrases';
import type { Caller, Reach } from '../../report/report';

interface SymbolName {
  file: string;
  symbol: string;
}

/** As `Caller.path` spells a step. */
export function symbolKey({ file, symbol }: SymbolName): string {
  return `${file}#${symbol}`;
}

/** `<module>` is the report's name for top-level statements, and means nothing to a reader. */
export function symbolLabel(symbol: string): string {
  return symbol === '<module>' ? '(top level)' : symbol;
}

/** The file's name, with its folder where the name alone says nothing. */
export function shortPath(file: string): string {
  const isGeneric = /(^|\/)(index|main|mod|page|route|layout|types|utils)\.\w+$/.test(file);
  return file
    .split('/')
    .slice(isGeneric ? -2 : -1)
    .join('/');
}

export function isOutsideDiff({ inDiff }: Caller): boolean {
  return !inDiff;
}

/** Each caller outside the diff once, by its surest and shortest way to any of the symbols. */
export function outsideCallers(reaches: Reach[]): Caller[] {
  const best = new Map<string, Caller>();
  const bySureness = (a: Caller, b: Caller) => Number(a.probable) - Number(b.probable) || a.depth - b.depth;
  for (const caller of reaches.flatMap(({ callers }) => callers.filter(isOutsideDiff))) {
    const known = best.get(symbolKey(caller));
    if (!known || bySureness(caller, known) < 0) best.set(symbolKey(caller), caller);
  }
  return [...best.values()].sort(bySureness);
}

export function callerCount({ callers }: Reach): string {
  const outside = callers.filter(isOutsideDiff);
  const probable = outside.filter((caller) => caller.probable).length;
  return String(outside.length) + (probable > 0 ? ` (${probable} probable)` : '');
}

/** `file#symbol` steps as symbols. A path may hold `#`, and so may a private member: the split follows an extension. */
export function stepLabel(step: string): string {
  const [, file, symbol] = /^(.*?\.[cm]?[jt]sx?)#(.+)$/s.exec(step) ?? /^([^#]*)#(.+)$/s.exec(step) ?? [];
  return file && symbol && symbol !== '<module>' && symbol !== 'default' ? symbol : shortPath(file ?? step);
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
