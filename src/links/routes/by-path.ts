// Routes that Next.js, Nuxt and SvelteKit serve because of where their files stand.
import { distinct } from '../../collections';
import type { Graph } from '../../graph/graph';
import { ALL } from './registration';
import type { Route } from './route';

const COMPARED = /(?:\bmethod\s*[!=]==?|\bcase)\s*["'`](GET|POST|PUT|PATCH|DELETE)["'`]/g;

export function routesByPath(graph: Graph, file: string): Route[] {
  const parsed = graph.isRouteFile(file) ? graph.codebase.parse(file) : undefined;
  const symbols = distinct([...(parsed?.outline.exports.values() ?? [])].map(({ path: [symbol = ''] }) => symbol));
  return symbols.flatMap((symbol) =>
    graph.entryPointsAt({ file, symbol }).flatMap(({ kind, name }) => {
      if (kind !== 'route') return [];
      // Nuxt puts the verb into the name of the file.
      const [, first, path = '', last] =
        /^(?:([A-Z]+) )?(.*?)(?:(?:\/index)?\.(get|post|put|patch|delete))?$/.exec(name) ?? [];
      const verb = first ?? last?.toUpperCase();
      const compared = distinct([...graph.codebase.textOf(file).matchAll(COMPARED)].map(([, each = '']) => each));
      const [id, line] = [{ file, symbol }, graph.declarationOf({ file, symbol })?.line ?? 1];
      return (verb ? [verb] : compared.length > 0 ? compared : [ALL]).map((method) => ({
        ...id,
        method,
        path,
        line,
        endLine: line,
        handler: () => id,
        places: [id],
        mayTakeOthers: verb === undefined,
      }));
    }),
  );
}
