import { distinct, sortBy } from '../collections';
import { type Declaration, MODULE, type ParsedFile } from '../source/parsed-file';

/** The symbols that a line belongs to: none for an import or a gap, and several only if they share it. */
export function symbolsOnLine(parsed: ParsedFile, line: number): string[] {
  const all = sortBy(parsed.outline.declarations.values(), (each) => each.line);
  const starting = all.filter((each) => each.line === line);
  // A holder brings its members, and a constructor declares its parameter properties.
  const isCovered = ({ name, member }: Declaration): boolean =>
    member !== undefined && (starting.some((each) => each.name === member.holder) || parsed.textOf(name) === '');
  const outermost = starting.filter((each) => !isCovered(each));
  if (outermost.length > 0) return outermost.map(({ name }) => name);

  const { references, members } = parsed.uses();
  const uses = [...references, ...[...members.values()].flat()].filter((use) => use.line === line);
  if (uses.length > 0) return distinct(uses.map(({ owner }) => owner));

  // The top-level statements lie scattered, so their length says nothing.
  const written = all.filter(({ name }) => name !== MODULE && parsed.textOf(name) !== '');
  const above = written.findLast((each) => each.line < line);
  if (above && line < above.line + parsed.textOf(above.name).split('\n').length) return [above.name];
  const holder = all.find((each) => each.line > line)?.member?.holder;
  return holder === undefined ? [] : [holder];
}
