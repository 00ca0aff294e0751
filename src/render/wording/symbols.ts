import { distinctBy, groupBy, sortBy } from '../../collections';
import { exposedCallers, habitOf, isCertain } from '../../report/exposure';
import { code, count, listOf } from '../../report/phrases';
import type { Caller, Change } from '../../report/report';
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

export const isNameless = ({ symbol }: SymbolName): boolean => symbol === '<module>' || symbol === 'default';

/** What has no name goes by its file: top-level statements with the extension, and a component without. */
export function symbolLabel({ file, symbol }: SymbolName): string {
  if (symbol === '<module>') return shortPath(file);
  if (symbol === '_') return `unnamed in ${shortPath(file)}`;
  const stem = (): string =>
    shortPath(file)
      .replace(/\.\w+$/, '')
      .replace(/(?<=.)\/index$/, '');
  return symbol.replace(/^default(?=$|\.)/, stem);
}

function isOutsideDiff({ inDiff }: Caller): boolean {
  return !inDiff;
}

/** Each caller outside the diff once, by its surest and shortest way to a change that it may notice. Examples come last. */
export function outsideCallers(changes: Change[]): Caller[] {
  const best = new Map<string, Caller>();
  const bySureness = (a: Caller, b: Caller) => Number(isCertain(b)) - Number(isCertain(a)) || a.depth - b.depth;
  for (const caller of changes.flatMap(({ callers, compatible }) =>
    compatible ? [] : callers.filter(isOutsideDiff),
  )) {
    const known = best.get(symbolKey(caller));
    if (!known || bySureness(caller, known) < 0) best.set(symbolKey(caller), caller);
  }
  const isAside = ({ file }: Caller) => Number(SIDE_FOLDER.test(file));
  return [...best.values()].sort((a, b) => isAside(a) - isAside(b) || bySureness(a, b));
}

export const certainCallers = (changes: Change[]): Caller[] => outsideCallers(changes).filter(isCertain);

export const directCallers = (changes: Change[]): Caller[] =>
  certainCallers(changes).filter(({ depth }) => depth === 1);

/** Those outside the diff that may call a change directly, by dispatch or going by names. */
export const possibleCallers = (changes: Change[]): Caller[] =>
  outsideCallers(changes).filter((caller) => caller.depth === 1 && !isCertain(caller));

/** "3 callers and 2 possible ones". */
export function countCallers(callers: Caller[]): string {
  const certain = callers.filter(isCertain).length;
  const possible = callers.length - certain;
  if (certain === 0) return count(possible, 'possible caller');
  return count(certain, 'caller') + (possible > 0 ? ` and ${count(possible, 'possible one')}` : '');
}

const describeDispatch = ({ name, implementations = 1 }: NonNullable<Caller['through']>): string =>
  `through ${code(name)} (${count(implementations, 'implementation')})`;

/** One phrase for all who only may call a change. */
export function describePossibleCallers(change: Change): string {
  const callers = possibleCallers([change]);
  const isAlso = change.callers.some((caller) => caller.depth === 1 && isCertain(caller));
  const [commonest] = sortBy(
    groupBy(
      callers.flatMap(({ through }) => through ?? []),
      ({ name }) => name,
    ).values(),
    ({ length }) => -length,
  );
  if (commonest?.[0]) return `${isAlso ? 'also' : 'may be'} called ${describeDispatch(commonest[0])}`;
  if (callers.length > 0) return `${count(callers.length, 'possible caller')}, matched by name only`;
  return change.unseenIn ? `may be used in ${count(change.unseenIn.length, 'file')} not seen in full` : '';
}

/** A `file#symbol` step, or a bare file. A path may hold `#`, and so may a private member: the split follows an extension. */
export function splitStep(step: string): SymbolName {
  const [, file = step, symbol = '<module>'] = /^(.*?\.\w+)#(.+)$/s.exec(step) ?? /^([^#]+)#(.+)$/s.exec(step) ?? [];
  return { file, symbol };
}

export const stepLabel = (step: string): string => symbolLabel(splitStep(step));

export function trail(path: string[]): string {
  const steps = path.map((step) => code(stepLabel(step)));
  return (steps.length > 4 ? [...steps.slice(0, 2), '…', ...steps.slice(-1)] : steps).join(' → ');
}

export function describeCaller(caller: Caller): string {
  const { path, probable, through } = caller;
  if (through?.kind === 'http') return `requests ${code(through.name)}, which runs ${trail(path)}`;
  const way = through && through.implementations > 1 ? `, ${describeDispatch(through)}` : '';
  return `${isCertain(caller) ? 'uses' : 'may use'} ${trail(path)}${probable ? ' (probable: matched by name only)' : way}`;
}

/** Each caller outside the diff with what it does, those that will notice first. */
export function describeCallers(changes: Change[]): (Caller & { use: string })[] {
  const exposed = changes.flatMap((change) => {
    const callers = new Map(change.callers.map((caller) => [symbolKey(caller), caller]));
    return exposedCallers([change]).flatMap(({ kind, ...place }) => {
      const caller = callers.get(symbolKey(place));
      return caller
        ? {
            ...caller,
            ...place,
            use: kind === 'value' ? describeCaller(caller) : `${describeCaller(caller)}, and ${habitOf(kind)}`,
          }
        : [];
    });
  });
  const others = outsideCallers(changes).map((caller) => ({ ...caller, use: describeCaller(caller) }));
  return distinctBy([...exposed, ...others], symbolKey);
}

/** The code outside the diff that calls the changes over HTTP. */
export const clientsOf = (changes: Change[]): Caller[] =>
  outsideCallers(changes).filter(({ through }) => through?.kind === 'http');

const ENTRY_KINDS = { route: 'route', page: 'page', bin: 'command', export: 'public import' };

/** The routes, pages, commands and package entries through which users meet the symbols. */
export function describeEntryPoints(changes: Change[], limit: number): string {
  const entries = changes.flatMap(({ entryPoints, compatible }) => (compatible ? [] : entryPoints));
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
