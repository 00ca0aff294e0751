// Which methods a selector may run: the one that its receiver's type has, or any that fulfils its interface.
import { distinctBy, memoize } from '../../collections';
import { folderOf } from '../../git/paths';
import { type SymbolId, bySymbol, idOf } from '../../graph/symbol-id';
import type { MemberSite } from '../tree-sitter/dialect';
import type { Graph, Semantics } from '../tree-sitter/semantics';
import type { GoLayout } from './layout';
import { countArguments, callAround } from './syntax/calls';
import { isExported, selectionOf } from './syntax/model';
import { type Selected, elementsOf } from './types/members';
import { fulfils } from './types/method-sets';
import { NOTHING_GIVEN, type Own, isOwn } from './types/written';

type Methods = Required<
  Pick<
    Semantics,
    'membersAt' | 'answersFor' | 'mayDispatch' | 'isProbable' | 'lacksMember' | 'holderOf' | 'mayAccess' | 'ancestorsOf'
  >
>;

export function understandMethods(graph: Graph, { types, goPackages: packages }: GoLayout): Methods {
  const { codebase } = graph;
  /** An interface's methods are no symbols, and it may have no name, so it is known by where it stands. */
  const contracts = new Map<string, Own>();

  function selectedAt(path: string, { node, name }: MemberSite): Selected {
    const file = codebase.parse(path);
    return types.select(file && types.typeOf(selectionOf(node)?.operand, file), name);
  }
  const holderOf = bySymbol(({ file, symbol }): SymbolId | undefined => {
    const holder = codebase.parse(file)?.declared.get(symbol)?.member?.holder;
    const [found] = holder === undefined ? [] : packages.find(packages.scopeOf(file), holder);
    return found && { file: found.file.path, symbol: found.declared.name };
  });
  function typeAt({ file: path, symbol }: SymbolId): Own | undefined {
    const file = codebase.parse(path);
    const node = file?.declared.get(symbol)?.nodes[0];
    return file && node && { file, node, given: NOTHING_GIVEN };
  }

  const embeddersOf = bySymbol((type): SymbolId[] => {
    const embeds = new RegExp(String.raw`[\n{;][ \t]*\*?(?:\w+\.)?${type.symbol}(?:\[.*\])?[ \t]*(?:[\r\n};\`"]|//)`);
    return graph
      .mentionsIn(type, (file) => embeds.test(codebase.textOf(file)))
      .filter(({ reference }) => reference.usage === 'extend')
      .map(({ file, reference }) => ({ file, symbol: reference.owner }));
  });
  /** A method's own type, and those that gain it by embedding. Their other methods may complete an interface. */
  const carriersOf = bySymbol((method): Own[] => {
    const holder = holderOf(method);
    const carriers = new Map(holder ? [[idOf(holder), holder]] : []);
    for (const type of carriers.values()) for (const outer of embeddersOf(type)) carriers.set(idOf(outer), outer);
    const { name = '' } = graph.codebase.parse(method.file)?.declared.get(method.symbol)?.member ?? {};
    return [...carriers.values()].flatMap((id) => {
      const type = typeAt(id);
      const selected = types.select(type, name);
      return type && selected.kind === 'method' && selected.declared.name === method.symbol ? type : [];
    });
  });
  const answers = bySymbol((method) =>
    memoize(
      (contract: Own | undefined) => !!contract && carriersOf(method).some((type) => fulfils(types, type, contract)),
    ),
  );

  function takes({ file, symbol }: SymbolId, passed: number | undefined): boolean {
    const [arity] = codebase.parse(file)?.aritiesOf(symbol) ?? [];
    return !arity || passed === undefined || (arity.min <= passed && passed <= arity.max);
  }

  return {
    holderOf,
    mayAccess: (file, member, name) =>
      (isExported(name) || folderOf(file) === folderOf(member.file)) && packages.shareBuild(file, member.file),
    membersAt(file, site) {
      const selected = selectedAt(file, site);
      if (selected.kind === 'method') return [{ file: selected.type.file.path, symbol: selected.declared.name }];
      if (selected.kind !== 'promised') return selected.kind === 'unknown' ? undefined : [];
      const { file: home, node } = selected.contract;
      const name = node.parent?.type === 'type_spec' ? node.parent.get('name')?.text : undefined;
      const id = { file: home.path, symbol: `${name ?? 'interface{…}'}.at ${node.start}` };
      if (!contracts.has(idOf(id))) contracts.set(idOf(id), selected.contract);
      return [id];
    },
    // The signature of a method that an interface takes from a dependency is not known, but the call shows its arity.
    answersFor: (member, called, _, { argumentCount }) =>
      takes(member, argumentCount) && answers(member)(contracts.get(idOf(called))),
    mayDispatch: (called) => contracts.has(idOf(called)),
    isProbable(_, { node }, member) {
      const call = callAround(node);
      return call !== undefined && takes(member, countArguments(call));
    },
    lacksMember: (file, site) => selectedAt(file, site).kind === 'absent',
    ancestorsOf(holder) {
      const type = typeAt(holder);
      const found = new Map<unknown, Own>(type?.node.type === 'type_spec' ? [[type.node, type]] : []);
      for (const each of found.values()) {
        const shape = types.underlying(each);
        if (!isOwn(shape)) continue;
        for (const element of elementsOf(shape).filter((node) => !node.get('name'))) {
          const inner = types.partOf(shape, element.get('type') ?? element);
          if (isOwn(inner)) found.set(inner.node, inner);
        }
      }
      // The interfaces that it was written to fulfil most often stand beside it.
      const beside = [...(type?.file.declared.values() ?? [])].flatMap(({ name, contract }) => {
        const each = contract ? typeAt({ file: holder.file, symbol: name }) : undefined;
        const shape = types.underlying(each);
        return each && isOwn(shape) && elementsOf(shape).length > 0 && fulfils(types, type, shape) ? each : [];
      });
      return distinctBy([...found.values(), ...beside], ({ node }) => node)
        .slice(1)
        .map(({ file, node }) => ({ file: file.path, symbol: node.get('name')?.text ?? '' }));
    },
  };
}
