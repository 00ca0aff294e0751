// The classes that may descend from one, by their headers alone. It spares parsing every file that names a base.
import { append, lazy, memoize } from '../../../collections';
import type { SymbolId } from '../../../graph/symbol-id';
import type { Graph } from '../../tree-sitter/semantics';

const HEADER = /^class (\w+)(?:\[[^\n(]*\])?\(([^:]*)/gm;
const RENAMED = /(\w+) as ([A-Z]\w*)/g;

/** Returns a search for the classes outside tests that may have a class of some name among their ancestors. */
export function heirFinder(graph: Graph): (name: string) => Set<SymbolId> {
  const { codebase } = graph;
  const children = lazy(() => {
    const byBase = new Map<string, SymbolId[]>();
    for (const file of codebase.mentioning('class').filter((each) => graph.isReported(each))) {
      const text = codebase.textOf(file);
      const imports = text.slice(0, text.search(HEADER));
      const originals = new Map([...imports.matchAll(RENAMED)].map(([, name = '', alias]) => [alias, name]));
      for (const [, symbol = '', bases = ''] of text.matchAll(HEADER)) {
        const heir = { file, symbol };
        for (const base of bases.match(/\w+/g) ?? []) append(byBase, originals.get(base) ?? base, heir);
      }
    }
    return byBase;
  });
  return memoize((name: string) => {
    const heirs = new Set(children().get(name));
    for (const { symbol } of heirs) for (const heir of children().get(symbol) ?? []) heirs.add(heir);
    return heirs;
  });
}
