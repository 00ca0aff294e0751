// The couplings that no maintainer would undo, however they score.
import { distinct } from '../collections';
import { folderOf } from '../git/paths';
import type { Graph } from '../graph/graph';
import type { Link } from '../graph/link';
import { type SymbolId, bySymbol } from '../graph/symbol-id';
import { moduleOf } from '../source/layout';
import { STRENGTH } from './balance';
import { type Coupling, strongestOf } from './couplings';

/** A symbol is common ground if this many other modules use it, or this many files in as many folders. */
const [FEWEST_MODULES, FEWEST_FILES] = [4, 15];
const PAGES = /(?:^|\/)(?:pages|views|screens|routes|layouts)\//;

/**
 * Returns a search for the links that are left of a coupling once the calls of what many modules use, and the components
 * that a page renders, are set aside. `graph` is the tree before the change, and `atBase` finds a symbol there.
 */
export function ownLinkFinder(
  graph: Graph,
  head = graph,
  atBase = (id: SymbolId): SymbolId | undefined => id,
): (coupling: Coupling) => Link[] {
  const { packages, roleOf } = graph.codebase;
  const isCommon = bySymbol((id) => {
    const holder = graph.declarationOf(id)?.member?.holder;
    const users = graph.namedUsersOf(
      holder && graph.declarationOf({ ...id, symbol: holder }) ? { ...id, symbol: holder } : id,
    );
    const files = distinct(users.map(({ file }) => file)).filter(
      (file) => roleOf(file) === 'source' && moduleOf(packages, file) !== moduleOf(packages, id.file),
    );
    const spread = (placeOf: (file: string) => string): number => distinct(files.map(placeOf)).length;
    return (
      spread((file) => moduleOf(packages, file)) >= FEWEST_MODULES ||
      (files.length >= FEWEST_FILES && spread(folderOf) >= FEWEST_MODULES)
    );
  });
  return ({ from, links, score }) =>
    strongestOf(links).filter(({ to, reference }) => {
      if (score.strength !== STRENGTH.functional) return true;
      if (reference?.usage === 'render' && (head.isRouteFile(from) || PAGES.test(from))) return false;
      const old = atBase(to);
      return !old || !isCommon(old);
    });
}
