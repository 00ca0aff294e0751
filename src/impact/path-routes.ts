// Next.js, Nuxt, SvelteKit and their kin route by the path of a file.
import { foldersUpFrom, joinPath, pathBelow } from '../git/paths';
import type { SymbolId } from '../graph/symbol-id';
import type { EntryPoint } from '../report/report';
import type { Codebase } from '../source/codebase';
import { dependenciesOf } from '../source/packages';

const FOLDER_ROUTE = /^(?:src\/)?(?:app|routes)\/((?:[^/]+\/)*)\+?(page|route|server|layout)(?:\.server)?\.\w+$/;
const FILE_ROUTE = /^(?:src\/|app\/)?(?:pages|server(?=\/api\/))\/(.*)\.\w+$/;
const ROUTES_BY_FILE = /^(?:next|nuxt|astro|gatsby|umi|vite-plugin-pages|unplugin-vue-router)$/;
const HTTP_VERB = /^(?:GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS)$/;
const PAGE_EXPORT = /^(?:default|get(?:ServerSideProps|StaticProps|StaticPaths))$/;
/** Route groups and slots are no part of the address. */
const SILENT_SEGMENT = /^(?:$|index$|[(@])/;

/** The pages and routes that a symbol serves by being exported from where it is. */
export function pathRoutesOf(codebase: Codebase, id: SymbolId): EntryPoint[] {
  const { folder } = codebase.packages.of(id.file);
  const path = pathBelow(folder, id.file);
  const [, route, fileType] = FOLDER_ROUTE.exec(path) ?? FILE_ROUTE.exec(path) ?? [];
  // Many apps have a folder `pages` that no router reads.
  if (route === undefined || (fileType === undefined && !routesByFile(codebase, folder))) return [];
  const segments = route.split('/').filter((segment) => !SILENT_SEGMENT.test(segment));
  const url = `/${segments.join('/')}`;
  return [...(codebase.parse(id.file)?.outline.exports ?? [])].flatMap(([name, target]): EntryPoint | [] => {
    if (target.path[0] !== id.symbol) return [];
    if (HTTP_VERB.test(name)) return { kind: 'route', name: `${name} ${url}`, ...id };
    if (fileType === undefined && !PAGE_EXPORT.test(name)) return [];
    return { kind: segments[0] === 'api' ? 'route' : 'page', name: url, ...id };
  });
}

function routesByFile({ packages }: Codebase, folder: string): boolean {
  return foldersUpFrom(folder)
    .flatMap((each) => dependenciesOf(packages.of(joinPath(each, 'package.json')).manifest))
    .some(([name]) => ROUTES_BY_FILE.test(name));
}
