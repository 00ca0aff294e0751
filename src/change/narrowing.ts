// Names that a file still has, but offers to fewer.
import { memoize, memoizeWeakly } from '../collections';
import type { Graph } from '../graph/graph';
import type { SymbolId } from '../graph/symbol-id';
import type { Identity, Sides } from './model';

type Change = Sides & Pick<Identity, 'fileAtHead'>;

const NONE = new Map<string, number>();
const reachesIn = ({ codebase }: Graph, file: string): Map<string, number> => codebase.parse(file)?.reaches?.() ?? NONE;

/** `withdrawn` are the names that it offered without declaring them, and no longer has. */
export function compareReaches(
  { base, head }: Sides,
  before: string,
  after: string,
): { narrowed: string[]; withdrawn: string[] } {
  const [then, now] = [reachesIn(base, before), reachesIn(head, after)];
  const isDeclared = (name: string): boolean =>
    name.includes('.') || !!base.declarationOf({ file: before, symbol: name });
  return {
    narrowed: [...then].flatMap(([name, reach]) => ((now.get(name) ?? reach) < reach ? name : [])),
    withdrawn: [...then.keys()].filter((name) => !now.has(name) && !isDeclared(name)),
  };
}

const narrowedBy = memoizeWeakly((change: Change) =>
  memoize((file: string) => {
    const after = change.fileAtHead(file);
    return new Set(after === undefined ? [] : compareReaches(change, file, after).narrowed);
  }),
);

/** The symbol is given as it stood at base. */
export const isNarrowed = (change: Change, { file, symbol }: SymbolId): boolean => narrowedBy(change)(file).has(symbol);
