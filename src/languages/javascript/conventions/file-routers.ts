// Next.js, Nuxt, SvelteKit and their kin load a file because of its path.
import { foldersUpFrom, joinPath, pathBelow } from '../../../git/paths';
import type { Packages } from '../model';
import type { Convention } from './convention';

const FOLDER_ROUTE = /^(?:src\/)?(?:app|routes)\/((?:[^/]+\/)*)\+?(page|route|server|layout)(?:\.server)?\.\w+$/;
const FILE_ROUTE = /^(?:src\/|app\/)?(?:pages|server(?=\/api\/))\/(.*)\.\w+$/;
const ROUTES_BY_FILE = /^(?:next|nuxt|astro|gatsby|umi|vite-plugin-pages|unplugin-vue-router)$/;

export const fileRouters: Convention = { routeAt };

function routeAt(packages: Packages, file: string): { route: string; fileType?: string } | undefined {
  const { folder, name = '' } = packages.of(file);
  // In a router's own package, such folders hold the code that does the routing.
  if (ROUTES_BY_FILE.test(name)) return undefined;
  const path = pathBelow(folder, file);
  const [, route, fileType] = FOLDER_ROUTE.exec(path) ?? FILE_ROUTE.exec(path) ?? [];
  // Many apps have a folder `pages` that no router reads.
  if (route === undefined || (fileType === undefined && !routesByFile(packages, folder))) return undefined;
  return { route, fileType };
}

function routesByFile(packages: Packages, folder: string): boolean {
  return foldersUpFrom(folder)
    .flatMap((each) => packages.of(joinPath(each, 'package.json')).dependencies)
    .some((name) => ROUTES_BY_FILE.test(name));
}
