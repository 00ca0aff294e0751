import { sortBy } from '../collections';
import { MODULE, type ParsedFile } from '../source/parsed-file';

/** The symbols that a line belongs to: none for an import or a gap, and several only if they share it. */
export function symbolsOnLine(parsed: ParsedFile, line: number): string[] {
  const all = [...parsed.outline.declarations.values()];
  const spans = (name: string): boolean => {
    const lines = parsed.linesOf(name).map((each) => each.line);
    return name === MODULE ? lines.includes(line) : (lines[0] ?? Infinity) <= line && line <= (lines.at(-1) ?? 0);
  };
  const starting = all.filter((each) => each.line === line && (!each.member || parsed.textOf(each.name) !== ''));
  // A holder brings its members.
  const outermost = starting.filter(({ member }) => !starting.some(({ name }) => name === member?.holder));
  if (outermost.length > 0) return outermost.map(({ name }) => name);
  const around = all.findLast(({ name }) => spans(name))?.name;
  const symbol = around ?? sortBy(all, (each) => each.line).find((each) => each.line > line)?.member?.holder;
  return symbol === undefined ? [] : [symbol];
}
