// Routers with a method for each verb: Express, Koa, Fastify and Hono; net/http, Gin, Echo, chi and gorilla.
import { namesIn } from '../../../source/flow';
import { membersOf } from '../../values/members';
import type { Site } from '../../values/site';
import { textsOf } from '../../values/texts';
import { HOLE, OPEN, type Thing, type Value, chainOf, flatten, ofKind, thingsIn } from '../../values/values';
import { ALL, type Framework, type Mount, type Served, VERB, handlerAmong, isRouter } from '../registration';

const ANY_VERB = /^(?:all|All|Any|Handle|HandleFunc)$/;
/** These take the verb first, and so does Gin's `Handle`. */
const GIVEN_VERB = /^(?:Add|Match|Method|MethodFunc|Handle|on)$/;
const CLIENT = /axios|fetch|request|client|agent|^\$|jQuery|^(?:node:)?https? /i;

export const calls: Framework = {
  hint: /\.(?:get|post|put|patch|delete|all|route|use|Get|Post|Put|Patch|Delete|Route|Mount)\s*(?:<[^()]*>)?\(\s*["'`]\/|(?:\bapp|App|[rR]outer|[rR]outes|\bserver|fastify)\s*\.(?:get|post|put|patch|delete|all|route|use|register|mount|prefix)\b|\.(?:GET|POST|PUT|PATCH|DELETE|Any|Handle|HandleFunc|Group)\(|huma\.Operation\{|\.NewWithGroup\(/,

  serves(site) {
    const { name, call } = site;
    if (call.decorates) return [];
    if (
      call.arguments.some(
        (each) => each.kind === 'fields' && (name === 'route' || namesIn(each.type).at(-1) === 'Operation'),
      )
    )
      return described(site);
    if (GIVEN_VERB.test(name) && call.arguments.length > 2) {
      const methods = site.textsAt(0).map((each) => each.toUpperCase());
      return methods.every((each) => VERB.test(each)) ? servedBy(site, methods, 1) : [];
    }
    if (!VERB.test(name) && !ANY_VERB.test(name)) return [];
    const methods = VERB.test(name) ? [name.toUpperCase()] : (limitOn(site) ?? [ALL]);
    return [...chained(site, methods), ...(call.arguments.length > 1 ? servedBy(site, methods, 0) : [])];
  },

  mounts(site) {
    const { name, call } = site;
    const [first, second] = call.arguments;
    if (name === 'NewWithGroup')
      return thingsIn(site.at(1)).map((host) => ({ mounted: site.valuesOf(call), host, paths: [''] }));
    if (name === 'prefix' && first) return [{ mounted: site.receivers(), paths: site.textsAt(0), isOwn: true }];
    if (!first || call.decorates || !/^(?:use|route|mount|register|Mount|Route|Group|Handle)$/.test(name)) return [];
    const onReceivers = (mounted: Mount['mounted'], paths: string[]): Mount[] =>
      thingsIn(site.receivers()).map((host) => ({ mounted, host, paths }));
    if (name === 'register') return onReceivers(site.at(0), withDefault(site.optionTexts('prefix')));
    if (name === 'Route' || name === 'Group') {
      const inline = call.arguments.filter(({ kind }) => kind === 'routine').flatMap((each) => site.valuesOf(each));
      const named = name === 'Route' ? site.at(1) : inline;
      return [{ mounted: named, host: site.evaluator.thingMadeBy(call, site.context), paths: [''] }];
    }
    if (name === 'Handle') {
      const inner = thingsIn(site.at(1)).flatMap(({ site: maker }) => (maker?.name === 'StripPrefix' ? maker : []));
      return inner.flatMap((each) => onReceivers(each.at(1), each.textsAt(0)));
    }
    const hasPath = second !== undefined && isPath(site);
    const mounted = call.arguments.slice(Number(hasPath)).flatMap((each) => site.valuesOf(each));
    return onReceivers(mounted, hasPath ? site.textsAt(0) : ['']);
  },

  stepOf(site) {
    const { name, call } = site;
    const isStep =
      /^(?:Group|Route|PathPrefix|basePath)$/.test(name) || (name === 'route' && call.arguments.length === 1);
    return isStep && call.arguments[0]?.kind !== 'routine' && call.arguments[0]?.kind !== 'fields'
      ? site.textsAt(0)
      : undefined;
  },
};

const withDefault = (paths: string[]): string[] => (paths.length > 0 ? paths : ['']);

/** Whether the first argument is a path, rather than a handler. */
function isPath(site: Site): boolean {
  const values = flatten(site.at(0));
  const isNamedSo = ({ label, source }: Thing): boolean =>
    source !== 'call' && /(?:path|prefix|base|url|root|route|endpoint|version)\s*$/i.test(label);
  return values.some((each) => typeof each === 'string') || ofKind(values, 'thing').some(isNamedSo);
}

/** The path is the argument at `index`, and the handlers follow. */
function servedBy(site: Site, given: string[], index: number): Served[] {
  const { name, call } = site;
  const isGo = /^[A-Z]/.test(name);
  if (!isGo && !isPath(site)) return [];
  const handlers = call.arguments.slice(index + 1);
  const hasFunction = (): boolean => handlers.some((each) => ofKind(site.valuesOf(each), 'closure').length > 0);
  if (handlers.every(({ kind }) => kind === 'text' || kind === 'fields')) return [];
  const written = site.textsAt(index).map((each) => /^(?:([A-Z]+) +)?(.*)$/s.exec(each) ?? []);
  const paths = written.map(([, , path = '']) => path);
  const isRooted = paths.every((path) => path.startsWith('/'));
  const isLoose = paths.every((path) => path === '' || path === '*' || path.startsWith(HOLE) || path.startsWith(OPEN));
  if (!isRooted && !isLoose && !/^(?:[A-Z]+|Any)$/.test(name)) return [];
  return thingsIn(site.receivers()).flatMap((router): Served | [] => {
    const labels = chainOf(router).map(({ label }) => label);
    const isOurs = isRouter(router) || (isRooted && !labels.some((each) => CLIENT.test(each)) && hasFunction());
    if (!isOurs && !/^(?:[A-Z]+|Any|HandleFunc)$/.test(name)) return [];
    // Echo alone takes the handler before the middleware.
    const inOrder = labels.some((each) => /\becho\b/.test(each)) ? handlers : handlers.toReversed();
    const verb = written[0]?.[1];
    return { router, paths, methods: verb ? [verb] : given, handler: () => handlerAmong(site, inOrder) };
  });
}

/** `route('/a').get(show)`, and Hono's `get('/a', show).post(save)`. */
function chained(site: Site, methods: string[]): Served[] {
  if (site.call.callee.kind !== 'member' || site.call.arguments.length === 0 || isPath(site)) return [];
  return thingsIn(site.receivers()).flatMap((router): Served | [] => {
    const before = chainOf(router).find(
      ({ site: each }) => each && (each.name === 'route' || VERB.test(each.name)) && isPath(each),
    )?.site;
    if (!before || !isRouter(router)) return [];
    const handler = () => handlerAmong(site, site.call.arguments.toReversed());
    return { router, paths: before.name === 'route' ? [''] : before.textsAt(0), methods, handler };
  });
}

/** Fastify's `route({ method, url })`, and Huma's `Register(api, Operation{ Method, Path })`. */
function described(site: Site): Served[] {
  const [methods, paths] = [site.optionTexts('method', 'Method'), site.optionTexts('url', 'path', 'Path')];
  if (paths.length === 0 || methods.length === 0 || !methods.every((each) => VERB.test(each))) return [];
  const entries = site.call.arguments.flatMap((each) => (each.kind === 'fields' ? each.entries : []));
  const handler = () => handlerAmong(site, [entries.find(([key]) => key === 'handler')?.[1], site.call.arguments[2]]);
  const routers = thingsIn(
    site.name === 'route' ? site.receivers() : site.at(0).flatMap((each) => unwrapped(site, each)),
  );
  return routers.map((router) => ({ router, paths, methods: methods.map((each) => each.toUpperCase()), handler }));
}

/** Gorilla's `HandleFunc(…).Methods("GET")`. */
function limitOn(site: Site): string[] | undefined {
  const limit = site.context.body.flow.calls.find(
    ({ callee }) => callee.kind === 'member' && callee.of === site.call && callee.name === 'Methods',
  );
  return limit?.arguments.flatMap((each) => textsOf(site.evaluator, site.valuesOf(each)));
}

/** A struct that wraps Huma's API embeds it under that name. */
const unwrapped = ({ evaluator }: Site, value: Value): Value[] =>
  typeof value !== 'string' && value.kind === 'literal' ? membersOf(evaluator, [value], 'API') : [value];
