import { distinct } from '../../collections';
import { nameOf } from '../../git/paths';
import type { SymbolId } from '../../graph/symbol-id';
import type { EntryPoint } from '../../report/report';
import type { Node } from '../tree-sitter/node';
import { projectOpener } from '../tree-sitter/project';
import type { Graph, Semantics } from '../tree-sitter/semantics';
import { rust } from './language';
import { type RustLayout, layOut } from './layout';
import { describeLosses } from './losses';
import { understandMembers } from './members';
import { symbolOf } from './names/meanings';
import { publicPathFinder } from './names/public-paths';
import { inclusionsIn, readCrossing } from './strength';
import { isHidden } from './syntax/attributes';
import { itemsOf } from './syntax/behaviour';
import { dialect } from './syntax/dialect';
import { containerOf, reachOf } from './syntax/items';
import { reacherFinder } from './tests/reachers';

const TITLE = /#\[[\w:]*test\b[^\]]*\]\s*(?:#\[[^\]]*\]\s*)*(?:async\s+)?fn\s+(\w+)/g;
const BUILD_SETTINGS = /(?:^|\/)(?:rust-toolchain(?:\.toml)?|\.cargo\/config(?:\.toml)?|\.config\/nextest\.toml)$/;

export const openProject = projectOpener({ language: rust, dialect, layOut, understand });

function understand(graph: Graph, layout: RustLayout): Semantics {
  const { modules, resolver, types, packages, meanings, project } = layout;
  const pathsOf = publicPathFinder(modules, resolver);
  const itemsAt = ({ file, symbol }: SymbolId): Node[] => {
    const declared = modules.parse(file)?.declared.get(symbol);
    return declared ? itemsOf(declared) : [];
  };

  function publicModulesOf(item: Node): string[] {
    const container = containerOf(item);
    if (!container) return pathsOf(item).map((path) => path.slice(0, path.lastIndexOf('::')));
    if (reachOf(item) !== 'public' || isHidden(item) || isHidden(container)) return [];
    const [type, trait] = [types.ofItem(container, []), types.traitOf(container)];
    const holders = [type.item, trait?.item].flatMap((each) =>
      each?.type.endsWith('_item') && symbolOf(each) ? each : [],
    );
    return holders.every((each) => pathsOf(each).length > 0) && holders[0] ? publicModulesOf(holders[0]) : [];
  }

  return {
    ...understandMembers(layout),
    losses: describeLosses(layout),
    mayName: (file, symbol) =>
      modules.dependsOn(packages.of(file), packages.of(symbol.file)) ||
      modules.seatOf(file).children.some((child) => child.file === symbol.file),
    // Where `cfg` chooses among several items, a name's meaning is the first.
    otherMeaningsOf: (file, site) =>
      (meanings.resolve(file, site)?.items.slice(1) ?? []).flatMap(
        (item) => (!containerOf(item) && item.type !== 'enum_variant' && symbolOf(item)) || [],
      ),
    publicNamesOf: (symbol) => distinct(itemsAt(symbol).flatMap(publicModulesOf)),
    entryPointsAt(id): EntryPoint[] {
      const commands = id.symbol === 'main' ? project.entriesOf(id.file).filter(({ kind }) => kind === 'bin') : [];
      return commands.map(({ name }) => ({ kind: 'bin', name, ...id }));
    },
    read: (crossing, natural) => readCrossing(layout, crossing, natural),
    intrusionsIn: (file) => inclusionsIn(layout, (each) => graph.codebase.roleOf(each) === 'source', file),
    tests: {
      reachersOf: reacherFinder(graph, layout),
      titlesIn: (text) => [...text.matchAll(TITLE)].map(([, title = '']) => title),
      hiddenIn: (file) => ({ tests: (rust.isCode(file) && layout.docTestsIn(file)) || undefined }),
      untraceableReason(path) {
        if (nameOf(path) === 'Cargo.lock') return 'a lockfile changed';
        if (rust.isManifest(path) || BUILD_SETTINGS.test(path)) return 'the settings of the build changed';
        return modules.seatOf(path).root?.kind === 'build' ? 'a build script changed' : undefined;
      },
    },
  };
}
