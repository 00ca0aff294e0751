import type { Meaning } from '../source/meanings';
import type { Declaration } from '../source/parsed-file';
import type { Graph } from './graph';

type Found = Extract<Meaning, { kind: 'symbol' }>;

const MOST_HOPS = 8;

export const mayBeAlias = ({ kind }: Declaration): boolean =>
  kind === 'computed' || kind === 'object' || kind === 'data';

/** The definition in another source file that a symbol only hands on, as a re-export would. Else the symbol itself. */
export function seeThrough(graph: Graph, meaning: Found): Found {
  let [current, definition] = [meaning, meaning];
  for (let hop = 0; hop < MOST_HOPS; hop++) {
    const next = handedOnBy(graph, current);
    // A public name for something hidden is the way in that was meant.
    if (!next || (next.member ?? next.declaration).visibility !== 'public') break;
    current = next;
    if (next.file !== meaning.file && graph.codebase.roleOf(next.file) === 'source') definition = next;
  }
  return definition;
}

function handedOnBy({ codebase, meanings }: Graph, { file, declaration, member, rest }: Found): Found | undefined {
  const named = member ?? declaration;
  const parsed = mayBeAlias(named) ? codebase.parse(file) : undefined;
  return (parsed?.aliasedBy(named.name, rest) ?? [])
    .map((target) => meanings.of(file, target))
    .find((each) => each.kind === 'symbol');
}
