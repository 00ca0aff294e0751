import { type Route, UNKNOWN_PATH } from '../../../source/behaviour';
import type { Node } from '../../tree-sitter/node';
import { attributesOf, squeeze } from './attributes';
import { argumentsOf, moduleAround } from './items';
import { nameOf } from './paths';

const VERB = /^(?:get|post|put|patch|delete|head|options|any)$/;

function calleeOf(call: Node | undefined): string {
  const callee = call?.type === 'call_expression' ? call.get('function') : undefined;
  return (
    (callee?.get('field') ?? callee?.get('name') ?? (callee?.type === 'identifier' ? callee : undefined))?.text ?? ''
  );
}

function pathOf(call: Node): string | undefined {
  const [first] = argumentsOf(call);
  return first?.type === 'string_literal' ? first.text.slice(1, -1) : undefined;
}

/**
 * For a handler, the route in `.route("/path", get(handler))`; for a function that gives a router, the place in
 * `.nest("/path", router())`. A router is known by the function that builds it.
 */
export function routeAround(name: Node): Route | undefined {
  const isCalled = name.field === 'function';
  const list = (isCalled ? name.parent : name)?.parent;
  const call = list?.type === 'arguments' ? list.parent : undefined;
  const verb = calleeOf(call);
  const builder = call && (isCalled ? verb === 'nest' : VERB.test(verb)) ? call.around('function_item') : undefined;
  const host = builder && (isCalled ? call : call?.around('arguments')?.parent);
  const path = host && (isCalled || calleeOf(host) === 'route') ? (pathOf(host) ?? UNKNOWN_PATH) : undefined;
  if (!builder || path === undefined || moduleAround(builder).type === 'mod_item') return undefined;
  const router = nameOf(builder);
  return {
    verb: isCalled ? undefined : verb.toUpperCase(),
    path,
    router: { path: [router] },
    isNested: !/^(?:main|app)$/.test(router),
  };
}

/** The routes of a handler with attributes such as `#[get("/path")]`. */
export function routesOn(item: Node): string[] {
  return attributesOf(item).flatMap((attribute) => {
    const [, verb = '', path] = /^#\[(?:\w+::)*(\w+)\("(\/[^"]*)"/.exec(squeeze(attribute)) ?? [];
    return VERB.test(verb) ? `${verb.toUpperCase()} ${path}` : [];
  });
}
