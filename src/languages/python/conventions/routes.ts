// How Flask, FastAPI and Django give a handler its address.
import { memoizeWeakly } from '../../../collections';
import { type Route, UNKNOWN_PATH } from '../../../source/behaviour';
import type { Node } from '../../tree-sitter/node';
import { decoratorsOf, keywordIn, lastNameOf, pathOf, positionalIn, stringOf } from '../syntax/nodes';

const VERB = /^(?:get|post|put|patch|delete|head|options|websocket)$/;
const RULE = /^(?:route|api_route|add_url_rule|add_api_route)$/;
const MOUNT = /^(?:include_router|register_blueprint|mount)$/;
const PATTERN = /^(?:path|re_path)$/;

const routerOf = (call: Node): Route['router'] => ({ path: pathOf(call.get('function')?.get('object')) ?? [] });

function servedBy(call: Node): Route[] {
  const name = call.type === 'call' ? lastNameOf(call) : '';
  const path =
    VERB.test(name) || RULE.test(name) ? stringOf(positionalIn(call)[0] ?? keywordIn(call, 'path')) : undefined;
  if (path === undefined || !/^(?:\/|$)/.test(path)) return [];
  const verbs = VERB.test(name)
    ? [name]
    : (keywordIn(call, 'methods')?.named.flatMap((each) => stringOf(each) ?? []) ?? ['GET']);
  const router = routerOf(call);
  const isNested = !/app(?:lication)?$/i.test(router.path.at(-1) ?? '');
  return verbs.length === 0 ? [] : [{ verb: verbs.join('|').toUpperCase(), path, router, isNested }];
}

/** The routes that a function's decorators give it. */
export const routesOf = memoizeWeakly((definition: Node): Route[] => decoratorsOf(definition).flatMap(servedBy));

const prefixFrom = (node: Node | undefined): string =>
  node && node.type !== 'none' ? (stringOf(node) ?? UNKNOWN_PATH) : '';

export const prefixGivenBy = (call: Node | undefined): string => prefixFrom(keywordIn(call, 'prefix', 'url_prefix'));

/** `include("shop.urls")` stands for this name of that module. */
export const INCLUDED = 'urlpatterns';

export function isIncluded({ parent }: Node): boolean {
  const call = parent?.type === 'argument_list' ? parent.parent : undefined;
  return lastNameOf(call) === 'include' && PATTERN.test(lastNameOf(call?.parent?.parent));
}

/** The route whose handler a node stands in or is, or at which it is mounted. */
export function routeAround(start: Node, owner: string): Route | undefined {
  for (let node = start; node.parent; node = node.parent) {
    const { parent } = node;
    const isArgument = parent.type === 'call' && node.field === 'arguments';
    const route = isArgument
      ? routeOfCall(parent, start, owner)
      : parent.type === 'function_definition' && routesOf(parent)[0];
    if (route) return route;
  }
  return undefined;
}

function routeOfCall(call: Node, argument: Node, owner: string): Route | undefined {
  const name = lastNameOf(call);
  if (name.startsWith('add_')) return servedBy(call)[0];
  if (!MOUNT.test(name) && !PATTERN.test(name)) return undefined;
  const [first, second] = positionalIn(call);
  if (MOUNT.test(name))
    return argument === first || argument === second
      ? { path: name === 'mount' ? prefixFrom(first) : prefixGivenBy(call), router: routerOf(call) }
      : undefined;
  const path = prefixFrom(first).replace(/^\^|\$$/g, '');
  if (!second?.holds(argument)) return undefined;
  return {
    verb: lastNameOf(second) === 'include' ? undefined : 'ALL',
    path,
    router: { path: [owner] },
    isNested: true,
  };
}
