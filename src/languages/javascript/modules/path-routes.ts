import type { SymbolId } from '../../../graph/symbol-id';
import type { EntryPoint } from '../../../report/report';
import { CONVENTIONS } from '../conventions';
import type { Convention } from '../conventions/convention';
import type { Codebase, Graph } from '../model';

const HTTP_VERB = /^(?:GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS)$/;
const PAGE_EXPORT = /^(?:default|get(?:ServerSideProps|StaticProps|StaticPaths))$/;
/** Route groups and slots are no part of the address. */
const SILENT_SEGMENT = /^(?:$|index$|[(@])/;

const ROUTERS = CONVENTIONS.flatMap((convention) => convention.routeAt ?? []);

export const routeAt: NonNullable<Convention['routeAt']> = (packages, file) =>
  ROUTERS.map((find) => find(packages, file)).find(Boolean);

/** The pages and routes that a symbol serves by being exported from where it is. */
export function pathRoutesOf(codebase: Codebase, id: SymbolId): EntryPoint[] {
  const { route, fileType } = routeAt(codebase.packages, id.file) ?? {};
  if (route === undefined) return [];
  const segments = route.split('/').filter((segment) => !SILENT_SEGMENT.test(segment));
  const url = `/${segments.join('/')}`;
  return [...(codebase.parse(id.file)?.outline.exports ?? [])].flatMap(([name, target]): EntryPoint | [] => {
    if (target.path[0] !== id.symbol) return [];
    if (HTTP_VERB.test(name)) return { kind: 'route', name: `${name} ${url}`, ...id };
    if (fileType === undefined && !PAGE_EXPORT.test(name)) return [];
    return { kind: segments[0] === 'api' ? 'route' : 'page', name: url, ...id };
  });
}

export function isRouteFile({ codebase }: Graph, file: string): boolean {
  if (routeAt(codebase.packages, file) === undefined) return false;
  const exported = [...(codebase.parse(file)?.outline.exports.values() ?? [])];
  return exported.some(({ path: [symbol = ''] }) => pathRoutesOf(codebase, { file, symbol }).length > 0);
}
