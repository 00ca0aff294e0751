import { groupBy, memoize, sortBy } from '../collections';
import { nameOf, stemOf } from '../git/paths';
import type { Graph } from '../graph/graph';
import type { Sides, FilePair } from './model';
import { overlap, wordPairsOf } from './resemblance';

const SAME_FILE = 0.5;
/** A name that this many new files share, such as `default`, points to none of them. */
const TOO_COMMON = 20;

/** Pairs the changed paths. Renames are found here rather than by git, so that no setting or clone type alters them. */
export function pairFiles({ base, head }: Sides, paths: string[]): FilePair[] {
  const [old, current] = [base.codebase.tree, head.codebase.tree];
  const pairs: FilePair[] = paths
    .filter((path) => old.has(path) && current.has(path))
    .map((path) => ({ before: path, after: path }));
  const removed = new Set(paths.filter((path) => old.has(path) && !current.has(path)));
  const added = new Set(paths.filter((path) => !old.has(path) && current.has(path)));
  const pair = (before: string, after: string): void => {
    if (!removed.has(before) || !added.has(after)) return;
    pairs.push({ before, after });
    removed.delete(before);
    added.delete(after);
  };
  const pairBy = (keyOf: (path: string, graph: Graph) => string): void => {
    const candidates = groupBy(added, (path) => keyOf(path, head));
    for (const before of removed) {
      const after = candidates.get(keyOf(before, base))?.shift();
      if (after !== undefined) pair(before, after);
    }
  };
  const contentOf = (path: string, { codebase }: Graph): string => codebase.tree.listing.get(path)?.id ?? '';
  const { isStub, withoutExtension } = head.codebase.language;
  // Where a file and its stub become one, it is the code that lives on.
  pairBy((path) => `${withoutExtension(path)} ${isStub(path)}`);
  pairBy(withoutExtension);
  pairBy((path, graph) => `${contentOf(path, graph)} ${nameOf(path)}`);
  pairBy(contentOf);
  if (removed.size > 0 && added.size > 0)
    for (const { before, after } of findAlike({ base, head }, removed, added)) pair(before, after);
  return sortBy(
    [...pairs, ...[...removed].map((before) => ({ before })), ...[...added].map((after) => ({ after }))] as FilePair[],
    ({ before, after }) => after ?? before ?? '',
  );
}

/** Files that share a name, a declared name or a test's title, and most of their text, the most alike first. */
function findAlike({ base, head }: Sides, removed: Set<string>, added: Set<string>): Required<FilePair>[] {
  const namesIn = (graph: Graph, path: string): string[] => {
    if (graph.codebase.apparentRoleOf(path) === 'test')
      return [`/${stemOf(path)}`, ...graph.runners.titlesIn(graph.codebase.textOf(path))];
    const outline = graph.codebase.parse(path)?.outline;
    return outline ? [...new Set([`/${stemOf(path)}`, ...outline.declarations.keys(), ...outline.exports.keys()])] : [];
  };
  const homes = groupBy(
    [...added].flatMap((path) => namesIn(head, path).map((name) => ({ path, name }))),
    ({ name }) => name,
  );
  const wordsAtHead = memoize((path: string) => wordPairsOf(head.codebase.textOf(path)));
  const scored = [...removed].flatMap((before) => {
    const groups = namesIn(base, before)
      .map((name) => homes.get(name) ?? [])
      .filter(({ length }) => length < TOO_COMMON);
    const words = wordPairsOf(groups.length > 0 ? base.codebase.textOf(before) : '');
    return [...new Set(groups.flat().map(({ path }) => path))].map((after) => ({
      before,
      after,
      score: overlap(words, wordsAtHead(after)),
    }));
  });
  return sortBy(
    scored.filter(({ score }) => score >= SAME_FILE),
    ({ score }) => -score,
  );
}
