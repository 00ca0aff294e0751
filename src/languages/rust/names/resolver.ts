import { append, distinct, memoize } from '../../../collections';
import type { Node } from '../../tree-sitter/node';
import { guarded } from '../../tree-sitter/scopes';
import { hasAttribute } from '../syntax/attributes';
import { type Namespace, isIn, isModule, moduleAround, scopeOf } from '../syntax/items';
import type { UseLeaf } from '../syntax/paths';
import type { Lookup } from '../syntax/targets';
import { mayHoldMore } from '../syntax/generated';
import { openingFinder } from './expansions';
import { macroFinder } from './macros';
import { type Modules, fileOf } from './modules';
import { PRELUDE, STANDARD_CRATES, STANDARD_MACRO } from './prelude';
import { type Resolved, UNKNOWN, found, isFound, merge } from './resolved';

export type Resolver = ReturnType<typeof createResolver>;

/** A chain of re-exports is never this long. */
const DEEPEST = 100;
const MANY_GLOBS = 30;

export function createResolver(modules: Modules) {
  /** The questions that are being answered. Globs may lead in a circle, and a `use` to its own name. */
  const pending = new Map<Node, Set<string>>();
  let depth = 0;
  const macrosNamed = macroFinder(modules);
  const mayDeclare = openingFinder(macrosNamed);
  const isOpen = memoize((module: Node) => fileOf(module)?.problem() !== undefined || mayHoldMore(module));

  /** A name of a module or an enum, as code in `from` sees it. */
  function memberOf(holder: Node, name: string, namespace: Namespace | undefined, from: Node | undefined): Resolved {
    const absent = { ...UNKNOWN, absent: { module: holder, name } };
    const [key, asked = new Set<string>()] = [`${name} ${namespace}`, pending.get(holder)];
    if (asked.has(key) || depth > DEEPEST) return asked.has(key) ? absent : UNKNOWN;
    pending.set(holder, asked.add(key));
    depth++;
    try {
      const result = search(holder, name, namespace, from, absent);
      return result.absent && mayDeclare(holder, name) ? UNKNOWN : result;
    } finally {
      asked.delete(key);
      depth--;
    }
  }

  function search(
    holder: Node,
    name: string,
    namespace: Namespace | undefined,
    from: Node | undefined,
    absent: Resolved,
  ): Resolved {
    const { named, uses } = scopeOf(holder);
    const own = (named.get(name) ?? []).filter(
      (item) => (!namespace || isIn(namespace, item)) && modules.isVisible(item, from),
    );
    const visible = (leaves: UseLeaf[] = []): UseLeaf[] =>
      leaves.filter(({ declaration }) => modules.isVisible(declaration, from));
    const imported = visible(uses.get(name)).map(({ path }) => resolve(holder, path, namespace, true));
    const direct = merge([...own.map(open), ...imported], imported[0] ?? absent);
    if (!direct.absent || !isModule(holder)) return direct;
    // A macro may declare a module, which then has a file and no item.
    const declared = named.has(name) || (namespace && namespace !== 'type') ? [] : modules.filesBelow(holder, name);
    if (declared.length > 0) return found(declared.flatMap((file) => modules.moduleAt(file) ?? []));
    const exported =
      namespace !== 'type' && namespace !== 'value' && modules.crateOf(holder) === holder
        ? macrosNamed(holder, name, true)
        : [];
    const included = modules.filesBelow(holder, undefined).flatMap((file) => modules.moduleAt(file) ?? []);
    return merge(
      [
        ...(exported.length > 0 ? [found(exported)] : []),
        ...included.map((each) => memberOf(each, name, namespace, from)),
        ...visible(globsFor(holder, name)).map((leaf) => throughGlob(globbed(leaf), name, namespace, from && holder)),
      ],
      direct,
    );
  }

  /** A glob that was not found may only have been asked about from inside its own search, so that is not kept. */
  const globTargets = new Map<UseLeaf, Resolved>();
  function globbed(leaf: UseLeaf): Resolved {
    const target = globTargets.get(leaf) ?? resolve(moduleAround(leaf.declaration), leaf.path, 'type', true);
    if (isFound(target)) globTargets.set(leaf, target);
    return target;
  }

  /** The names that a glob may give, short of coming back to its own module; `undefined` if it may give any. */
  function namesBehind(leaf: UseLeaf, home: Node): string[] | undefined {
    const [leaves, seen, names] = [[leaf], new Set([home]), [] as string[]];
    for (const each of leaves) {
      const { items } = globbed(each);
      if (items.length === 0 || seen.size > MANY_GLOBS) return undefined;
      for (const module of items.filter((item) => !seen.has(item))) {
        const holdsMore =
          isOpen(module) || modules.crateOf(module) === module || modules.filesBelow(module, undefined).length > 0;
        if (holdsMore) return undefined;
        const { named, uses } = scopeOf(module);
        seen.add(module);
        names.push(...named.keys(), ...uses.keys());
        leaves.push(...(uses.get('*') ?? []));
      }
    }
    return names;
  }

  /** Where hundreds of modules glob one another, a name is sought only behind the globs that may give it. */
  const globsByName = guarded(undefined, (holder: Node): Map<string | undefined, UseLeaf[]> | undefined => {
    const leaves = new Map<string | undefined, UseLeaf[]>();
    for (const leaf of scopeOf(holder).uses.get('*') ?? [])
      for (const name of distinct(namesBehind(leaf, holder) ?? [undefined])) append(leaves, name, leaf);
    return leaves;
  });

  function globsFor(holder: Node, name: string): UseLeaf[] {
    const all = scopeOf(holder).uses.get('*') ?? [];
    const index = all.length < MANY_GLOBS ? undefined : globsByName(holder);
    return index ? [...(index.get(name) ?? []), ...(index.get(undefined) ?? [])] : all;
  }

  function throughGlob(
    { items, absent }: Resolved,
    name: string,
    namespace: Namespace | undefined,
    from: Node | undefined,
  ): Resolved {
    if (items.length === 0) return { ...UNKNOWN, absent };
    const all = items.map((each) => memberOf(each, name, namespace, from));
    return merge(all, all[0] ?? UNKNOWN);
  }

  /** `mod name;` stands for its files. */
  function open(item: Node): Resolved {
    if (item.type !== 'mod_item' || item.get('body')) return found([item]);
    const [module, name] = [moduleAround(item), item.get('name')?.text.replace('r#', '') ?? ''];
    const files = modules.filesBelow(module, name);
    if (files.length === 0 && modules.seatOf(fileOf(item)?.path ?? '').root)
      return { ...UNKNOWN, absent: { module, name } };
    return found(files.flatMap((file) => modules.moduleAt(file) ?? []));
  }

  function macroInText(module: Node, name: string): Resolved | undefined {
    const own = macrosNamed(module, name, false);
    if (own.length > 0) return found(own);
    if (STANDARD_MACRO.test(name)) return { ...UNKNOWN, foreign: ['std', name] };
    const crates = [...scopeOf(modules.crateOf(module) ?? module).uses.values()].flat();
    const all = crates.filter(({ declaration }) => hasAttribute(declaration, /^#\[macro_use/));
    return all.length > 0
      ? merge(
          all.map(({ path }) => resolve(module, [...path, name], 'macro')),
          UNKNOWN,
        )
      : undefined;
  }

  function crateNamed(module: Node, name: string): Resolved | undefined {
    const externs = modules.packageOf(module).externs();
    const library = externs.get(name)?.roots.find(({ kind }) => kind === 'lib');
    if (library) return found([modules.moduleAt(library.file) ?? []].flat());
    if (externs.has(name) || STANDARD_CRATES.includes(name)) return { ...UNKNOWN, foreign: [name] };
    const alias = scopeOf(modules.crateOf(module) ?? module).uses.get(name)?.[0];
    if (alias?.declaration.type !== 'extern_crate_declaration' || alias.path[1] === name) return undefined;
    return resolve(module, alias.path, 'type');
  }

  function start(module: Node, name: string, namespace: Namespace | undefined, isUse: boolean): Resolved {
    const host = modules.hostOf(module);
    if (name === 'self') return found([host ?? module]);
    if (name === 'crate') return found([modules.crateOf(module) ?? []].flat());
    const own = memberOf(module, name, namespace, module);
    if (isFound(own) || name.startsWith('$')) return isFound(own) ? own : UNKNOWN;
    if (host) return start(host, name, namespace, isUse);
    const { isOldEdition, problem, workspace } = modules.packageOf(module);
    const crate = isUse && isOldEdition ? modules.crateOf(module) : undefined;
    const outer =
      (namespace === 'macro' || namespace === 'value' ? undefined : crateNamed(module, name)) ??
      (namespace !== 'macro' && PRELUDE.has(name) ? { ...UNKNOWN, foreign: ['std', name] } : undefined) ??
      (crate && crate !== module ? memberOf(crate, name, namespace, module) : undefined) ??
      (namespace === 'type' || namespace === 'value' ? undefined : macroInText(module, name));
    const isPlaced = workspace && !problem && modules.seatOf(fileOf(module)?.path ?? '').root;
    return outer && (isUse || !outer.absent) ? outer : isPlaced ? own : UNKNOWN;
  }

  /** Follows the names after the first. */
  function follow(
    from: Resolved,
    names: string[],
    namespace: Namespace | undefined,
    asker: Node | undefined,
  ): Resolved {
    let result = from;
    for (const [at, name] of names.entries()) {
      const { items, foreign, rest } = result;
      if (foreign) return { ...result, foreign: [...foreign, ...names.slice(at)] };
      if (items.length === 0) return result;
      const holders = items.filter(
        (item) => isModule(item) || (item.type === 'enum_item' && scopeOf(item).named.has(name)),
      );
      if (holders.length === 0 || rest.length > 0) return found(items, [...rest, ...names.slice(at)]);
      const all = holders.map((holder) =>
        name === 'super'
          ? found([modules.parentOf(holder) ?? []].flat())
          : memberOf(holder, name, at === names.length - 1 ? namespace : 'type', asker),
      );
      result = merge(all, all[0] ?? UNKNOWN);
    }
    return result;
  }

  function resolve(module: Node, names: string[], namespace: Namespace | undefined, isUse = false): Resolved {
    const [first, ...rest] = names;
    if (first === undefined) return UNKNOWN;
    if (first === 'super') return follow(found([module]), names, namespace, module);
    if (first !== '')
      return follow(start(module, first, rest.length > 0 ? 'type' : namespace, isUse), rest, namespace, module);
    const crate = crateNamed(module, rest[0] ?? '');
    if (crate) return follow(crate, rest.slice(1), namespace, module);
    return modules.packageOf(module).isOldEdition
      ? resolve(module, ['crate', ...rest], namespace)
      : { ...UNKNOWN, foreign: rest };
  }

  const known = memoize<Node, Map<string, Resolved>>(() => new Map());

  function lookUpIn(module: Node, { names, namespace, globs = [] }: Lookup): Resolved {
    const key = `${namespace} ${names.join()} ${globs.join(' ')}`;
    let result = known(module).get(key);
    if (result) return result;
    // A block's globs hide the module's names.
    const inner = globs
      .map((path) => resolve(module, [...path, ...names], namespace))
      .filter(({ rest }) => rest.length < names.length);
    const own = resolve(module, names, namespace, namespace === undefined);
    result =
      inner.find(({ items }) => items.length > 0) ??
      (own.absent && inner.some(({ absent }) => !absent) ? UNKNOWN : own);
    known(module).set(key, result);
    return result;
  }

  return {
    lookUpIn,
    memberOf,
    follow: (item: Node, names: string[], namespace: Namespace | undefined, from?: Node): Resolved =>
      follow(found([item]), names, namespace, from),
    globbed,
  };
}
