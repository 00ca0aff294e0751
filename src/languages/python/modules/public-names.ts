// The ways into a project: what its packages hand on, and its commands.
import { folderOf } from '../../../git/paths';
import { type SymbolId, idOf } from '../../../graph/symbol-id';
import type { EntryPoint } from '../../../report/report';
import type { Entry } from '../../../source/project';
import type { Graph } from '../../tree-sitter/semantics';
import { isPrivate } from '../syntax/kinds';
import type { Outline } from '../syntax/outline';
import type { Packages } from './packages';
import { type Resolver, isPackageFile } from './resolver';

/**
 * Anything can be imported, so the public surface is what a distribution chooses to offer: through an `__init__.py`,
 * or in an `__all__`.
 */
export function entriesOf(packages: Packages, resolver: Resolver, file: string, text: string): Entry[] {
  if (!packages.of(file).isDistributed || !(isPackageFile(file) || /^__all__\b/m.test(text))) return [];
  const name = resolver.dottedNameOf(file);
  return name.split('.').some((part) => isPrivate(part) || /^tests?$/.test(part)) ? [] : [{ kind: 'export', name }];
}

export function publicNamesOf(graph: Graph<Outline>, id: SymbolId): string[] {
  const { codebase } = graph;
  const { member } = graph.declarationOf(id) ?? {};
  if (codebase.roleOf(id.file) !== 'source' || (member && isPrivate(member.name))) return [];
  return graph
    .exposuresOf({ file: id.file, symbol: member?.holder ?? id.symbol })
    .filter(({ file, path: [name = ''] }) => {
      const own = codebase.parse(file)?.own;
      // Without a list, a package offers what comes from inside it, and only uses the rest.
      return own?.listed?.includes(name) ?? (!isPrivate(name) && id.file.startsWith(folderOf(file)));
    })
    .flatMap(({ file }) => codebase.project.entriesOf(file).map(({ name }) => name))
    .sort((a, b) => a.length - b.length);
}

export function entryPointsAt(graph: Graph<Outline>, packages: Packages, id: SymbolId): EntryPoint[] {
  const commands = packages.of(id.file).scripts.filter(([, target]) => {
    const [specifier = '', path = ''] = target.split(':');
    if (!id.symbol.endsWith(path.split('.').at(-1) ?? '')) return false;
    const meaning = graph.meanings.of(id.file, {
      import: { specifier, line: 1, kind: 'lazy', guarded: true },
      path: path.split('.'),
    });
    return (
      meaning.kind === 'symbol' &&
      idOf({ file: meaning.file, symbol: (meaning.member ?? meaning.declaration).name }) === idOf(id)
    );
  });
  return commands.map(([name]) => ({ kind: 'bin', name, ...id }));
}
