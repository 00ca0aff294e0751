// The segments of a route's path, and whether an address fits them.
import { memoize } from '../collections';
import { UNKNOWN_PART } from './routes/route';
import { HOLE } from './values/values';

export type Segment =
  | { kind: 'word'; word: string }
  | { kind: 'parameter'; pattern: RegExp; isOptional: boolean }
  /** It takes all that follows. */
  | { kind: 'rest' }
  | { kind: 'unknown' };

const PARAMETER = /:\w+(?:\([^)]*\)|\{[^}]*\})?\??|\{[^/]*?\}+|<[^>]*>|\[+[^\]]*\]+/g;
const REST = /\*|<path:|:path\}|\.\.\./;

const segmentOf = memoize((part: string): Segment => {
  if (part.includes(UNKNOWN_PART)) return { kind: 'unknown' };
  if (REST.test(part)) return { kind: 'rest' };
  const words = part.split(PARAMETER);
  if (words.length === 1) return { kind: 'word', word: part };
  const pattern = new RegExp(`^${words.map((word) => word.replaceAll(/\W/g, '\\$&')).join('.+')}$`);
  return { kind: 'parameter', pattern, isOptional: /\?$|^\[\[/.test(part) };
});

export const partsOf = (path: string): string[] => path.split('/').filter((part) => part !== '' && part !== '{$}');

export const segmentsOf = (path: string): Segment[] => partsOf(path).map(segmentOf);

export const wordsIn = (segments: Segment[]): string[] =>
  segments.flatMap((each) => (each.kind === 'word' ? each.word : []));

export const lastWordOf = (path: string): string | undefined => wordsIn(segmentsOf(path)).at(-1);

/** A path without the names of its parameters. */
export const shapeOf = (path: string): string => `/${partsOf(path.replaceAll(PARAMETER, ':')).join('/')}`;

/** A part that the client computes is taken for a parameter. */
export const fits = (segment: Segment | undefined, part: string): boolean =>
  segment?.kind === 'word'
    ? segment.word === part
    : segment?.kind === 'parameter'
      ? segment.pattern.test(part)
      : segment?.kind === 'unknown';

/** Whether an address can come to fit, whatever is computed in it and whatever is not known of the route. */
export function mayFit([segment, ...others]: Segment[], parts: string[]): boolean {
  const [part, ...rest] = parts;
  if (!segment) return part === undefined;
  if (segment.kind === 'rest') return true;
  if (segment.kind === 'unknown') return [...parts, ''].some((_, from) => mayFit(others, parts.slice(from)));
  if (part === undefined) return segment.kind === 'parameter' && segment.isOptional && mayFit(others, []);
  return (part.includes(HOLE) || fits(segment, part)) && mayFit(others, rest);
}
