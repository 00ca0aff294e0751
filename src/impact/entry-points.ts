import { distinctBy, sortBy } from '../collections';
import { pathBelow } from '../git/paths';
import type { Graph } from '../graph/graph';
import { type SymbolId, idOf } from '../graph/symbol-id';
import { type User, findNamedUsers, ownerOf } from '../graph/users';
import type { EntryPoint } from '../report/report';
import { MODULE } from '../source/parsed-file';
import type { Step } from './callers';

const HTTP_VERB = /^(?:GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS)$/;
/** Next.js, Nuxt and SvelteKit route by path. */
const FOLDER_ROUTE = /^(?:src\/)?(?:app|routes)\/(.*?)\/?\+?(page|route|server|layout)(?:\.server)?\.\w+$/;
const FILE_ROUTE = /^(?:src\/)?(?:pages|server(?=\/api\/))\/(.*?)(?:\/?index)?\.\w+$/;
/** How many symbols past the chosen depth are searched for routes, pages and commands. */
const FURTHER_SYMBOLS = 40;

/** The specifiers by which a package's users can import a symbol, or the class or object that holds it. */
export function publicNamesOf(graph: Graph, symbol: SymbolId): string[] {
  const declaration = graph.declarationOf(symbol);
  if (!declaration || declaration.visibility === 'private' || declaration.visibility === 'internal') return [];
  const exposures = graph.exposuresOf({ file: symbol.file, symbol: declaration.member?.holder ?? symbol.symbol });
  const entries = exposures.flatMap(({ file }) =>
    graph.codebase.packages.of(file).name ? graph.codebase.project.entriesOf(file) : [],
  );
  return sortBy(
    new Set(entries.filter(({ kind }) => kind === 'export').map(({ name }) => name)),
    ({ length }) => length,
    String,
  );
}

function entryPointsAt(graph: Graph, id: SymbolId): EntryPoint[] {
  const { file, symbol } = id;
  const { codebase } = graph;
  const found = codebase.project
    .entriesOf(file)
    .filter(({ kind }) => kind === 'bin')
    .map((entry): EntryPoint => ({ ...entry, file, symbol }));
  const path = pathBelow(codebase.packages.of(file).folder, file);
  const [, route, type] = FOLDER_ROUTE.exec(path) ?? FILE_ROUTE.exec(path) ?? [];
  if (route === undefined || symbol === MODULE) return found;
  const names = [...(codebase.parse(file)?.outline.exports ?? [])]
    .filter(([, target]) => target.path[0] === symbol)
    .map(([name]) => name);
  const url = `/${route
    .split('/')
    .filter((part) => part !== '' && !/^[(@]/.test(part))
    .join('/')}`;
  for (const name of names) {
    if (HTTP_VERB.test(name)) found.push({ kind: 'route', name: `${name} ${url}`, file, symbol });
    else if (name === 'default' || type !== undefined)
      found.push({ kind: url.startsWith('/api/') ? 'route' : 'page', name: url, file, symbol });
  }
  return found;
}

/** The ways into the program that lead to a symbol. */
export function findEntryPoints(graph: Graph, origin: SymbolId, steps: Step[], depth: number): EntryPoint[] {
  const near = [origin, ...steps.map(({ user }) => ownerOf(user))];
  const seen = new Set(near.map(idOf));
  const further = steps.filter((step) => step.depth === depth).map(({ user }) => ownerOf(user));
  const outermost = further.length;
  const users: User[] = [
    origin,
    ...steps.filter((step) => step.depth < depth).map(({ user }) => ownerOf(user)),
  ].flatMap((each) => graph.likelyUsersOf(each));
  for (const [index, symbol] of further.entries()) {
    if (index >= FURTHER_SYMBOLS) break;
    for (const user of findNamedUsers(graph, symbol).filter(({ file }) => graph.isReported(file))) {
      users.push(user);
      if (!seen.has(idOf(ownerOf(user)))) further.push(ownerOf(user));
      seen.add(idOf(ownerOf(user)));
    }
  }
  const isProduct = ({ file }: { file: string }): boolean => graph.codebase.roleOf(file) === 'source';
  const exported = [origin, ...steps.filter((step) => step.depth < depth).map(({ user }) => ownerOf(user))];
  const found = [
    ...users
      .filter(isProduct)
      .flatMap((user): EntryPoint | [] =>
        user.occurrence.route ? { kind: 'route', name: user.occurrence.route, ...ownerOf(user) } : [],
      ),
    ...[...near, ...further.slice(outermost)].filter(isProduct).flatMap((symbol) => entryPointsAt(graph, symbol)),
    ...exported.flatMap(({ file, symbol }) =>
      publicNamesOf(graph, { file, symbol })
        .slice(0, 1)
        .map((name): EntryPoint => ({ kind: 'export', name, file, symbol })),
    ),
  ];
  return distinctBy(found, ({ kind, name }) => `${kind} ${name}`);
}
