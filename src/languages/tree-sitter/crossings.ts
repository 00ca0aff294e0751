import type { Crossings, Naming } from '../../graph/link';
import { type SymbolId, idOf } from '../../graph/symbol-id';
import type { Crossing, Graph } from './semantics';

export function openCrossings(graph: Graph): Crossings {
  const { packages } = graph.codebase;
  return {
    namesTakenBy: () => [],
    typedCallsIn: (file, named) => findTypedCalls(graph, file, named),
    read: (crossing, natural) => graph.semantics.read(crossing as Crossing, natural),
    // The compiler or the installer lets in nothing but a package's public surface.
    wayInto: ({ file, home }) =>
      packages.of(home) !== packages.of(file) && packages.of(home).workspace ? { way: 'entry' } : undefined,
    intrusionsIn: (file) => graph.semantics.intrusionsIn?.(file) ?? [],
  };
}

/** A call of a method counts where the file also names its type. One that is only handed an object has chosen nothing. */
function findTypedCalls(graph: Graph, file: string, named: Naming[]): Crossing[] {
  const holderIn = ({ meaning }: Naming): SymbolId => ({ file: meaning.file, symbol: meaning.declaration.name });
  const types = new Map(
    named.filter(({ reference }) => reference.usage !== 'extend').map((each) => [idOf(holderIn(each)), each]),
  );
  const known = new Set(named.flatMap(({ meaning, reference }) => (meaning.member ? reference.position : [])));
  const mayCross = crossingFinder(graph, file, [...types.values()].map(holderIn));
  const members = types.size > 0 ? graph.codebase.parse(file)?.uses().members : undefined;
  const calls = [...(members ?? [])]
    .flatMap(([name, sites]) => (mayCross(name) ? sites : []))
    .filter(({ usage, position }) => usage === 'call' && !known.has(position));
  return calls.flatMap((site) =>
    (graph.semantics.membersAt(file, site) ?? []).flatMap((member) => {
      const [holder, target] = [holderOf(graph, member), graph.declaredAt(member)];
      const naming = holder && types.get(idOf(holder));
      return naming && target ? { ...naming, file, site, home: member.file, target } : [];
    }),
  );
}

/** Only the names of the members that `holders` have in other files are worth an inference. */
function crossingFinder(
  { codebase, semantics, declaredAt }: Graph,
  file: string,
  holders: SymbolId[],
): (name: string) => boolean {
  const { membersOf } = semantics;
  if (semantics.holderOf && !membersOf) return () => true;
  const names = new Set<string | undefined>();
  const isOutside = (each: SymbolId): boolean => each.file !== file;
  if (membersOf)
    for (const each of holders.flatMap(membersOf).filter(isOutside)) names.add(declaredAt(each)?.member?.name);
  else
    for (const home of new Set(holders.filter(isOutside).map((each) => each.file)))
      codebase.parse(home)?.declared.forEach(({ member }) => names.add(member?.name));
  return (name) => names.has(name);
}

export function holderOf(graph: Graph, member: SymbolId): SymbolId | undefined {
  const holder = graph.declaredAt(member)?.member?.holder;
  if (holder === undefined) return undefined;
  return graph.semantics.holderOf ? graph.semantics.holderOf(member) : { file: member.file, symbol: holder };
}
