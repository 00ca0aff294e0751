import { declarationsIn } from '../../../change/declarations';
import { groupBy } from '../../../collections';
import { STRENGTH } from '../../../coupling/balance';
import { seeThrough } from '../../../graph/aliases';
import type { Link } from '../../../graph/link';
import type { SymbolId } from '../../../graph/symbol-id';
import type { Mention } from '../../../graph/users';
import { code } from '../../../report/phrases';
import type { Meaning } from '../../../source/meanings';
import type { Declaration, Occurrence, Reference } from '../../../source/parsed-file';
import type { Graph } from '../model';
import { type Strength, strengthAcross } from './crossings';
import { findHiddenAccesses } from './hidden-access';
import { isOfferedService, isWiring } from './injection';

type Found = Extract<Meaning, { kind: 'symbol' }>;

const VERBS: Partial<Record<Reference['usage'], string>> = {
  call: 'calls',
  construct: 'constructs',
  render: 'renders',
  extend: 'extends',
};
const MUTATORS = /^(?:push|pop|shift|unshift|splice|set|add|delete|clear)$/;
const LOOKUPS = /^(?:has|get|includes|test|keys|values|entries|forEach|map|filter|find|some|every|indexOf|join)$/;

/** All the evidence that a file depends on other source files. */
export function findLinks(graph: Graph, file: string): Link[] {
  const parsed = graph.codebase.roleOf(file) === 'source' ? graph.codebase.parse(file) : undefined;
  if (!parsed) return [];
  const links: Link[] = [];
  const { references, members } = parsed.uses();
  const callsOn = groupBy(
    [...members].flatMap(([name, uses]) => uses.flatMap((use) => (use.usage === 'call' ? { name, use } : []))),
    ({ use }) => use.receiver,
  );

  for (const reference of references) {
    if (!reference.import) continue;
    const { specifier } = reference.import;
    for (const named of symbolsMeant(graph, file, reference)) {
      // To assign to an alias leaves what it stood for alone.
      const meaning = reference.usage === 'write' ? named : seeThrough(graph, named);
      if (meaning.file === file || graph.codebase.roleOf(meaning.file) !== 'source') continue;
      const add = (owner: string, line: number, target: Declaration, natural: Strength, typedMember?: string): void => {
        const crossing = { file, specifier, home: meaning.file, target };
        const strength = strengthAcross(graph, crossing, asWired(graph, file, reference, meaning, natural));
        links.push({
          from: { file, symbol: owner },
          to: { file: meaning.file, symbol: target.name },
          alias: meaning === named ? undefined : { file: named.file, symbol: (named.member ?? named.declaration).name },
          reference: typedMember === undefined ? reference : undefined,
          line,
          importLine: reference.import?.line,
          typedMember,
          ...strength,
        });
      };
      add(
        reference.owner,
        reference.line,
        meaning.member ?? meaning.declaration,
        strengthOfUse(graph, reference, meaning),
      );
      if (reference.annotates === undefined || meaning.declaration.contract) continue;
      // `store: Store` is only a type, but `store.save()` then calls the class's own code.
      for (const { name, use } of callsOn.get(reference.annotates) ?? []) {
        const member = graph.declarationOf({ file: meaning.file, symbol: `${meaning.declaration.name}.${name}` });
        if (member?.member?.style !== 'instance' || !isInScope(graph, file, reference, use)) continue;
        add(use.owner, use.line, member, { strength: STRENGTH.functional, seen: `calls ${code(member.name)}` }, name);
      }
    }
  }
  return [...links, ...findHiddenAccesses(graph, file, links)];
}

/** A service that is offered for injection is its module's way in, as an entry point is a package's. */
function asWired(graph: Graph, file: string, reference: Reference, meaning: Found, natural: Strength): Strength {
  const { name } = meaning.declaration;
  if (natural.strength !== STRENGTH.functional) return natural;
  if (isWiring(graph, file, reference)) return { strength: STRENGTH.model, seen: `names ${code(name)} in a decorator` };
  const isInjected = reference.usage === 'type' || reference.usage === 'value';
  return isInjected && isOfferedService(graph, { file: meaning.file, symbol: name })
    ? { strength: STRENGTH.model, seen: `${natural.seen}, which is offered for injection` }
    : natural;
}

/** Whether a name that a reference annotates can be the one at a use: a parameter of one function says nothing of another's. */
function isInScope(graph: Graph, file: string, { owner, annotates }: Reference, use: Occurrence): boolean {
  if (owner === use.owner || owner === annotates) return true;
  const holder = graph.declarationOf({ file, symbol: owner })?.member?.holder;
  const isField = owner === `${holder}.${annotates}` || owner === `${holder}.constructor`;
  return isField && graph.declarationOf({ file, symbol: use.owner })?.member?.holder === holder;
}

/** A module that is used as a whole stands for its default export if it is loaded lazily, and else for all. */
function symbolsMeant(graph: Graph, file: string, reference: Reference): Found[] {
  const meaning = graph.meanings.of(file, reference);
  if (meaning.kind !== 'module') return meaning.kind === 'symbol' ? [meaning] : [];
  const names = graph.meanings.exportedNames(meaning.file);
  const wanted = reference.import?.kind === 'lazy' && names.includes('default') ? ['default'] : names;
  return wanted.map((name) => graph.meanings.ofExport(meaning.file, [name])).filter((each) => each.kind === 'symbol');
}

function strengthOfUse(
  graph: Graph,
  { usage, elementUsage }: Reference,
  { file, declaration, member, rest }: Found,
): Strength {
  const target = member ?? declaration;
  const nameWith = (tail: string[]): string =>
    target.name === 'default' && tail.length === 0 ? 'the default export' : code([target.name, ...tail].join('.'));
  const name = nameWith([]);
  const isCode = target.kind === 'function' || target.kind === 'class';
  if (usage === 'write' && isCode && (member || rest.length === 0 || rest[0] === 'prototype'))
    return {
      strength: STRENGTH.intrusive,
      seen: `overwrites ${nameWith(rest)}`,
      intrusion: 'patch',
    };
  if (target.contract) return { strength: STRENGTH.contract, seen: `uses the contract ${name}` };
  if (usage === 'type' || usage === 'compare' || target.kind === 'type')
    return { strength: STRENGTH.model, seen: `uses the type ${name}` };
  const mutates =
    usage === 'write' || elementUsage === 'write' || (usage === 'call' && MUTATORS.test(rest.at(-1) ?? '') && !isCode);
  if (mutates || target.kind === 'variable')
    return { strength: STRENGTH.functional, seen: `shares the mutable state ${name}` };
  if (elementUsage === 'call' && target.kind === 'object' && holdsFunctions(graph, file, target))
    return { strength: STRENGTH.functional, seen: `calls a function of ${name}` };
  const verb = VERBS[usage];
  if (isCode) return { strength: STRENGTH.functional, seen: `${verb ?? 'passes on'} ${name}` };
  const isLookup = (): boolean => LOOKUPS.test(rest.at(-1) ?? '') && !isInstanceOfOurs(graph, file, target);
  if (verb && (rest.length === 0 || (target.kind === 'computed' && !isLookup())))
    return { strength: STRENGTH.functional, seen: `${verb} ${nameWith(rest)}` };
  return { strength: STRENGTH.model, seen: `uses the ${target.kind === 'enum' ? 'enum' : 'constant'} ${name}` };
}

const holdsFunctions = (graph: Graph, file: string, { name }: Declaration): boolean =>
  declarationsIn(graph, file, name).some(({ kind }) => kind === 'function');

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
