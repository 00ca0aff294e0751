import { type Edit, sizeOf } from '../change/edits';
import type { Diff, SymbolChange } from '../change/model';
import { distinctBy, groupBy, sortBy } from '../collections';
import type { Graph } from '../graph/graph';
import type { SymbolId } from '../graph/symbol-id';
import { routesIn } from '../links/routes/lookup';
import { nameOf } from '../links/routes/route';
import type { Part } from '../source/behaviour';
import { MODULE } from '../source/parsed-file';

/** A named function or registered handler that holds edits. */
export interface EditedPart {
  name: string;
  isRoute: boolean;
  /** How many edited lines it holds. */
  size: number;
}

/** The innermost parts of a symbol that hold its edits, the most edited first. */
export function findEditedParts(diff: Diff, { kind, before, after }: SymbolChange, { hunks }: Edit): EditedPart[] {
  if (!after || kind === 'moved' || (kind === 'added' && after.symbol !== MODULE)) return [];
  const [then, now] = [partsOf(diff.base, before), partsOf(diff.head, after)];
  const sizeIn = ({ from, to }: Part): number =>
    sizeOf(
      hunks.flatMap((hunk) => {
        const added = hunk.added.filter(({ line }) => from <= line && line <= to);
        return added.length > 0 ? { ...hunk, added, removed: [] } : from <= hunk.line && hunk.line <= to ? hunk : [];
      }),
    );
  const describe = ({ name, isRoute = false }: Holder, size: number): EditedPart => ({ name, isRoute, size });
  const known = groupBy(flatten(then), ({ name }) => name);
  const edited = (parts: Holder[]): EditedPart[] =>
    parts.flatMap((part) => {
      const namesakes = known.get(part.name);
      // What stands inside a new function is no news, and a route is known by its address rather than its helpers.
      const inner = namesakes ? edited(part.parts) : [];
      const isEdited = !namesakes?.some(({ key }) => key === part.key);
      if (part.isRoute && inner.length > 0) return describe(part, sizeIn(part));
      const own = sizeIn(part) - inner.reduce((sum, { size }) => sum + size, 0);
      return isEdited && (own > 0 || inner.length === 0) ? [describe(part, own), ...inner] : inner;
    });
  const kept = new Set(flatten(now).map(({ name }) => name));
  const lostRoutes = flatten(then).filter(({ name, isRoute }) => isRoute && !kept.has(name));
  const all = [...edited(now), ...lostRoutes.map(({ name }) => ({ name, isRoute: false, size: 0 }))];
  return distinctBy(
    sortBy(all, ({ size }) => -size),
    ({ name }) => name,
  );
}

interface Holder extends Part {
  isRoute?: boolean;
  parts: Holder[];
}

const flatten = (parts: Holder[]): Holder[] => parts.flatMap((part) => [part, ...flatten(part.parts)]);

/** A symbol's named functions, and the routes that it registers, each of which stands for the functions in it. */
function partsOf(graph: Graph, id?: SymbolId): Holder[] {
  const declaration = id && graph.declarationOf(id);
  const parsed = declaration && graph.codebase.parse(id.file);
  if (!parsed) return [];
  const text = graph.codebase.textOf(id.file);
  const routes = routesIn(graph, id)
    .filter(({ line }) => line > declaration.line || !declaration.implicit)
    .map((route): Holder => {
      const key = text.slice(route.span?.start, route.span?.end).replaceAll(/^\s*(?:\/\/|#).*|[\s;,'"]/gm, '');
      return { name: nameOf(route), isRoute: true, key, from: route.line, to: route.endLine, parts: [] };
    });
  const holds = (outer: Holder, inner: Holder): boolean => outer.from <= inner.from && inner.to <= outer.to;
  const arrange = (parts: Holder[], own: Holder[]): Holder[] => {
    const free = parts.filter((part) => !own.some((route) => holds(route, part)));
    return [
      ...free.map((part) => ({
        ...part,
        parts: arrange(
          part.parts,
          own.filter((route) => holds(part, route)),
        ),
      })),
      ...own.filter((route) => !free.some((part) => holds(part, route))),
    ];
  };
  return arrange(parsed.partsOf(id.symbol), routes);
}
