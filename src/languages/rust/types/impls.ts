// Which `impl` blocks there are for a type, and which traits have a member. A text scan says which files to parse.
import { append, distinct, lazy, memoize } from '../../../collections';
import type { Node } from '../../tree-sitter/node';
import { fileOf } from '../names/modules';
import { isModule, moduleAround, scopeOf, subjectOf } from '../syntax/items';
import { nameOf } from '../syntax/paths';
import { implementedIn, traitMembersIn } from './headers';
import type { Types } from './inference';
import { type Type, isOurs, isParameter, isSame } from './type';
import { standardLibrary } from './written';

export function findImpls(types: Types) {
  const { modules } = types;
  const indexBy = (wordsIn: (file: string) => string[]) =>
    lazy(() => {
      const files = new Map<string, string[]>();
      for (const file of modules.files) for (const word of new Set(wordsIn(file))) append(files, word, file);
      return files;
    });
  const implemented = memoize((file: string) => implementedIn(modules.textOf(file)));
  const byType = indexBy((file) => implemented(file).types);
  const byTrait = indexBy((file) => implemented(file).traits);
  const byBlanket = indexBy((file) => implemented(file).blankets);
  const byTraitMember = indexBy((file) => traitMembersIn(modules.textOf(file)));
  const implsIn = (files: string[] = []): Node[] => files.flatMap((file) => modules.parse(file)?.own.impls ?? []);

  const selfOf = memoize((impl: Node): Type => types.written(impl.get('type')));
  const traitOf = memoize((impl: Node): Type | undefined => impl.get('trait') && types.written(impl.get('trait')));
  const spells = (impl: Node, name: string): boolean => {
    const subject = subjectOf(impl);
    return subject?.type === 'type_identifier' || subject?.type === 'primitive_type' ? subject.text === name : true;
  };

  const known = new Map<Node | string, Node[]>();

  function implsFor(type: Type, at: Node): Node[] {
    const { item, name } = type;
    const key = item ?? name;
    let impls = known.get(key);
    if (!impls) {
      known.set(key, []);
      const word = name === '()' ? '(' : name === 'Slice' ? '[' : name;
      const beside = item
        ? scopeOf(item.around('block') ?? moduleAround(item)).all
        : scopeOf(standardLibrary(at.source)).all;
      // A crate that cannot name the type implements only a namesake.
      const home = item && fileOf(item)?.path;
      const files = byType()
        .get(word)
        ?.filter((file) => home === undefined || types.imports.maySee(file, home));
      const all = [...beside.filter((each) => each.type === 'impl_item'), ...implsIn(files)];
      impls = distinct(all).filter(
        (impl) => (spells(impl, name) || (isOurs(type) && beside.includes(impl))) && isFor(impl, type),
      );
      known.set(key, impls);
    }
    // Another crate's `impl` counts only where that crate is depended on.
    return isOurs(type)
      ? impls
      : impls.filter(
          (impl) => !fileOf(impl) || modules.dependsOn(modules.packageOf(at), modules.packageOf(impl)) || !fileOf(at),
        );
  }

  function isFor(impl: Node, type: Type): boolean {
    const self = selfOf(impl);
    return isSame(self.name === '+' ? (self.args[0] ?? self) : self, type) && !isParameter(self);
  }

  const implementing = (trait: Node, index: Map<string, string[]>): Node[] =>
    implsIn(index.get(nameOf(trait))).filter(
      (impl) => impl.get('trait')?.text.includes(nameOf(trait)) && traitOf(impl)?.item === trait,
    );
  const implsOf = memoize((trait: Node): Node[] => implementing(trait, byTrait()));
  const blanketsOf = memoize((trait: Node): Node[] =>
    implementing(trait, byBlanket()).filter((impl) => isParameter(selfOf(impl))),
  );

  const traitsWith = memoize((name: string): Node[] =>
    (byTraitMember().get(name) ?? [])
      .flatMap((file) => modules.parse(file)?.own.declared ?? [])
      .flatMap(({ nodes }) => nodes.filter((node) => node.type === 'trait_item' && scopeOf(node).named.has(name))),
  );

  /** A trait's methods can be called only where it is imported, under whatever name. */
  function isInScope(trait: Node, at: Node): boolean {
    const leadsTo = (names: string[], from = at): boolean => types.resolveAt(from, names, 'type').items.includes(trait);
    if (!fileOf(trait) || at.around('macro_definition') || leadsTo([nameOf(trait)])) return true;
    for (let around = at.parent; around; around = around.parent) {
      if (around.type === 'impl_item' && traitOf(around)?.item === trait) return true;
      if (around.type !== 'block' && !isModule(around)) continue;
      const { uses } = scopeOf(around);
      // A glob also brings what its module imports as `_`.
      const globbed = (uses.get('*') ?? []).flatMap((leaf) => types.resolver.globbed(leaf).items);
      const leaves = [...uses.values(), ...globbed.map((module) => scopeOf(module).uses.get('_') ?? [])].flat();
      if (leaves.some(({ path, node }) => path.at(-1) === nameOf(trait) && leadsTo(path, node))) return true;
      if (isModule(around)) break;
    }
    return false;
  }

  const isImplementedByMacro = memoize((trait: Node): boolean => {
    const made = new RegExp(String.raw`\b${nameOf(trait)}\b(?:[^{;]*\bfor\b[^{;]*[$#]\w|[\w\s,]*\)\])`);
    return modules.files.some(
      (file) => modules.textOf(file).includes(nameOf(trait)) && made.test(modules.textOf(file)),
    );
  });

  return { selfOf, traitOf, implsFor, implsOf, blanketsOf, traitsWith, isInScope, isImplementedByMacro };
}
