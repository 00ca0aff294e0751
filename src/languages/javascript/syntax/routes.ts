// Routes that a server registers by a call or a decorator, and routers that it mounts on one another.
import { type Route, UNKNOWN_PATH } from '../../../source/behaviour';
import ts from './compiler';
import type { Declared } from './declarations';
import type { OutlineBuilder } from './outline';
import { localDeclaration } from './scopes';
import { descend, isFunctionValue, namePath, propertyName, unwrap } from './syntax';

const HTTP_VERB = /^(?:get|post|put|patch|delete|head|options|all)$/i;
const MOUNTS = /^(?:use|route|mount|register)$/;
const ROUTER_NAME = /app|router?|routes|server|fastify|hono/i;
const NAMES_PATH = /(?:path|prefix|base|url|root|endpoint|version)$/i;
const MOST_LOCAL_MOUNTS = 4;

/** The route that a call serves or mounts. A client's `http.get('/cart', options)` looks alike but for its name. */
export function routeOfCall(call: ts.CallExpression, owner: string, file: OutlineBuilder): Route | undefined {
  const { expression: callee } = call;
  if (!ts.isPropertyAccessExpression(callee)) return undefined;
  const { text: method } = callee.name;
  const verb = HTTP_VERB.test(method) ? method.toUpperCase() : undefined;
  const path = verb ? servedPath(call, callee) : mountedPath(call);
  if (path === undefined) return undefined;
  return {
    verb,
    isNested: isNested(callee.expression),
    ...placeOn(callee.expression, path, owner, file, MOST_LOCAL_MOUNTS),
  };
}

/** Whether a router is a plugin's parameter, or goes by the name of a router rather than of an application. */
function isNested(receiver: ts.Expression): boolean {
  const { root } = chainOf(receiver);
  const local = ts.isIdentifier(root) ? localDeclaration(root, root.text, false) : undefined;
  const made = ts.isIdentifier(root) ? originOf(root) : undefined;
  return (local !== undefined && ts.isParameter(local)) || /rout/i.test((made ?? root).getText().split('(')[0] ?? '');
}

function servedPath({ arguments: [first, ...rest] }: ts.CallExpression, callee: ts.PropertyAccessExpression) {
  const { root, calls } = chainOf(callee.expression);
  const chained = calls.find((call) => methodOf(call) === 'route' && call.arguments.length === 1);
  if (chained) return pathIn(chained.arguments[0]);
  const path = rest.length > 0 ? pathIn(first) : undefined;
  if (path === undefined) return undefined;
  const made = ts.isIdentifier(root) ? originOf(root) : undefined;
  const names = [namePath(callee.expression)?.at(-1), (made ?? root).getText().split('(')[0]];
  return rest.some(isFunctionValue) || names.some((name) => ROUTER_NAME.test(name ?? '')) ? path : undefined;
}

/** What a name of this file was made from, as `Router()` in `const users = Router()`. */
function originOf(name: ts.Identifier): ts.Expression | undefined {
  const local = localDeclaration(name, name.text, false) as Partial<ts.VariableDeclaration> | undefined;
  if (local) return local.initializer;
  return name
    .getSourceFile()
    .statements.flatMap((each) => (ts.isVariableStatement(each) ? each.declarationList.declarations : []))
    .find((variable) => ts.isIdentifier(variable.name) && variable.name.text === name.text)?.initializer;
}

function mountedPath(call: ts.CallExpression): string | undefined {
  const [first, second] = call.arguments;
  if (!first || !MOUNTS.test(methodOf(call))) return undefined;
  if (ts.isStringLiteralLike(first)) return second && pathIn(first);
  const isComputed =
    ts.isTemplateExpression(first) || ts.isBinaryExpression(first) || NAMES_PATH.test(namePath(first)?.at(-1) ?? '');
  return second && isComputed ? UNKNOWN_PATH : (optionIn(second, 'prefix') ?? '');
}

/** A router that is local to a function goes by that function, once the mounts inside it are followed. */
function placeOn(
  receiver: ts.Expression,
  path: string,
  owner: string,
  file: OutlineBuilder,
  hops: number,
): Omit<Route, 'verb'> {
  const { root } = chainOf(receiver);
  const local = ts.isIdentifier(root) ? localDeclaration(root, root.text, false) : undefined;
  const name = namePath(root);
  if (!local && name && (file.names.has(name[0] ?? '') || file.links.locals.has(name[0] ?? '')))
    return { path: prefixIn(receiver) + path, router: file.links.targetOf(name) };
  const made = local && ts.isVariableDeclaration(local) ? local.initializer : undefined;
  const isOwnValue = !local && file.declarations.byName.get(owner)?.kind === 'computed';
  const full = (isOwnValue ? '' : prefixIn(made) + prefixIn(receiver)) + path;
  const mount = local && hops > 0 ? localMountOf(local) : undefined;
  if (!mount) return { path: full, router: { path: [owner] } };
  const { expression: host } = mount.expression as ts.PropertyAccessExpression;
  return placeOn(host, (mountedPath(mount) ?? '') + full, owner, file, hops - 1);
}

/** The call that mounts a local router, or the inline plugin whose parameter it is. */
function localMountOf(router: ts.Node): ts.CallExpression | undefined {
  const isMount = (node: ts.Node): node is ts.CallExpression =>
    ts.isCallExpression(node) && mountedPath(node) !== undefined;
  if (ts.isParameter(router)) return isMount(router.parent.parent) ? router.parent.parent : undefined;
  const name = (router as ts.NamedDeclaration).name?.getText();
  let mount: ts.CallExpression | undefined;
  descend(ts.findAncestor(router, ts.isBlock) ?? router, (node) => {
    if (isMount(node) && node.arguments.some((each) => namePath(chainOf(each).root)?.join() === name)) mount ??= node;
  });
  return mount;
}

/** `@Get(':id')` on a method, whose class is its router. */
export function routeOfMethod(method: ts.MethodDeclaration, owner: string): Route | undefined {
  const call = decoration(method, HTTP_VERB);
  const path = `/${textIn(call?.arguments[0]) ?? ''}`;
  return call && { verb: call.expression.getText().toUpperCase(), path, router: { path: [owner] } };
}

/** The prefix that a router gives itself: `@Controller('cart')`, `new Router({ prefix })` or `.basePath('/cart')`. */
export function ownPrefixOf({ container, nodes: [node], kind }: Declared): string {
  const [first] = (container && decoration(container, /Controller$/)?.arguments) ?? [];
  if (first) return ts.isObjectLiteralExpression(first) ? (optionIn(first, 'path') ?? '') : prefixFrom(first);
  const { initializer, expression } = (kind === 'computed' && node) as Partial<
    ts.VariableDeclaration & ts.ExportAssignment
  >;
  return prefixIn(initializer ?? expression);
}

function prefixIn(router: ts.Expression | undefined): string {
  if (!router) return '';
  const { root, calls } = chainOf(router);
  const made = ts.isCallOrNewExpression(root) ? optionIn(root.arguments?.[0], 'prefix') : undefined;
  const based = calls.filter((call) => /^(?:basePath|prefix)$/.test(methodOf(call)));
  return [made, ...based.map((call) => prefixFrom(call.arguments[0]))].join('');
}

/** `a.b().c()` as the root `a` and its calls, first to last. */
function chainOf(expression: ts.Expression): { root: ts.Expression; calls: ts.CallExpression[] } {
  const calls: ts.CallExpression[] = [];
  let root = unwrap(expression);
  for (
    ;
    ts.isCallExpression(root) && ts.isPropertyAccessExpression(root.expression);
    root = unwrap(root.expression.expression)
  ) {
    if (root.expression.name.text === 'Router') break;
    calls.unshift(root);
  }
  return { root, calls };
}

const methodOf = ({ expression }: ts.CallExpression): string =>
  ts.isPropertyAccessExpression(expression) ? expression.name.text : '';
const textIn = (node?: ts.Node): string | undefined => (node && ts.isStringLiteralLike(node) ? node.text : undefined);
const pathIn = (node?: ts.Node): string | undefined => (textIn(node)?.startsWith('/') ? textIn(node) : undefined);

const prefixFrom = (node?: ts.Node): string => (textIn(node) === undefined ? UNKNOWN_PATH : `/${textIn(node)}`);

/** The prefix that an option gives. */
function optionIn(options: ts.Node | undefined, name: string): string | undefined {
  const properties = options && ts.isObjectLiteralExpression(options) ? options.properties : [];
  const option = properties.find((each) => each.name && propertyName(each.name) === name);
  return option && prefixFrom(ts.isPropertyAssignment(option) ? option.initializer : undefined);
}

function decoration(node: ts.Node, name: RegExp): ts.CallExpression | undefined {
  return ((ts.canHaveDecorators(node) && ts.getDecorators(node)) || [])
    .map(({ expression }) => expression)
    .filter(ts.isCallExpression)
    .find(({ expression }) => ts.isIdentifier(expression) && name.test(expression.text));
}
