import { lazy } from '../../collections';
import type { Tree } from '../../git/tree';
import { openFiles, searchFiles } from '../../source/file-store';
import type { Language } from '../../source/language';
import { findRoles } from '../../source/roles';
import type { Opening } from '../opening';
import { ACCEPT_MARK } from './accepts';
import type { Dialect, Outlined, SyntaxFile } from './dialect';
import { type Reading, loadGrammar } from './grammar';
import { createGraph } from './graph';
import { readFile } from './parsed-file';
import type { Codebase, Files, Graph, Layout, Semantics } from './semantics';

export interface Description<Own extends Outlined, Laid extends Layout> {
  language: Language;
  dialect: Dialect<Own>;
  layOut(files: Files<Own>): Laid;
  /** It is called at the first question, and may ask the graph in turn. */
  understand(graph: Graph<Own>, layout: Laid): Semantics;
}

/** Returns the `openProject` of a language that is parsed with tree-sitter. */
export function projectOpener<Own extends Outlined, Laid extends Layout>(
  description: Description<Own, Laid>,
): (tree: Tree, opening: Opening) => Promise<Graph<Own>> {
  const { language, dialect } = description;
  const grammar = lazy(() => loadGrammar(dialect.grammar));
  return async (tree, { config, cache, mishaps, origin }) => {
    const parseText = await grammar();
    const checked = new Set<string>();
    const readingOf = (path: string, text: string): Reading =>
      text.includes(ACCEPT_MARK) ? 'whole' : checked.has(path) ? 'checked' : 'skimmed';
    const store = openFiles(
      tree,
      {
        isWorthReading: language.isWorthReading,
        decode: language.decode,
        parse: (path, text) => readFile(dialect, path, parseText(text, readingOf(path, text))),
      },
      cache,
      mishaps,
    );
    const files = { ...store, parse: store.parse as (path: string) => SyntaxFile<Own> | undefined };
    const layout = description.layOut(files);
    const roles = findRoles(tree, layout.roleSigns, config, origin);
    const searches = searchFiles({ ...store, ...roles });
    const codebase: Codebase<Own> = {
      ...files,
      ...roles,
      ...searches,
      problemWith(path) {
        checked.add(path);
        return store.problemWith(path);
      },
      language,
      packages: layout.packages,
      project: layout.project,
      meanings: layout.meanings,
    };
    return createGraph(codebase, layout, (graph) => description.understand(graph, layout));
  };
}
