// A call through an interface may run any of its implementations, so it matters how many there are.
import { lazy, memoize, memoizeWeakly } from '../collections';
import { standsWhere } from '../source/word-index';
import type { Graph } from './graph';
import { type SymbolId, idOf } from './symbol-id';
import type { Dispatch } from './users';

/** The members of a name that are declared outside tests. */
const membersNamed = memoizeWeakly(({ codebase, isReported }: Graph) =>
  memoize((name: string): SymbolId[] =>
    codebase.mentioning(name).flatMap((file) => {
      const text = codebase.textOf(file);
      const mayDeclare =
        isReported(file) &&
        standsWhere(text, name, (start, end) => text[start - 1] !== '.' || text.startsWith(' = ', end));
      const declarations = mayDeclare ? codebase.parse(file)?.outline.declarations.values() : undefined;
      return [...(declarations ?? [])].flatMap((each) =>
        each.member?.name === name ? { file, symbol: each.name } : [],
      );
    }),
  ),
);

/** A call through `name` that may run `member`, and those of its namesakes that it also `mayRun`. */
export function dispatchTo(
  graph: Graph,
  member: SymbolId,
  name: string,
  mayRun: (namesake: SymbolId) => boolean,
): Dispatch {
  const namesakes = (): SymbolId[] => membersNamed(graph)(graph.declarationOf(member)?.member?.name ?? '');
  return {
    name,
    implementations: lazy(() => 1 + namesakes().filter((each) => idOf(each) !== idOf(member) && mayRun(each)).length),
  };
}
