// The routes that a request may mean. A client's base address is often set where it cannot be read, and a proxy may take a
// prefix away, so each match says which base it assumes.
import { append, groupBy } from '../collections';
import { type Segment, fits, mayFit, segmentsOf, wordsIn } from './paths';
import type { Request } from './requests/requests';
import { ALL } from './routes/registration';
import type { Route } from './routes/route';

/** The base under which the address is taken as it is. Any other is `+` or `-` with the prefix that it adds or drops. */
export const AS_WRITTEN = '';
const MOST_DROPPED = 2;

interface Listed {
  route: Route;
  /** Without a start that is unknown. */
  segments: Segment[];
}

export const takes = ({ method }: Route, request: Pick<Request, 'method'>): boolean =>
  method === ALL ||
  request.method === undefined ||
  request.method === method ||
  (request.method === 'HEAD' && method === 'GET');

/** Returns a search for the routes that fit a request best, by base. A catch-all fits nothing. */
export function routeMatcher(routes: Route[]): (request: Request) => Map<string, Route[]> {
  const listed = routes.flatMap((route): Listed | [] => {
    const all = segmentsOf(route.path);
    return all.some(({ kind }) => kind === 'rest')
      ? []
      : { route, segments: all.slice(Number(all[0]?.kind === 'unknown')) };
  });
  const variants = listed.flatMap((each) => {
    const last = each.segments.at(-1);
    return last?.kind === 'parameter' && last.isOptional
      ? [each, { ...each, segments: each.segments.slice(0, -1) }]
      : each;
  });
  const byLastWord = groupBy(variants, ({ segments }) => wordsIn(segments).at(-1));
  return (request) => {
    const found = new Map<string, Listed[]>();
    for (const word of new Set(request.parts))
      for (const each of byLastWord.get(word) ?? []) {
        const base = baseFor(request.parts, each.segments);
        if (base !== undefined && takes(each.route, request)) append(found, base, each);
      }
    return new Map(
      [...found].flatMap(([base, all]) => {
        const most = Math.max(...all.map(({ segments }) => wordsIn(segments).length));
        const best = all.filter(({ segments }) => wordsIn(segments).length === most).map(({ route }) => route);
        // With no verb to go by, only a path that has one route says which is meant.
        return request.method === undefined && new Set(best.map(({ method }) => method)).size > 1 ? [] : [[base, best]];
      }),
    );
  };
}

function baseFor(parts: string[], segments: Segment[]): string | undefined {
  const shared = Math.min(parts.length, segments.length);
  const [dropped, added] = [parts.slice(0, parts.length - shared), segments.slice(0, segments.length - shared)];
  const rest = segments.slice(added.length);
  const isFit = rest.every((segment, index) => fits(segment, parts[dropped.length + index] ?? ''));
  if (!isFit || wordsIn(rest).length === 0 || wordsIn(added).length < added.length || dropped.length > MOST_DROPPED)
    return undefined;
  return dropped.length > 0 ? `-${dropped.join('/')}` : added.length > 0 ? `+${wordsIn(added).join('/')}` : AS_WRITTEN;
}

/** A request's path as the server gets it under a base. */
export function partsUnder(base: string, { parts }: Request): string[] {
  const prefix = base.slice(1).split('/');
  return base === AS_WRITTEN ? parts : base.startsWith('+') ? [...prefix, ...parts] : parts.slice(prefix.length);
}

/** The routes that could answer a path by any reading, whatever their verbs. A catch-all near the root only says "not found". */
export function possibleRoutesFor(routes: Route[], parts: string[]): Route[] {
  return routes.filter(({ path }) => {
    const segments = segmentsOf(path);
    const isVague = segments.some(({ kind }) => kind === 'rest' || kind === 'unknown');
    const least = segments[0]?.kind === 'unknown' ? 1 : 2;
    return (!isVague || wordsIn(segments).length >= least) && mayFit(segments, parts);
  });
}
