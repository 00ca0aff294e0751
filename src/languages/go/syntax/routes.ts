// Handlers that are registered with net/http, or with a router in the manner of gin, echo, fiber, chi or gorilla.
import { type Part, type Route, UNKNOWN_PATH } from '../../../source/behaviour';
import type { KeyOf } from '../../tree-sitter/dialect';
import type { Node } from '../../tree-sitter/node';
import { localAt } from './locals';
import { argumentsOf, selectionOf, stringOf } from './model';

const VERB = /^(?:get|post|put|patch|delete|head|options)$/i;
const ANY_VERB = /^(?:Handle|HandleFunc|Any|All)$/;
const GROUPS = /^(?:Group|Route|PathPrefix|Subrouter)$/;
const NESTED = /\.(?:\w*Group|I?Router|IRoutes)$/;
const HANDLERS = ['identifier', 'selector_expression', 'func_literal', 'call_expression'];
const DEEPEST_GROUP = 8;

const calleeOf = (call: Node | undefined) => {
  const callee = call?.type === 'call_expression' ? call.get('function') : undefined;
  return callee && selectionOf(callee);
};

export function routeOf(call: Node): Route | undefined {
  const { operand, name } = calleeOf(call) ?? {};
  const method = name?.text ?? '';
  if (!operand || (!VERB.test(method) && !ANY_VERB.test(method))) return undefined;
  const [first, ...handlers] = argumentsOf(call);
  const [, verb, path] = /^(?:([A-Z]+) +)?(\/.*|)$/.exec(stringOf(first) ?? 'none') ?? [];
  if (path === undefined || !HANDLERS.includes(handlers.at(-1)?.type ?? '')) return undefined;
  // A client's `Get("/users", &users)` looks the same, but what it gives is kept.
  const chained = call.parent?.parent;
  const limited = calleeOf(chained)?.name.text === 'Methods' && chained ? argumentsOf(chained)[0] : undefined;
  if (!limited && call.parent?.type !== 'expression_statement') return undefined;
  const only = limited?.text.replace(/^http\.Method|["`]/g, '');
  return {
    verb: (verb ?? only ?? (VERB.test(method) ? method : 'all')).toUpperCase(),
    path: `${prefixOf(operand, DEEPEST_GROUP)}/${path}`,
    router: { path: [] },
    isNested: call.around('function_declaration')?.get('name')?.text !== 'main',
  };
}

/** Follows `v1 := r.Group("/v1")` and `r.Route("/v1", func(r chi.Router) {…})` within a function. */
function prefixOf(router: Node | undefined, depth: number): string {
  if (!router || depth === 0) return '';
  if (router.type === 'identifier') {
    const holder = localAt(router)?.parent?.parent;
    const isParameter = holder?.type === 'parameter_list' && holder.parent?.type === 'func_literal';
    // A router that another function made may bring a prefix with it.
    if (!isParameter && NESTED.test(localAt(router)?.parent?.get('type')?.text ?? '')) return UNKNOWN_PATH;
    return prefixOf(isParameter ? holder.parent?.parent?.parent : holder?.get('right')?.named[0], depth - 1);
  }
  const callee = calleeOf(router);
  if (!callee) return '';
  const [first] = GROUPS.test(callee.name.text) ? argumentsOf(router) : [];
  const own = first && first.type !== 'func_literal' ? (stringOf(first) ?? UNKNOWN_PATH) : undefined;
  return `${prefixOf(callee.operand, depth - 1)}/${own ?? ''}`;
}

/** The route whose handlers hold a node. */
export function routeAround(node: Node): Route | undefined {
  for (let list = node.around('argument_list'); list?.parent; list = list.around('argument_list')) {
    const route = routeOf(list.parent);
    if (route) return route;
  }
  return undefined;
}

/** The registered handlers and named function literals inside some syntax. */
export function partsIn(nodes: Node[], keyOf: KeyOf): Part[] {
  return nodes.flatMap((node): Part | Part[] => {
    const route = node.type === 'call_expression' ? routeOf(node) : undefined;
    const name = route ? `${route.verb} ${route.path}` : node.type === 'func_literal' ? nameOf(node) : undefined;
    const parts = partsIn(node.children, keyOf);
    if (name === undefined) return parts;
    const key = parts.reduce((whole, part) => whole.replace(part.key, ''), keyOf(node));
    return { name, route, key, from: node.line, to: node.endLine, parts };
  });
}

/** `check := func…`, or the `RunE: func…` of a literal. */
function nameOf({ parent }: Node): string | undefined {
  const holder = parent?.parent;
  const name =
    holder?.type === 'keyed_element' ? holder.get('key') : parent?.field === 'right' ? holder?.get('left') : undefined;
  return name && /^[\w.]+$/.test(name.text) ? name.text : undefined;
}
