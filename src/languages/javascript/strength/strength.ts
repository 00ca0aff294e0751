import { groupBy } from '../../../collections';
import type { Crossing, Crossings, Naming, Reading } from '../../../graph/link';
import type { SymbolId } from '../../../graph/symbol-id';
import type { Mention } from '../../../graph/users';
import { code } from '../../../report/phrases';
import type { Declaration, Occurrence, Reference } from '../../../source/parsed-file';
import type { Graph } from '../model';
import { asHidden, wayInto } from './crossings';
import { findHiddenAccesses } from './hidden-access';
import { isOfferedService, isWiring } from './injection';

const MUTATORS = /^(?:push|pop|shift|unshift|splice|set|add|delete|clear)$/;
const LOOKUPS = /^(?:has|get|includes|test|keys|values|entries|forEach|map|filter|find|some|every|indexOf|join)$/;

export const openCrossings = (graph: Graph): Crossings => ({
  namesTakenBy(reference, module) {
    const names = graph.meanings.exportedNames(module);
    return reference.import?.kind === 'lazy' && names.includes('default') ? ['default'] : names;
  },
  typedCallsIn: (file, named) => findTypedCalls(graph, file, named),
  read: (crossing, natural) => asHidden(graph, crossing, asWired(graph, crossing, asUsed(graph, crossing, natural))),
  wayInto: (crossing) => wayInto(graph, crossing),
  intrusionsIn: (file) => findHiddenAccesses(graph, file),
});

/** `store: Store` is only a type, but `store.save()` then calls the class's own code. */
function findTypedCalls(graph: Graph, file: string, named: Naming[]): Crossing[] {
  const members = [...(graph.codebase.parse(file)?.uses().members ?? [])];
  const callsOn = groupBy(
    members.flatMap(([name, uses]) => uses.flatMap((site) => (site.usage === 'call' ? { name, site } : []))),
    ({ site }) => site.receiver,
  );
  return named.flatMap(({ reference, meaning }) => {
    const calls =
      reference.annotates === undefined || meaning.declaration.contract ? [] : callsOn.get(reference.annotates);
    return (calls ?? []).flatMap(({ name, site }) => {
      const target = graph.declarationOf({ file: meaning.file, symbol: `${meaning.declaration.name}.${name}` });
      const isMeant = target?.member?.style === 'instance' && isInScope(graph, file, reference, site);
      return isMeant ? { file, site, home: meaning.file, target, reference, meaning } : [];
    });
  });
}

/** A service that is offered for injection is its module's way in, as an entry point is a package's. */
function asWired(graph: Graph, { file, reference, meaning }: Crossing, natural: Reading): Reading {
  const { name } = meaning.declaration;
  if (natural.level !== 'functional') return natural;
  if (isWiring(graph, file, reference)) return { level: 'model', seen: `names ${code(name)} in a decorator` };
  const isInjected = reference.usage === 'type' || reference.usage === 'value';
  return isInjected && isOfferedService(graph, { file: meaning.file, symbol: name })
    ? { level: 'model', seen: `${natural.seen}, which is offered for injection` }
    : natural;
}

/** Whether a name that a reference annotates can be the one at a use: a parameter of one function says nothing of another's. */
function isInScope(graph: Graph, file: string, { owner, annotates }: Reference, use: Occurrence): boolean {
  if (owner === use.owner || owner === annotates) return true;
  const holder = graph.declarationOf({ file, symbol: owner })?.member?.holder;
  const isField = owner === `${holder}.${annotates}` || owner === `${holder}.constructor`;
  return isField && graph.declarationOf({ file, symbol: use.owner })?.member?.holder === holder;
}

/** What is done with a variable, an object or a computed value says whether it is data or code. */
function asUsed(graph: Graph, { site, reference, target, meaning }: Crossing, natural: Reading): Reading {
  const [{ usage, elementUsage }, { file, member, rest }] = [reference, meaning];
  if (site !== reference) return natural;
  const nameWith = (tail: string[]): string =>
    target.name === 'default' && tail.length === 0 ? 'the default export' : code([target.name, ...tail].join('.'));
  const name = nameWith([]);
  const isCode = target.kind === 'function' || target.kind === 'class';
  if (usage === 'write' && isCode && (member || rest.length === 0 || rest[0] === 'prototype'))
    return { level: 'intrusive', seen: `overwrites ${nameWith(rest)}`, intrusion: 'patch' };
  if (target.contract || usage === 'type' || usage === 'compare' || target.kind === 'type') return natural;
  const mutates =
    usage === 'write' || elementUsage === 'write' || (usage === 'call' && MUTATORS.test(rest.at(-1) ?? '') && !isCode);
  if (!mutates && target.kind === 'variable' && isSetOnce(graph, { file, symbol: target.name }))
    return usage === 'call' ? natural : { level: 'model', seen: `reads ${name}, which start-up sets once` };
  if (mutates || target.kind === 'variable') return { level: 'functional', seen: `shares the mutable state ${name}` };
  if (elementUsage === 'call' && target.kind === 'object' && holdsFunctions(graph, file, target))
    return { level: 'functional', seen: `calls a function of ${name}` };
  if (isCode || rest.length === 0 || natural.level !== 'functional') return natural;
  const isLookup = LOOKUPS.test(rest.at(-1) ?? '') && !isInstanceOfOurs(graph, file, target);
  return target.kind === 'computed' && !isLookup
    ? { ...natural, seen: natural.seen.replace(name, () => nameWith(rest)) }
    : { level: 'model', seen: `uses the constant ${name}` };
}

const STARTS_UP = /^(?:<module>|main|init|setup|configure|start|boot|load|connect)/i;

/** Whether one statement of its own file assigns to a variable, in code that runs as the program starts. */
function isSetOnce(graph: Graph, variable: SymbolId): boolean {
  const [only, ...others] = graph.mentionsOf(variable).filter((mention) => isWrite(graph, variable, mention));
  return (
    only?.file === variable.file &&
    others.length === 0 &&
    only.rest.length === 0 &&
    STARTS_UP.test(only.reference.owner.split('.').at(-1) ?? '')
  );
}

const holdsFunctions = ({ codebase }: Graph, file: string, { name }: Declaration): boolean =>
  [...(codebase.parse(file)?.outline.declarations.values() ?? [])].some(
    ({ member, kind }) => member?.holder === name && kind === 'function',
  );

/** `orders.find()` reads data if `orders` is a list, but runs code if it is a `new Orders()`. */
function isInstanceOfOurs(graph: Graph, file: string, { name }: Declaration): boolean {
  const parsed = graph.codebase.parse(file);
  if (!parsed || !/^[^=]*=\s*new\s+(?!(?:Weak)?(?:Map|Set)\b)/.test(parsed.textOf(name))) return false;
  return parsed
    .uses()
    .references.some(
      (each) => each.owner === name && each.usage === 'construct' && graph.meanings.of(file, each).kind === 'symbol',
    );
}

/** `api.delete()` changes nothing in `api`, so a method counts only on what is plainly a collection. */
export function isWrite(graph: Graph, target: SymbolId, { reference, rest }: Mention): boolean {
  if (reference.usage === 'write') return true;
  if (reference.usage !== 'call' || !MUTATORS.test(rest.at(-1) ?? '')) return false;
  const text = graph.codebase.parse(target.file)?.textOf(target.symbol) ?? '';
  return graph.declarationOf(target)?.kind === 'data' || /=\s*(?:new (?:Weak)?(?:Map|Set)\b|\[)/.test(text);
}
