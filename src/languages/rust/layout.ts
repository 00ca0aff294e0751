import { distinct, memoize } from '../../collections';
import { nameOf } from '../../git/paths';
import type { Entry, Project, Resolution } from '../../source/project';
import type { Files } from '../tree-sitter/semantics';
import { nodeAt } from '../tree-sitter/node';
import { readImports } from './crates/imports';
import { readPackages } from './crates/manifests';
import { readModuleTree } from './crates/module-tree';
import { readRoleSigns } from './crates/roles';
import { doubtFinder } from './crates/unresolved';
import { createMeanings } from './names/meanings';
import { fileOf, openModules } from './names/modules';
import { createResolver } from './names/resolver';
import { scopeOf } from './syntax/items';
import type { RustOutline } from './syntax/outline';
import { docTestReader } from './tests/doc-tests';
import { createTypes } from './types';

export type RustLayout = ReturnType<typeof layOut>;

export function layOut(files: Files<RustOutline>) {
  const packages = readPackages(files.tree, files.files);
  const seatOf = readModuleTree(files, packages);
  const imports = readImports(files, packages, seatOf);
  const modules = openModules(files, packages, seatOf);
  const resolver = createResolver(modules);
  const types = createTypes(modules, resolver, imports);
  const meanings = createMeanings(modules, resolver);
  const isDoubtful = doubtFinder(files, packages, seatOf);
  const docTestsIn = docTestReader(modules, packages);

  function entriesOf(file: string): Entry[] {
    const { root } = seatOf(file);
    if (root?.file !== file) return [];
    return root.kind === 'lib' || root.kind === 'bin'
      ? [{ kind: root.kind === 'lib' ? 'export' : 'bin', name: root.name }]
      : [];
  }

  const resolverIn = memoize((from: string) =>
    memoize((specifier: string): Resolution => {
      const { items: [item] = [], foreign } = meanings.resolve(from, { path: specifier.split('::') }) ?? {};
      const path = item && fileOf(item)?.path;
      if (path) return { kind: 'file', path };
      return foreign ? { kind: 'package', name: foreign[0] ?? '' } : { kind: 'missing' };
    }),
  );

  const project: Project = {
    resolve: (from, specifier) => resolverIn(from)(specifier),
    isUnresolved: (from, specifier) =>
      isDoubtful(from, specifier.split('::')) && resolverIn(from)(specifier).kind === 'missing',
    entriesOf,
    entryFiles: (folder) =>
      (packages.all.find((each) => each.folder === folder)?.roots ?? []).flatMap(({ file }) =>
        entriesOf(file).length > 0 ? file : [],
      ),
    assembles: (file) => nameOf(file) === 'main.rs' || entriesOf(file)[0]?.kind === 'bin',
    configProblems: () => [],
    variantsAt({ file, position }) {
      const root = modules.moduleAt(file);
      const { item } = types.derefsOf(types.typeOf(root && nodeAt(root, position).parent?.get('value'))).at(-1) ?? {};
      return item?.type === 'enum_item' ? distinct(scopeOf(item).named.keys()) : undefined;
    },
  };
  return {
    packages,
    project,
    meanings,
    modules,
    resolver,
    types,
    docTestsIn,
    roleSigns: readRoleSigns(files, packages, seatOf, docTestsIn),
    imports,
  };
}
