import { type Edit, sizeOf } from '../change/edits';
import type { Diff, SymbolChange } from '../change/model';
import { distinctBy, groupBy, sortBy } from '../collections';
import type { Graph } from '../graph/graph';
import { namesOfRoute } from '../graph/routes';
import type { SymbolId } from '../graph/symbol-id';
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
  const partsOf = (graph: Graph, id?: SymbolId): Part[] =>
    (id && graph.declarationOf(id) && graph.codebase.parse(id.file)?.partsOf(id.symbol)) || [];
  const [then, now] = [partsOf(diff.base, before), partsOf(diff.head, after)];
  const sizeIn = ({ from, to }: Part): number =>
    sizeOf(
      hunks.flatMap((hunk) => {
        const added = hunk.added.filter(({ line }) => from <= line && line <= to);
        return added.length > 0 ? { ...hunk, added, removed: [] } : from <= hunk.line && hunk.line <= to ? hunk : [];
      }),
    );
  const describe = (graph: Graph, { file }: SymbolId, { name, route }: Part, size: number): EditedPart => ({
    name: (route && namesOfRoute(graph, file, route)[0]) ?? name,
    isRoute: route !== undefined,
    size,
  });
  const known = groupBy(flatten(then), ({ name }) => name);
  const edited = (parts: Part[]): EditedPart[] =>
    parts.flatMap((part) => {
      const namesakes = known.get(part.name);
      // What stands inside a new function is no news, and a route is known by its address rather than its helpers.
      const inner = namesakes ? edited(part.parts) : [];
      const isEdited = !namesakes?.some(({ key }) => key === part.key);
      if (part.route && inner.length > 0) return describe(diff.head, after, part, sizeIn(part));
      const own = sizeIn(part) - inner.reduce((sum, { size }) => sum + size, 0);
      return isEdited ? [describe(diff.head, after, part, own), ...inner] : inner;
    });
  const kept = new Set(flatten(now).map(({ name }) => name));
  const lostRoutes = flatten(then).filter(({ name, route }) => route && !kept.has(name));
  const all = [...edited(now), ...(before ? lostRoutes.map((part) => describe(diff.base, before, part, 0)) : [])];
  return distinctBy(
    sortBy(all, ({ size }) => -size),
    ({ name }) => name,
  );
}

const flatten = (parts: Part[]): Part[] => parts.flatMap((part) => [part, ...flatten(part.parts)]);
