// Tells an import of the repository's own that leads nowhere from one of an installed or built module.
import { groupBy, lazy } from '../../../collections';
import { folderOf, joinPath, nameOf } from '../../../git/paths';
import { ignoredFinder } from '../../../source/ignored';
import type { Meanings } from '../../../source/meanings';
import type { Project } from '../../../source/project';
import { mentions } from '../../../source/word-index';
import { TEST_FOLDER, python } from '../language';
import { distributionOf } from './manifests';
import { BUILT_FROM } from './meanings';
import type { Packages } from './packages';
import { type Module, type Resolver, STANDARD, isClosed } from './resolver';
import type { Sources } from './search-path';
import { BUILT_IN } from './standard';

const PROTOBUF = /_pb2(?:_grpc)?$/;

export function unresolvedFinder(
  { tree, files, textOf }: Sources,
  packages: Packages,
  resolver: Resolver,
  meanings: Meanings,
): Project['isUnresolved'] {
  const isIgnored = ignoredFinder(tree);
  const isBuilt = ({ folders }: Module, name: string): boolean =>
    PROTOBUF.test(name) ||
    folders
      .map((folder) => joinPath(folder, name))
      .some(
        (stem) =>
          BUILT_FROM.some((ending) => tree.has(`${stem}.${ending}`)) ||
          [`${stem}.py`, `${stem}/__init__.py`].some(isIgnored),
      );

  const dependencies = lazy(() => new Set(packages.all.flatMap((each) => each.dependencies)));
  const isInstalled = (name: string): boolean => dependencies().has(distributionOf(name)) && !packages.named(name);
  /** A namespace that a project is named for, and that no installed one is seen to share. */
  const isOwnNamespace = (name: string): boolean =>
    packages.named(name) !== undefined &&
    ![...dependencies()].some((each) => each.startsWith(`${distributionOf(name)}-`) && !packages.named(each));

  const stemOf = (file: string): string => python.withoutExtension(file).replace(/\/__init__$/, '');
  const filesNamed = lazy(() => groupBy(files, (file) => nameOf(stemOf(file))));
  /** Whether it would resolve from some folder that is not known to be on the path. */
  function fitsElsewhere(from: string, names: string[], taken: string | undefined): boolean {
    const path = names.join('/');
    return (filesNamed().get(names.at(-1) ?? '') ?? []).some((file) => {
      const stem = stemOf(file);
      if (file === from || python.isStub(file) || !`/${stem}`.endsWith(`/${path}`)) return false;
      if (TEST_FOLDER.test(file) && !TEST_FOLDER.test(from)) return false;
      if (taken !== undefined && !mentions(textOf(file), taken)) return false;
      const root = folderOf(stem.slice(0, stem.length - path.length));
      if (resolver.paths.isImportedByName(root)) return false;
      if (names.length > 1 || !tree.has(joinPath(root, '__init__.py'))) return true;
      // A script can import its neighbour. But many a module of a package is named for the library which it wraps.
      return root === folderOf(from) && !new RegExp(String.raw`^\s*(?:from|import) ${path}\b`, 'm').test(textOf(file));
    });
  }

  const lacks = (module: Module, name: string): boolean =>
    !BUILT_IN.has(name) &&
    resolver.child(module, name) === undefined &&
    (module.file === undefined ||
      (!mentions(textOf(module.file), name) && meanings.ofExport(module.file, [name]).kind === 'absent'));

  return (from, specifier) => {
    const [dotted = '', taken] = specifier.split(':');
    const names = dotted.split('.');
    const [first = ''] = names;
    if (STANDARD.has(first)) return false;
    const { modules, rest } = resolver.follow(from, dotted);
    const last = modules.at(-1);
    const lost = rest[0] ?? (last && taken !== undefined && lacks(last, taken) ? taken : undefined);
    if (lost === undefined) return false;
    if (last && (isBuilt(last, lost) || python.isStub(last.file ?? ''))) return false;
    if (last && (first === '' || modules.some(isClosed) || isOwnNamespace(first))) return true;
    if (isInstalled(first)) return false;
    return (
      fitsElsewhere(from, names, taken) || (taken !== undefined && fitsElsewhere(from, [...names, taken], undefined))
    );
  };
}
