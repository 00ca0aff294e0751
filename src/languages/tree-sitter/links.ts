import { STRENGTH } from '../../coupling/balance';
import { seeThrough } from '../../graph/aliases';
import type { Link } from '../../graph/link';
import { type SymbolId, idOf } from '../../graph/symbol-id';
import { code } from '../../report/phrases';
import type { MemberSite, ReferenceSite } from './dialect';
import type { Crossing, Graph, Strength } from './semantics';

/** All the evidence that a file depends on other source files. */
export function findLinks(graph: Graph, file: string): Link[] {
  const { codebase, meanings, semantics } = graph;
  const parsed = codebase.roleOf(file) === 'source' ? codebase.parse(file) : undefined;
  if (!parsed) return [];
  const links: Link[] = [];
  const add = (site: ReferenceSite | MemberSite, to: SymbolId, details: Partial<Link>): void => {
    const target = to.file !== file && codebase.roleOf(to.file) === 'source' && graph.declaredAt(to);
    if (!target) return;
    const crossing = { file, site, home: to.file, target };
    const strength = semantics.weigh(crossing, acrossPackages(graph, crossing, strengthOfUse(graph, crossing)));
    if (strength) links.push({ from: { file, symbol: site.owner }, to, line: site.line, ...details, ...strength });
  };

  const { references, members } = parsed.uses();
  const importLines = new Map<string, number | undefined>();
  const holders: SymbolId[] = [];
  const ends = new Set<number | undefined>();
  for (const reference of references) {
    const named = meanings.of(file, reference);
    if (named.kind !== 'symbol') continue;
    const meaning = reference.usage === 'write' ? named : seeThrough(graph, named);
    const symbolOf = (each: typeof named): SymbolId => ({
      file: each.file,
      symbol: (each.member ?? each.declaration).name,
    });
    const importLine = reference.import?.line;
    add(reference, symbolOf(meaning), {
      reference,
      importLine,
      alias: meaning === named ? undefined : symbolOf(named),
    });
    const holder = { file: meaning.file, symbol: meaning.declaration.name };
    if (reference.usage !== 'extend') {
      if (!importLines.has(idOf(holder))) holders.push(holder);
      importLines.set(idOf(holder), importLine);
    }
    if (meaning.member) ends.add(reference.position);
  }
  // A call of a method counts where the file also names its type. One that is only handed an object has chosen nothing.
  const mayCross = crossingFinder(graph, file, holders);
  for (const [name, sites] of importLines.size > 0 ? members : []) {
    if (!mayCross(name)) continue;
    for (const site of sites.filter(({ usage, position }) => usage === 'call' && !ends.has(position)))
      for (const member of semantics.membersAt(file, site) ?? []) {
        const holder = holderOf(graph, member);
        if (holder && importLines.has(idOf(holder)))
          add(site, member, { importLine: importLines.get(idOf(holder)), typedMember: name });
      }
  }
  return [...links, ...(semantics.furtherLinksOf?.(file) ?? [])];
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

function strengthOfUse(graph: Graph, { site: { usage }, home, target }: Crossing): Strength {
  const name = code(target.name);
  const holder = holderOf(graph, { file: home, symbol: target.name });
  if (target.contract || (holder && graph.declaredAt(holder)?.contract))
    return { strength: STRENGTH.contract, seen: `uses the contract ${name}` };
  const functional = (verb: string): Strength => ({ strength: STRENGTH.functional, seen: `${verb} ${name}` });
  const model = (noun: string): Strength => ({ strength: STRENGTH.model, seen: `uses the ${noun} ${name}` });
  if (target.kind === 'enum') return model('enum');
  if (usage === 'type' || usage === 'compare' || target.kind === 'type') return model('type');
  if (target.kind === 'class')
    return functional(usage === 'extend' ? 'extends' : usage === 'value' ? 'passes on' : 'constructs');
  if (usage === 'call' && target.kind !== 'data') return functional('calls');
  if (target.kind === 'function' || target.kind === 'constructor') return functional('passes on');
  return usage === 'write' ? functional('shares the mutable state') : model('constant');
}

/** Another package's public surface is a declared way in, which makes any use weak. */
function acrossPackages({ codebase: { packages } }: Graph, { file, home }: Crossing, natural: Strength): Strength {
  const theirs = packages.of(home);
  return theirs === packages.of(file) || !theirs.workspace
    ? natural
    : { ...natural, strength: Math.min(natural.strength, STRENGTH.model), strengthWithin: natural.strength };
}
