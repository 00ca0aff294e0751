// Turns what a user typed into files and symbols.
import { distance } from 'fastest-levenshtein';
import { declarationsIn } from '../change/declarations';
import { sortBy } from '../collections';
import { isWithin, joinPath, nameOf, stemOf } from '../git/paths';
import type { Graph } from '../graph/graph';
import { type SymbolId, idOf } from '../graph/symbol-id';
import { shapeOf } from '../links/paths';
import { ALL } from '../links/routes/registration';
import { nameOf as nameOfRoute, symbolOfRoute } from '../links/routes/route';
import { routesOf } from '../links/routes/table';
import type { ImpactTarget } from '../report/impact';
import { code, count, listOf } from '../report/phrases';
import { UserError } from '../report/user-error';
import { mentions } from '../source/word-index';
import { symbolsOnLine } from './impact-line';
import type { Snapshot } from './snapshot';

const MOST_CANDIDATES = 10;

/** A path counts from the current folder, or else from the root, as the paths in every result do. */
export function findTarget(snapshot: Snapshot, text: string, fromRoot: (path: string) => string): ImpactTarget {
  const { graph } = snapshot;
  const { tree } = graph.codebase;
  const existing = (path: string): string | undefined =>
    [fromRoot(path), joinPath('', path)]
      .map((each) => tree.realPath(each))
      .find((each) => path !== '' && tree.paths.some((file) => isWithin(each, file)));
  const whole = existing(text);
  if (whole !== undefined && (tree.has(whole) || !/^[\w$]+$/.test(text))) return { file: whole || '.' };
  if (/^[A-Z]+ +[/…]/.test(text)) return routeNamed(graph, text);
  // Compilers and editors add a column.
  const [, path, line] = /^(.+?):(\d+)(?::\d+)?$/.exec(text) ?? [];
  const lined = path === undefined ? undefined : existing(path);
  if (lined !== undefined && tree.has(lined)) return targetAt(graph, lined, Number(line));
  // Both a path and a private member may hold `#`.
  for (const { index } of text.matchAll(/#/g)) {
    const file = existing(text.slice(0, index));
    if (file !== undefined && tree.has(file)) return symbolIn(graph, file, dotted(text.slice(index + 1)));
  }
  const [only, ...others] = qualified(snapshot, dotted(text));
  if (only && (others.length > 0 || whole !== undefined))
    throw ambiguous(text, [...[only, ...others].map(idOf), ...(whole === undefined ? [] : [`${whole}/`])]);
  if (only) return only;
  if (whole !== undefined) return { file: whole };
  throw unknown(graph, path ?? text);
}

/** A parameter may be spelt in any framework's way. */
function routeNamed(graph: Graph, text: string): ImpactTarget {
  const [method, path = ''] = text.split(/ +/);
  const routes = routesOf(graph);
  const route = routes.find((each) => [method, ALL].includes(each.method) && shapeOf(each.path) === shapeOf(path));
  if (route) return { ...symbolOfRoute(route), route: nameOfRoute(route) };
  const nearest = sortBy(routes.map(nameOfRoute), (name) => gap(text, name)).slice(0, 3);
  const advice =
    nearest.length > 0 ? `The nearest: ${candidates(nearest)}.` : 'The repository serves none that can be read.';
  throw new UserError(`No route is called ${code(text)}. ${advice}`);
}

const dotted = (name: string): string => name.replaceAll('::', '.');

/** A name may start with its module's, as in `pricing.quote`. Those words must then stand in the file's path. */
function qualified(snapshot: Snapshot, name: string): SymbolId[] {
  const words = name.split('.');
  for (const start of /^[\w$.]+$/.test(name) ? words.keys() : [0]) {
    const modules = words.slice(0, start).filter((word) => word !== 'crate');
    const found = symbolsNamed(snapshot, words.slice(start).join('.')).filter(({ file }) =>
      modules.every((word) => mentions(file, word)),
    );
    if (found.length > 0) return found;
  }
  return [];
}

/** The files that a target is or holds. */
export function filesOf({ codebase }: Graph, { file }: ImpactTarget): string[] {
  return codebase.tree.has(file) ? [file] : codebase.files.filter((each) => isWithin(joinPath('', file), each));
}

/** The symbols that a target stands for. A class or object brings its members. */
export function symbolsOf(graph: Graph, target: ImpactTarget): SymbolId[] {
  return filesOf(graph, target).flatMap((file) =>
    (target.symbol === undefined ? declarationsIn(graph, file).map(({ name }) => name) : [target.symbol])
      .flatMap((name) => [name, ...declarationsIn(graph, file, name).map((member) => member.name)])
      .map((symbol) => ({ file, symbol })),
  );
}

function declaredIn({ codebase }: Graph, file: string): (SymbolId & { short: string })[] {
  const declarations = [...(codebase.parse(file)?.outline.declarations.values() ?? [])];
  return declarations.map(({ name, member }) => ({ file, symbol: name, short: member?.name ?? name }));
}

/** A full name outranks a member's own. */
function named(symbols: ReturnType<typeof declaredIn>, name: string): SymbolId[] {
  const exact = symbols.filter(({ symbol }) => symbol === name);
  return (exact.length > 0 ? exact : symbols.filter(({ short }) => short === name)).map(({ file, symbol }) => ({
    file,
    symbol,
  }));
}

function symbolIn(graph: Graph, file: string, name: string): SymbolId {
  const symbols = declaredIn(graph, file);
  const [only, ...others] = named(symbols, name);
  if (only && others.length === 0) return only;
  const exported = graph.meanings.ofExport(file, name.split('.'));
  if (exported.kind === 'symbol' && exported.rest.length === 0)
    return { file: exported.file, symbol: (exported.member ?? exported.declaration).name };
  if (only) throw ambiguous(name, [only, ...others].map(idOf));
  const problem = graph.codebase.roleOf(file) === 'asset' ? undefined : graph.codebase.problemWith(file);
  const nearest = sortBy(symbols, ({ symbol, short }) => Math.min(gap(name, symbol), gap(name, short)));
  const advice =
    nearest.length > 0 ? `It has ${candidates(nearest.map(({ symbol }) => symbol))}.` : 'Name the file alone.';
  throw new UserError(`${code(file)} has no symbol ${code(name)}. ${problem ?? advice}`);
}

/** A line outside every symbol, such as an import, may bear on them all. */
function targetAt({ codebase }: Graph, file: string, line: number): ImpactTarget {
  const lines = codebase.tree.read(file)?.replace(/\n$/, '').split('\n').length;
  if (lines !== undefined && (line < 1 || line > lines))
    throw new UserError(`${code(file)} has no line ${line}. Give one from 1 to ${lines}, or name the file alone.`);
  const parsed = codebase.roleOf(file) === 'asset' ? undefined : codebase.parse(file);
  const [only, ...others] = (parsed ? symbolsOnLine(parsed, line) : []).map((symbol) => ({ file, symbol }));
  if (only && others.length > 0) throw ambiguous(`${file}:${line}`, [only, ...others].map(idOf));
  return only ?? { file };
}

/** The product's own symbols outrank those of examples and scripts. */
function symbolsNamed({ graph, scope }: Snapshot, name: string): SymbolId[] {
  const files = graph.codebase.mentioning(name.split('.')[0] ?? '').filter((file) => isWithin(scope, file));
  const among = (role: string): SymbolId[] =>
    named(
      files.filter((file) => graph.codebase.roleOf(file) === role).flatMap((file) => declaredIn(graph, file)),
      name,
    );
  const own = among('source');
  return own.length > 0 ? own : among('peripheral');
}

const gap = (a: string, b: string): number => distance(a.toLowerCase(), b.toLowerCase());
const candidates = (names: string[]): string => listOf(names.map(code), MOST_CANDIDATES);

function ambiguous(text: string, names: string[]): UserError {
  return new UserError(`${code(text)} has ${count(names.length, 'meaning')}. Choose from ${candidates(names)}.`);
}

function unknown(graph: Graph, text: string): UserError {
  const { codebase } = graph;
  const isNear = (a: string, b: string): boolean => gap(a, b) <= (a.length < 6 ? 1 : 2);
  const [path = ''] = text.split('#');
  const files = sortBy(
    codebase.files.filter((file) => isNear(stemOf(path), stemOf(file))),
    (file) => gap(nameOf(path), nameOf(file)),
    (file) => gap(path, file),
  );
  const sources = text.includes('/') ? [] : codebase.files.filter((file) => graph.isReported(file));
  const last = text.split('.').at(-1) ?? text;
  const words = new Set(sources.flatMap((file) => codebase.textOf(file).match(/[\w$]+/g) ?? []));
  const symbols = sortBy(
    [...words].filter((word) => isNear(last, word)),
    (word) => gap(last, word),
  )
    .slice(0, MOST_CANDIDATES)
    .flatMap((word) => codebase.mentioning(word).flatMap((file) => named(declaredIn(graph, file), word)));
  const near = codebase.language.isCode(path) ? files : [...symbols.map(idOf), ...files];
  const advice =
    near.length > 0 ? `The nearest: ${candidates(near)}.` : 'Give FILE, FILE#SYMBOL or the name of a symbol.';
  return new UserError(`No file or symbol is called ${code(text)}. ${advice}`);
}
