import { memoize } from '../collections';
import type { Reference } from '../source/parsed-file';
import type { Import } from '../source/targets';
import type { Graph } from './graph';

export interface LoadEdge {
  to: string;
  import: Import;
  /** The import is of the whole package that holds the file. */
  ofPackage?: boolean;
}

/** Imports that load a file at start-up. Type-only and lazy ones do not, nor those whose names serve only as types. */
export function loadEdgeFinder(graph: Graph): (file: string) => LoadEdge[] {
  const { codebase } = graph;
  return memoize((file: string) => {
    const parsed = codebase.language.isStub(file) ? undefined : codebase.parse(file);
    if (!parsed) return [];
    const { imports, exports, exportsAllOf, bindings, keepsImports } = parsed.outline;
    const needed = new Set(exportsAllOf);
    for (const reference of parsed.uses().references)
      if (reference.import && reference.usage !== 'type') needed.add(reference.import);
    for (const target of exports.values()) {
      if (!target.import || needed.has(target.import) || target.import.kind === 'type') continue;
      if (
        bindings.some(
          (binding) => binding.import === target.import && binding.typeOnly && binding.path[0] === target.path[0],
        )
      )
        continue;
      const meaning = graph.meanings.of(file, target);
      if (meaning.kind !== 'symbol' || meaning.declaration.kind !== 'type') needed.add(target.import);
    }
    return [...imports, ...parsed.uses().imports].flatMap((each) => {
      const loads = each.kind === 'effect' || (each.kind === 'static' && (keepsImports || needed.has(each)));
      const resolution = loads ? codebase.project.resolve(file, each.specifier) : undefined;
      if (resolution?.kind !== 'file') return [];
      const { path, files } = resolution;
      return (files ?? [path]).filter((to) => to !== file).map((to) => ({ to, import: each, ofPackage: !!files }));
    });
  });
}

/** The references that go through an import of a file. */
export const usesOf = ({ codebase }: Graph, file: string, edge: LoadEdge): Reference[] =>
  (codebase.parse(file)?.uses().references ?? []).filter((reference) => reference.import === edge.import);

/** The shortest path of one step or more, as the nodes after `from`. */
export function shortestPath<Node>(from: Node, to: Node, next: (node: Node) => Node[]): Node[] | undefined {
  const previous = new Map<Node, Node>();
  const queue = [from];
  for (const node of queue)
    for (const each of next(node)) {
      if (previous.has(each)) continue;
      previous.set(each, node);
      queue.push(each);
      if (each !== to) continue;
      const path = [to];
      for (let step = node; step !== from; step = previous.get(step) as Node) path.push(step);
      return path.reverse();
    }
  return undefined;
}

/** Tarjan's strongly connected components, with its own stack: an import chain can be thousands of files long. */
export function findComponents(starts: Iterable<string>, next: (node: string) => string[]): Map<string, number> {
  const components = new Map<string, number>();
  const order = new Map<string, number>();
  const open: string[] = [];
  const enter = (node: string) => {
    const index = order.size;
    order.set(node, index);
    open.push(node);
    return { node, index, low: index, pending: next(node).values() };
  };
  for (const start of starts) {
    const frames = order.has(start) ? [] : [enter(start)];
    for (let frame; (frame = frames.at(-1));) {
      const { value: target } = frame.pending.next();
      if (target !== undefined) {
        if (!order.has(target)) frames.push(enter(target));
        else if (!components.has(target)) frame.low = Math.min(frame.low, order.get(target) ?? 0);
        continue;
      }
      frames.pop();
      const parent = frames.at(-1);
      if (parent) parent.low = Math.min(parent.low, frame.low);
      if (frame.low === frame.index)
        for (const member of open.splice(open.lastIndexOf(frame.node))) components.set(member, frame.index);
    }
  }
  return components;
}

/** Returns a search for the shortest run-time path between files. The scan proposes one, and parsing checks it. */
export function loadPathFinder(graph: Graph, loadEdges: (file: string) => LoadEdge[]) {
  const checked = new Set<string>();
  const next = (file: string): string[] =>
    checked.has(file)
      ? loadEdges(file).map(({ to }) => to)
      : graph.imports
          .importsOf(file)
          .flatMap(({ to, edge }) =>
            graph.codebase.roleOf(to) === 'asset' || graph.imports.clauseOf(edge).typeOnly ? [] : to,
          );
  const pathBetween = (from: string, to: string): string[] | undefined => {
    for (;;) {
      const path = shortestPath(from, to, next);
      const unchecked = path ? [from, ...path.slice(0, -1)].filter((file) => !checked.has(file)) : [];
      if (unchecked.length === 0) return path;
      for (const file of unchecked) checked.add(file);
    }
  };
  return { next, pathBetween };
}
