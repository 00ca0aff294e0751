import { distinct, memoize } from '../../../collections';
import { folderOf, joinPath } from '../../../git/paths';
import type { Meaning, Meanings } from '../../../source/meanings';
import type { Target } from '../../../source/targets';
import type { Files } from '../../tree-sitter/semantics';
import type { Outline } from '../syntax/outline';
import { type Module, type Resolver, isClosed } from './resolver';
import { BUILT_IN } from './standard';

const UNKNOWN: Meaning = { kind: 'unknown' };
export const BUILT_FROM = ['pyx', 'pxd', 'c', 'cpp', 'py.in'];

/** A module's attribute is what it declares, else what it imports, else a submodule. */
export function createMeanings({ parse, tree }: Files<Outline>, resolver: Resolver): Meanings {
  /** The lookups under way. A package may import its own submodule, or two modules each other's every name. */
  const open = new Set<string>();
  /** Most of a file's references repeat a few paths. */
  const knownIn = memoize<string, Map<string, Meaning>>(() => new Map());

  function ofImport(file: string, specifier: string, path: string[]): Meaning {
    const [dotted = ''] = specifier.split(':');
    const { modules, rest } = resolver.follow(file, dotted);
    const module = modules.at(-1);
    if (module && rest.length === 0) return inModule(module, path);
    if (module && isClosed(module) && rest[0] !== undefined) return missingFrom(module, rest[0]);
    return dotted.startsWith('.') || modules.some(isClosed)
      ? UNKNOWN
      : { kind: 'package', name: dotted.split('.')[0] ?? '' };
  }

  function missingFrom({ file }: Module, name: string): Meaning {
    const parsed = file === undefined ? undefined : parse(file);
    if (file === undefined || !parsed || parsed.problem() !== undefined) return UNKNOWN;
    const isBuilt = BUILT_FROM.some((ending) => tree.has(joinPath(folderOf(file), `${name}.${ending}`)));
    return parsed.own.openExports || parsed.own.undeclared.has(name) || isBuilt
      ? UNKNOWN
      : { kind: 'absent', file, name };
  }

  const hasContent = ({ file = '' }: Module): boolean =>
    [...(parse(file)?.own.exports.keys() ?? [])].some(
      (name) => !/^(?:_|pkgutil$|extend_path$|pkg_resources$)/.test(name),
    );

  function inModule(module: Module, path: string[]): Meaning {
    const [name, ...rest] = path;
    if (name === undefined) return module.file === undefined ? UNKNOWN : { kind: 'module', file: module.file };
    const bound = module.file === undefined ? undefined : boundIn(module.file, name, rest);
    if (bound && bound !== UNKNOWN) return bound;
    const submodule = resolver.child(module, name);
    if (submodule) return inModule(submodule, rest);
    // An installed project may add the submodule, unless the package has content of its own to lose.
    return bound ?? (module.isExtended && !hasContent(module) ? UNKNOWN : missingFrom(module, name));
  }

  /** `undefined` if the file certainly does not bind the name. */
  function boundIn(file: string, name: string, rest: string[]): Meaning | undefined {
    const parsed = parse(file);
    const key = `${file}\0${name}`;
    if (!parsed || open.has(key)) return undefined;
    const [declaration, target] = [parsed.declared.get(name), parsed.own.imported.get(name)];
    open.add(key);
    try {
      const imported = target && ofImport(file, target.import?.specifier ?? '', [...target.path, ...rest]);
      // `except ImportError: name = None` only stands in for what is imported.
      if (imported && (!declaration || (imported.kind === 'symbol' && declaration.kind === 'data'))) return imported;
      if (!declaration) return throughStars(file, name, rest);
      const member = parsed.declared.get(`${name}.${rest[0]}`);
      return { kind: 'symbol', file, declaration, member, rest: member ? rest.slice(1) : rest };
    } finally {
      open.delete(key);
    }
  }

  function throughStars(file: string, name: string, rest: string[]): Meaning | undefined {
    let doubt: Meaning | undefined;
    for (const { specifier } of parse(file)?.own.exportsAllOf.toReversed() ?? []) {
      const source = resolver.resolve(file, specifier);
      const parsed = source.kind === 'file' ? parse(source.path) : undefined;
      if (!parsed || parsed.problem() !== undefined || parsed.own.undeclared.has(name)) doubt = UNKNOWN;
      if (!parsed || !(parsed.own.listed?.includes(name) ?? !name.startsWith('_'))) continue;
      const meaning = parsed.own.listed
        ? inModule(resolver.moduleOf(parsed.path), [name, ...rest])
        : boundIn(parsed.path, name, rest);
      if (meaning && meaning !== UNKNOWN) return meaning;
      if (meaning || parsed.own.openExports) doubt = UNKNOWN;
    }
    return doubt;
  }

  function find(file: string, { import: from, path }: Target): Meaning {
    if (from) return ofImport(file, from.specifier, path);
    const [name = '', ...rest] = path;
    return boundIn(file, name, rest) ?? (BUILT_IN.has(name) ? UNKNOWN : missingFrom({ file, folders: [] }, name));
  }

  function namesOf(file: string, seen: string[]): string[] {
    const own = seen.includes(file) ? undefined : parse(file)?.own;
    const starred = (own?.exportsAllOf ?? []).flatMap(({ specifier }) => {
      const source = resolver.resolve(file, specifier);
      if (source.kind !== 'file') return [];
      return parse(source.path)?.own.listed ?? namesOf(source.path, [...seen, file]).filter((name) => name[0] !== '_');
    });
    return distinct([...(own?.exports.keys() ?? []), ...starred]);
  }

  return {
    of(file, target) {
      const known = knownIn(file);
      const key = target.import ? `${target.import.specifier} ${target.path.join('.')}` : target.path.join('.');
      let meaning = known.get(key);
      if (!meaning) known.set(key, (meaning = find(file, target)));
      return meaning;
    },
    ofExport: (file, path) => inModule(resolver.moduleOf(file), path),
    exportedNames: (file) => namesOf(file, []),
  };
}
