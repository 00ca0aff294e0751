// All the routes that a tree serves.
import { distinct, distinctBy, lazy, memoize, memoizeWeakly } from '../../collections';
import type { Graph } from '../../graph/graph';
import type { Role } from '../../source/role';
import { bodiesIn, standsInCode } from '../values/bodies';
import { Evaluator } from '../values/evaluator';
import { Site } from '../values/site';
import { GUESS, HOLE, OPEN, chainOf } from '../values/values';
import { routesByPath } from './by-path';
import { frameworksFor } from './frameworks';
import { DJANGO } from './frameworks/django';
import { type Prefix, bestOf, prefixFinder } from './prefixes';
import type { Router, Served } from './registration';
import { type Route, UNKNOWN_PART, nameOf } from './route';

/** Routers that serve by themselves, and those that are made to be mounted. Any other may be either. */
const APPLICATION =
  /(?:^|[ .])(?:express|[fF]astify|Koa|polka|Flask|FastAPI|Quart|Sanic|NestFactory|App\.new|Engine|Echo|ServeMux|(?:gin|echo|fiber)\.(?:New|Default))$/;
const PART = /Group|IRout|(?:Router|Blueprint|ServiceConfig|huma\.API|scope|path|url)$/;

export const mayRegister = (file: string, text: string): boolean =>
  frameworksFor(file).some(({ hint }) => standsInCode(text, hint));

/** A Django app may be called `examples` or `scripts`. Its routes count if the product includes them. */
const isProduct = (role: Role, file: string): boolean =>
  role === 'source' || (role === 'peripheral' && file.endsWith('/urls.py'));

export const registersIn = memoizeWeakly(({ codebase }: Graph) =>
  memoize(
    (file: string): boolean => mayRegister(file, codebase.textOf(file)) && isProduct(codebase.roleOf(file), file),
  ),
);

export const routesOf = memoizeWeakly((graph: Graph): Route[] => {
  const { files, mishaps, roleOf } = graph.codebase;
  const find = (): Route[] => [
    ...registeredIn(graph, files.filter(registersIn(graph))),
    ...files.flatMap((file) => (graph.isRouteFile(file) && roleOf(file) === 'source' ? routesByPath(graph, file) : [])),
  ];
  return distinctBy(
    mishaps.attempt({ file: '.' }, 'the routes', find) ?? [],
    (route) => `${nameOf(route)} ${route.file} ${route.line}`,
  );
});

function registeredIn(graph: Graph, files: string[]): Route[] {
  const evaluator = new Evaluator(graph, true);
  const calls = files.flatMap((file) =>
    frameworksFor(file).flatMap((framework) =>
      bodiesIn(graph, file, framework.hint).flatMap(({ id, flow }) =>
        flow.calls.map((call) => ({ framework, site: new Site(evaluator, call, evaluator.homeOf(id)) })),
      ),
    ),
  );
  const served = calls.flatMap(({ framework, site }) => framework.serves(site).map((each) => ({ site, ...each })));
  if (served.length === 0) return [];
  const mounts = calls.flatMap(({ framework, site }) =>
    (framework.mounts?.(site) ?? []).map((each) => ({ ...each, site })),
  );
  const prefixesOf = prefixFinder(evaluator, mounts);
  const routers = [...served.map(({ router }) => router), ...mounts.flatMap(({ host }) => host ?? [])];
  const applications = distinct(routers)
    .flatMap(prefixesOf)
    .flatMap(({ root }) =>
      root?.kind === 'thing' && root.source === 'call' && APPLICATION.test(root.label) ? (root.home ?? []) : [],
    );
  const { packages } = graph.codebase;
  const hasApplication = new Set(applications.map(({ file }) => packages.of(file)));
  const hosts = new Set(
    mounts.flatMap(({ host, mounted }) => (host && mounted.length > 0 ? prefixesOf(host).map(({ root }) => root) : [])),
  );
  const hasHost = new Set(
    [...hosts].flatMap((root) => (root?.kind === 'thing' && root.home ? packages.of(root.home.file) : [])),
  );
  const isRootList = rootListFinder(graph);

  /** A router that is seen to stand on nothing may still be mounted, out of sight. */
  function lacksPrefix(
    { root, places }: Prefix,
    path: string,
    { file, symbol }: Site['context']['body']['id'],
  ): boolean {
    const { label = 'Router', source = 'call' } = root?.kind === 'thing' ? root : {};
    if (!root || source === 'outside' || APPLICATION.test(label)) return false;
    if (DJANGO.test(label)) return !isRootList(places[0]?.file ?? file);
    const isPart = PART.test(label) && !/New(?:Router|ServeMux)$/.test(label);
    if (isPart && (source !== 'call' || hasApplication.has(packages.of(file)))) return true;
    // In Rust, the application is the router on which others are mounted.
    if (label.endsWith('Router.new') && !/^(?:main|app)$/.test(symbol) && hasHost.has(packages.of(file)))
      return !hosts.has(root);
    // Without its prefix, such a path would be taken for the site's root.
    return (
      !/^(?:main|app)$/.test(symbol) &&
      !/(?:^|\/)\w/.test(path) &&
      (isPart || source !== 'call' || label.endsWith('.new'))
    );
  }

  return served.flatMap((each) => {
    const { call, context } = each.site;
    const { id } = context.body;
    const { start, end, endLine } = { ...(call.decorates ?? call), start: call.start };
    const handler = lazy(each.handler);
    const paths = prefixesOf(each.router).flatMap((prefix) =>
      bestOf(each.paths).map((own) => {
        const path = prefix.path + (isGlued(each) ? '' : '/') + own;
        return {
          path: tidy((lacksPrefix(prefix, path, id) ? HOLE + '/' : '') + path),
          places: [...prefix.places, ...(call.decorates && context.self ? [context.self.id] : []), id],
        };
      }),
    );
    return paths
      .filter(({ places }) => places.some(({ file }) => graph.codebase.roleOf(file) === 'source'))
      .flatMap((place) =>
        each.methods.map((method): Route => ({
          ...id,
          ...place,
          method,
          line: call.line,
          endLine,
          span: { start, end },
          handler,
          name: each.name,
        })),
      );
  });
}

/** On the group `/user`, Echo makes `s` into `/users`. */
const isGlued = ({ router }: Pick<Served, 'router'>): boolean =>
  labelsOf(router).some((label) => /\becho\b/.test(label));

const labelsOf = (router: Router): string[] =>
  router.kind === 'thing' ? chainOf(router).map(({ label }) => label) : [];

/** Returns a test for the module that Django's settings name as the root. With no such setting, any may be. */
function rootListFinder({ codebase }: Graph): (file: string) => boolean {
  const roots = lazy(() =>
    codebase.mentioning('ROOT_URLCONF').flatMap((file) => {
      const [, name] = /^\s*ROOT_URLCONF\s*=\s*["']([\w.]+)/m.exec(codebase.textOf(file)) ?? [];
      return name !== undefined && codebase.roleOf(file) === 'source' ? `/${name.replaceAll('.', '/')}` : [];
    }),
  );
  return (file) =>
    roots().length === 0 || roots().some((root) => `/${file}`.replace(/(?:\/__init__)?\.py$/, '').endsWith(root));
}

function tidy(path: string): string {
  const parts = path
    .replaceAll(GUESS, '')
    .replaceAll(new RegExp(`[${HOLE}${OPEN}]+`, 'g'), UNKNOWN_PART)
    .split('/')
    .filter(Boolean);
  const kept = parts.filter((part, index) => part !== UNKNOWN_PART || parts[index - 1] !== UNKNOWN_PART);
  return kept[0] === UNKNOWN_PART ? `${UNKNOWN_PART}/${kept.slice(1).join('/')}` : `/${kept.join('/')}`;
}
