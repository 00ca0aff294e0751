import { whereLost } from '../change/causes';
import { findRequestShifts } from '../change/requests';
import { findRouteShifts } from '../change/contracts/routes';
import type { Diff } from '../change/model';
import { distinctBy, sortBy } from '../collections';
import { distance } from 'fastest-levenshtein';
import { AS_WRITTEN, partsUnder, possibleRoutesFor, takes } from '../links/matching';
import { lastWordOf, partsOf, shapeOf } from '../links/paths';
import { type Request, nameOfRequest } from '../links/requests/requests';
import { type Route, UNKNOWN_PART, nameOf } from '../links/routes/route';
import { registersIn } from '../links/routes/table';
import { type Web, spells } from '../links/web';
import { code } from '../report/phrases';
import { standingAccepts } from './accepts';
import type { Observation, Rule } from './rule';

/** Where more of a package's requests than this find no route, it has routes that we do not see. */
const MOST_UNMATCHED = 0.05;

export const brokenRequest: Rule = ({ diff, links }) => {
  if (!links?.webs) return [];
  const { base, head } = links.webs;
  const found = [...leftBehind(diff, base, head), ...misdirected(diff, head)];
  return distinctBy(found, ({ file, line, message }) => `${file} ${line} ${message.split('`')[1]}`);
};

function leftBehind(diff: Diff, then: Web, now: Web): Observation[] {
  const { lost, gained } = findRouteShifts(diff);
  return lost.flatMap((route) => {
    const bases = new Map(
      then.requestsNear(route).flatMap((request) => {
        const match = then.matchOf(request);
        return match?.routes.includes(route) ? [[nameOfRequest(request), match.base]] : [];
      }),
    );
    return now.requestsNear(route).flatMap((request): Observation | [] => {
      const base = bases.get(nameOfRequest(request));
      if (base === undefined || !request.isWhole || now.matchOf(request) || !isLive(now, request)) return [];
      // A base that is set out of sight may have moved along with the routes.
      if (!isSure(now, request, base) && now.usualBaseOf(request) !== base) return [];
      const others = possibleRoutesFor(now.routes(), partsUnder(base, request));
      if (others.some((each) => each.mayTakeOthers ?? (/[*…]|\.\.\.|path[:}]/.test(each.path) && takes(each, request))))
        return [];
      const heir = nearest(
        gained.filter(({ method }) => method === route.method),
        route.path,
      );
      return {
        file: request.file,
        line: request.line,
        message: `${subjectOf(request)} requests ${code(nameOfRequest(request))}, but ${nameOf(route) === nameOfRequest(request) ? 'that route' : `the route ${code(nameOf(route))}`} is gone.`,
        fix: heir
          ? `If ${code(nameOf(heir))} takes its place, request that. Or keep the route.`
          : 'Remove the request, or keep the route.',
        causedBy: route.places
          .toReversed()
          .map(({ file }) => whereLost(diff, file, lastWordOf(route.path) ?? '', route.line))
          .find(Boolean),
        standingAccepts: standingAccepts(diff, request.file),
      };
    });
  });
}

function misdirected(diff: Diff, web: Web): Observation[] {
  const { gained } = findRequestShifts(diff);
  const unmatched = gained.filter(
    (each) => each.isWhole && each.isOnly && each.isRooted && !each.isGuess && !web.matchOf(each),
  );
  return (web.routes().length > 0 ? unmatched : []).flatMap((request): Observation | [] => {
    const base = web.usualBaseOf(request);
    const beside = web.requestsBeside(request).filter((each) => !unmatched.includes(each));
    const missed = beside.filter((each) => web.matchOf(each)?.base !== base);
    if (base === undefined || missed.length > MOST_UNMATCHED * beside.length || !isLive(web, request)) return [];
    const parts = partsUnder(base, request);
    const fellows = web.routes().filter(({ path }) => partsOf(path.replace(UNKNOWN_PART, ''))[0] === parts[0]);
    const isServed = possibleRoutesFor(web.routes(), parts).some((each) => each.mayTakeOthers ?? takes(each, request));
    const near = nearest(fellows, `/${parts.join('/')}`, request.method);
    if (!near || isServed || mayBeUnseen(web, parts, near, request)) return [];
    return {
      file: request.file,
      line: request.line,
      message: `${subjectOf(request)} requests ${code(nameOfRequest(request))}, which matches no route. The nearest is ${code(nameOf(near))}.`,
      fix: 'Correct the address or the method, or add the route.',
    };
  });
}

/** A word that no route has, but that the server spells where it registers others, may belong to a route that a library makes. */
function mayBeUnseen(web: Web, parts: string[], { file: home }: Route, request: Request): boolean {
  const server = web.graphOf(home);
  const known = new Set(web.routes().flatMap(({ path }) => partsOf(path)));
  return parts.some(
    (word) =>
      !known.has(word) &&
      server?.codebase
        .mentioning(word)
        .some(
          (file) => file !== request.file && registersIn(server)(file) && spells(server.codebase.textOf(file), word),
        ),
  );
}

function isSure(web: Web, { file, isPlain, isRooted }: Request, base: string): boolean {
  const isBaseSet = (): boolean =>
    ['baseURL', 'baseUrl', 'base_url', 'prefixUrl'].some((word) => web.graphOf(file)?.codebase.mentioning(word).length);
  return base === AS_WRITTEN && isRooted && (isPlain || !isBaseSet());
}

/** Code that nothing uses sends no request. */
function isLive(web: Web, { file, symbol }: Request): boolean {
  const graph = web.graphOf(file);
  const { member } = graph?.declarationOf({ file, symbol }) ?? {};
  const isLoaded = graph?.isRouteFile(file) || graph?.imports.importersOf(file).length === 0;
  return isLoaded || !graph?.isDeadExport({ file, symbol: member?.holder ?? symbol });
}

const nearest = (routes: Route[], path: string, method?: string): Route | undefined =>
  sortBy(
    routes,
    (each) => distance(shapeOf(each.path), shapeOf(path)),
    (each) => Number(each.method !== method),
  )[0];

const subjectOf = ({ symbol }: Request): string => (/^(?:<|default)/.test(symbol) ? 'This file' : code(symbol));
