import { folderOf, nameOf } from '../../git/paths';
import { ignoredFinder } from '../../source/ignored';
import type { Meaning, Meanings } from '../../source/meanings';
import type { Entry, Project } from '../../source/project';
import type { Target } from '../../source/targets';
import type { ReferenceSite } from '../tree-sitter/dialect';
import { nodeAt } from '../tree-sitter/node';
import type { Files, Layout } from '../tree-sitter/semantics';
import { isTestFile } from './language';
import { type Modules, findModules } from './names/modules';
import { type LookUp, nameFinder } from './names/names';
import { type GoPackages, findPackages } from './names/packages';
import { readRoleSigns } from './roles';
import { literalKeyedBy } from './syntax/uses';
import { inferTypes } from './types/expressions';
import type { Types } from './types/inference';
import { memberFinder } from './types/members';
import { isOwn, writtenTypes } from './types/written';

export interface GoLayout extends Layout {
  modules: Modules;
  goPackages: GoPackages;
  types: Types;
}

const NO_MODULE = 'No `go.mod` governs it, so only uses in its own folder are seen. Run `go mod init`.';

export function layOut(files: Files): GoLayout {
  const modules = findModules(files.tree);
  const packages = findPackages(files, modules);
  const lookUp = nameFinder(files, modules, packages);
  const written = writtenTypes(lookUp);
  const types = inferTypes(written, memberFinder(written, packages));
  return {
    modules,
    goPackages: packages,
    types,
    packages: modules,
    project: describeProject(files, modules, packages, types),
    roleSigns: readRoleSigns(files, modules, packages),
    meanings: describeMeanings(files, lookUp, types),
    imports: {
      scan: (file) =>
        packages.headerOf(file).imports.map(({ path, position }) => ({ specifier: path, position, pattern: false })),
      filesOf: (from, { specifier }) => packages.imported(from, specifier) ?? [],
      // A package hands on no name of another's.
      clauseOf: () => ({ typeOnly: false, wholesale: false, names: new Map() }),
    },
  };
}

function describeProject(files: Files, modules: Modules, packages: GoPackages, types: Types): Project {
  const isMain = (file: string): boolean => packages.headerOf(file).packageName === 'main';
  const isIgnored = ignoredFinder(files.tree);
  /** With no module's name to go by, that is the only sign that an import is the repository's own. */
  const endsInFolder = (importPath: string): boolean =>
    importPath.includes('.') &&
    importPath.split('/').some((_, at, names) => packages.inFolder(names.slice(at).join('/')).length > 0);
  return {
    resolve(from, specifier) {
      const loaded = packages.imported(from, specifier);
      if (!loaded) return { kind: 'package', name: specifier };
      return loaded[0] === undefined ? { kind: 'missing' } : { kind: 'file', path: loaded[0], files: loaded };
    },
    isUnresolved(from, specifier) {
      const loaded = packages.imported(from, specifier);
      if (!loaded) return modules.of(from).name === undefined && endsInFolder(specifier);
      return loaded.length === 0 && !isIgnored(`${modules.folderFor(from, specifier)}/_.go`);
    },
    entriesOf(file): Entry[] {
      const name = isTestFile(file) ? undefined : modules.importPathOf(folderOf(file));
      if (name === undefined) return [];
      if (isMain(file)) return [{ kind: 'bin', name: nameOf(name.replace(/\/v\d+$/, '')) }];
      return name.split('/').includes('internal') ? [] : [{ kind: 'export', name }];
    },
    entryFiles: () => [],
    assembles: isMain,
    configProblems(file) {
      const { manifestPath } = modules.of(file);
      return files.tree.has(manifestPath) ? [] : [{ file, reason: NO_MODULE }];
    },
    variantsAt({ file: path, position }) {
      const file = files.parse(path);
      const statement = file && nodeAt(file.tree.root, position - 1).around('expression_switch_statement');
      const type = file && types.typeOf(statement?.get('value'), file);
      return isOwn(type) ? (type.file.variantsOf(type.node.get('name')?.text ?? '') ?? []) : type && [];
    },
  };
}

function describeMeanings({ parse }: Files, lookUp: LookUp, types: Types): Meanings {
  /** In `T{Name: 1}`, `Name` is a field, unless `T` is a map or a list. */
  function isField(path: string, target: Target | ReferenceSite): boolean {
    const literal = 'node' in target ? literalKeyedBy(target.node) : undefined;
    const file = literal && parse(path);
    const shape = file && types.underlying(types.typeOf(literal, file));
    return literal !== undefined && (!isOwn(shape) || shape.node.type === 'struct_type');
  }
  function of(file: string, target: Target): Meaning {
    const named = lookUp(file, target);
    if (named.kind !== 'package' && isField(file, target)) return { kind: 'unknown' };
    return named.kind === 'found'
      ? { kind: 'symbol', file: named.file.path, declaration: named.declared, rest: named.rest }
      : named;
  }
  return {
    of,
    ofExport: (file, path) => of(file, { path }),
    exportedNames: (file) => [...(parse(file)?.outline.exports.keys() ?? [])],
  };
}
