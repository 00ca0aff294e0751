// Joins the routes of a tree to the code that calls them, in any of its languages.
import { append, distinct, distinctBy, lazy, memoize, sortBy } from '../collections';
import type { Graph } from '../graph/graph';
import { type SymbolId, idOf } from '../graph/symbol-id';
import { lineFinder } from '../source/lines';
import { MODULE } from '../source/parsed-file';
import { AS_WRITTEN, routeMatcher } from './matching';
import { lastWordOf } from './paths';
import { type Request, nameOfRequest, requestsIn } from './requests/requests';
import type { Route } from './routes/route';
import { routesOf } from './routes/table';

export interface Client extends SymbolId {
  line: number;
}

export interface Match {
  routes: Route[];
  base: string;
}

export interface Web {
  routes(): Route[];
  /** The requests of the files that spell the last word of a route's path. */
  requestsNear(route: Route): Request[];
  /** Those of the package that holds a request, in its language. */
  requestsBeside(request: Request): Request[];
  matchOf(request: Request): Match | undefined;
  /** The base under which most requests beside this one find a route. */
  usualBaseOf(request: Request): string | undefined;
  clientsOf(route: Route): Client[];
  graphOf(file: string): Graph | undefined;
}

/** A base that cannot be read is believed if this share of a package's requests find a route under it. */
const LEAST_SHARE = 0.3;
export const TEMPLATE = /(?:^|\/)templates\/.*\.(?:html?|txt|md|js)$/;
const BY_NAME = /\{%\s*url\s+["'](?:[\w-]+:)*([\w.-]+)["']/g;

/** Each graph holds other languages of one tree. */
export function openWeb(graphs: [Graph, ...Graph[]]): Web {
  const routes = lazy(() => graphs.flatMap(routesOf));
  const matcher = lazy(() => routeMatcher(routes()));
  const candidatesOf = memoize((request: Request) => matcher()(request));
  const held = lazy(
    () => new Map(graphs.flatMap((graph) => graph.codebase.files.map((file) => [file, graph] as const))),
  );
  const graphOf = (file: string): Graph | undefined => held().get(file);
  const termsOf = (file: string) => graphs[0].codebase.language.termsOf(file);

  const packageOf = (file: string) => graphOf(file)?.codebase.packages.of(file);
  const filesByPackage = lazy(() => {
    const groups = new Map<unknown, string[]>();
    for (const file of held().keys()) append(groups, packageOf(file), file);
    return groups;
  });
  const requestsOfPackage = memoize((home: unknown) =>
    (filesByPackage().get(home) ?? []).flatMap((file) => requestsIn(graphOf(file) as Graph, file)),
  );
  /** For each base, the share of a package's addresses that find a route under it. Largest first. */
  const sharesIn = memoize((home: unknown) => {
    const requests = distinctBy(requestsOfPackage(home), nameOfRequest);
    const votes = new Map<string, number>();
    for (const request of requests)
      for (const base of candidatesOf(request).keys()) votes.set(base, (votes.get(base) ?? 0) + 1 / requests.length);
    return sortBy(
      votes,
      ([, share]) => -share,
      ([base]) => base.length,
    ).map(([base, share]) => ({ base, share }));
  });

  const matchOf = memoize((request: Request): Match | undefined => {
    const candidates = candidatesOf(request);
    const asWritten = request.isRooted ? candidates.get(AS_WRITTEN) : undefined;
    // In the server's own language, a client with no base in sight is more often one of some other service.
    const isEvident =
      request.isPlain ||
      (candidates.size === 1 && asWritten?.every(({ file }) => termsOf(file) !== termsOf(request.file)));
    if (asWritten && isEvident) return { routes: asWritten, base: AS_WRITTEN };
    const shares = candidates.size > 0 ? sharesIn(packageOf(request.file)) : [];
    const isOpen = (base: string): boolean => !(request.isPlain && request.isRooted && base.startsWith('+'));
    const { base } =
      shares.find((each) => each.share >= LEAST_SHARE && candidates.has(each.base) && isOpen(each.base)) ?? {};
    return base === undefined ? undefined : { routes: candidates.get(base) ?? [], base };
  });

  const requestsNaming = memoize((word: string): Request[] =>
    graphs
      .flatMap((graph) => {
        const files = graph.codebase
          .mentioning(word)
          .filter((file) => spells(graph.codebase.textOf(file), word) && graph.codebase.roleOf(file) === 'source');
        const tables = files.filter((file) => !requestsIn(graph, file).some(({ parts }) => parts.includes(word)));
        return distinct([...files, ...tables.flatMap((file) => usersOfTable(graph, file, word))]).flatMap((file) =>
          requestsIn(graph, file),
        );
      })
      .filter(({ parts }) => parts.includes(word)),
  );
  const requestsNear = (route: Route): Request[] => requestsNaming(lastWordOf(route.path) ?? '');
  const templatesNaming = lazy(() => namesInTemplates(graphs[0]));

  return {
    routes,
    requestsNear,
    requestsBeside: ({ file }) => requestsOfPackage(packageOf(file)),
    matchOf,
    usualBaseOf: ({ file }) => sharesIn(packageOf(file))[0]?.base,
    graphOf,
    clientsOf(route) {
      const requests = requestsNear(route).filter((request) => matchOf(request)?.routes.includes(route));
      const templates = route.name === undefined ? [] : (templatesNaming().get(route.name) ?? []);
      const clients = distinctBy([...requests, ...templates], idOf).map(({ file, symbol, line }) => ({
        file,
        symbol,
        line,
      }));
      return sortBy(
        clients,
        ({ file }) => file,
        ({ line }) => line,
      );
    },
  };
}

/** Whether a word stands in a text as it would in a path. */
export function spells(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1))
    if (
      /[/"'`}]/.test(text[at - 1] ?? '') &&
      /[/"'`?$]/.test(text[at + word.length] ?? '') &&
      !/\bfrom ["'][^\n]*$|\bimport\b[^\n]*$|\brequire\([^\n]*$/.test(text.slice(Math.max(at - 120, 0), at))
    )
      return true;
  return false;
}

/** The files that use a constant or a helper which only spells an address. */
function usersOfTable(graph: Graph, file: string, word: string): string[] {
  const parsed = graph.codebase.parse(file);
  return [...(parsed?.outline.declarations.values() ?? [])]
    .filter(
      ({ name, kind }) =>
        kind !== 'module' && (parsed?.textOf(name).length ?? 0) < 4000 && parsed?.textOf(name).includes(`/${word}`),
    )
    .flatMap(({ name, member }) =>
      graph.namedUsersOf({ file, symbol: member?.holder ?? name }).map((user) => user.file),
    );
}

/** Django's templates call a route by its name. */
function namesInTemplates({ codebase: { tree, language } }: Graph): Map<string, Client[]> {
  const found = new Map<string, Client[]>();
  for (const file of tree.paths.filter((path) => TEMPLATE.test(path) && !language.isAmongTests(path))) {
    const text = tree.read(file) ?? '';
    const lineAt = lazy(() => lineFinder(text));
    for (const { 1: name = '', index } of text.matchAll(BY_NAME))
      append(found, name, { file, symbol: MODULE, line: lineAt()(index) });
  }
  return found;
}
