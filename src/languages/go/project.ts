import { folderOf } from '../../git/paths';
import type { SymbolId } from '../../graph/symbol-id';
import { projectOpener } from '../tree-sitter/project';
import type { Graph, Semantics } from '../tree-sitter/semantics';
import { go } from './language';
import { type GoLayout, layOut } from './layout';
import { describeLosses } from './losses';
import { understandMethods } from './methods';
import { linknamesIn, readCrossing } from './strength';
import { dialect } from './syntax/dialect';
import { isExported } from './syntax/model';
import { preambleOf } from './tests/preamble';
import { reacherFinder } from './tests/reachers';
import { untraceableReason } from './tests/untraceable';

const TITLE = /^func (?:Test|Example|Fuzz)(\w+)|\.Run\(\s*"([^"\n]+)"|\bname:\s*"([^"\n]+)"/gm;

export const openProject = projectOpener({ language: go, dialect, layOut, understand });

function understand(graph: Graph, layout: GoLayout): Semantics {
  const { goPackages: packages, modules, project } = layout;
  const entriesAt = ({ file }: SymbolId, wanted: string): string[] =>
    project.entriesOf(file).flatMap(({ kind, name }) => (kind === wanted ? name : []));
  return {
    ...understandMethods(graph, layout),
    needsTypesForMembers: true,
    mayName: (file, { file: home }, name) =>
      (folderOf(file) === folderOf(home) ||
        (isExported(name) &&
          packages.headerOf(file).imports.some(({ path }) => modules.folderFor(file, path) === folderOf(home)))) &&
      packages.shareBuild(file, home),
    losses: describeLosses(graph, layout),
    twinsOf: ({ file, symbol }) =>
      packages.find(packages.scopeOf(file), symbol).map((twin) => ({ file: twin.file.path, symbol })),
    publicNamesOf: (id) => (id.symbol.split('.').every(isExported) ? entriesAt(id, 'export') : []),
    entryPointsAt: (id) =>
      id.symbol === 'main' ? entriesAt(id, 'bin').map((name) => ({ kind: 'bin', name, ...id })) : [],
    read: readCrossing,
    intrusionsIn: (file) => linknamesIn(graph, packages, file),
    tests: {
      reachersOf: reacherFinder(graph, packages),
      untraceableReason: (path, base) => untraceableReason(path, base, graph.codebase.tree),
      hiddenIn: (file) => ({ code: go.isCode(file) ? preambleOf(graph.codebase.textOf(file)) : undefined }),
      titlesIn: (text) => [...text.matchAll(TITLE)].map((match) => match.slice(1).join('')),
    },
  };
}
