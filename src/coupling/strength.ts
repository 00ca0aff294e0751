import { groupBy } from '../collections';
import type { Graph } from '../graph/graph';
import type { Meaning } from '../source/meanings';
import { code } from '../report/phrases';
import type { Declaration, Reference } from '../source/parsed-file';
import { STRENGTH } from './balance';
import { type Strength, strengthAcross } from './crossings';
import { findHiddenAccesses } from './hidden-access';
import type { Link } from './link';

type Found = Extract<Meaning, { kind: 'symbol' }>;

const VERBS: Partial<Record<Reference['usage'], string>> = {
  call: 'calls',
  construct: 'constructs',
  render: 'renders',
  extend: 'extends',
};
export const MUTATORS = /^(?:push|pop|shift|unshift|splice|set|add|delete|clear)$/;
const LOOKUPS = /^(?:has|get|includes|test|keys|values|entries|forEach|map|filter|find|some|every|indexOf|join)$/;

/** All the evidence that a file depends on other source files. */
export function findLinks(graph: Graph, file: string): Link[] {
  const parsed = graph.codebase.roleOf(file) === 'source' ? graph.codebase.parse(file) : undefined;
  if (!parsed) return [];
  const links: Link[] = [];
  const { references, members } = parsed.uses();
  const accesses = groupBy(
    [...members].flatMap(([name, uses]) => uses.map((use) => ({ name, use }))),
    ({ use }) => use.receiver,
  );

  for (const reference of references) {
    if (!reference.import) continue;
    const { specifier } = reference.import;
    for (const meaning of symbolsMeant(graph, file, reference)) {
      if (meaning.file === file || graph.codebase.roleOf(meaning.file) !== 'source') continue;
      const add = (owner: string, line: number, target: Declaration, natural: Strength): void => {
        const strength = strengthAcross(graph, { file, specifier, home: meaning.file, target }, natural);
        links.push({
          from: { file, symbol: owner },
          to: { file: meaning.file, symbol: target.name },
          line,
          importLine: reference.import?.line,
          ...strength,
        });
      };
      add(reference.owner, reference.line, meaning.member ?? meaning.declaration, strengthOfUse(reference, meaning));
      // `store: Store` is only a type, but `store.save()` then calls the class's own code.
      for (const { name, use } of reference.annotates === undefined ? [] : (accesses.get(reference.annotates) ?? [])) {
        const member = graph.declarationOf({ file: meaning.file, symbol: `${meaning.declaration.name}.${name}` });
        if (member?.member?.style !== 'instance' || meaning.declaration.contract) continue;
        if (use.usage === 'call')
          add(use.owner, use.line, member, { strength: STRENGTH.functional, seen: `calls ${code(member.name)}` });
      }
    }
  }
  return [...links, ...findHiddenAccesses(graph, file, links)];
}

/** A module that is used as a whole stands for its default export if it is loaded lazily, and else for all. */
function symbolsMeant(graph: Graph, file: string, reference: Reference): Found[] {
  const meaning = graph.meanings.of(file, reference);
  if (meaning.kind !== 'module') return meaning.kind === 'symbol' ? [meaning] : [];
  const names = graph.meanings.exportedNames(meaning.file);
  const wanted = reference.import?.kind === 'lazy' && names.includes('default') ? ['default'] : names;
  return wanted.map((name) => graph.meanings.ofExport(meaning.file, [name])).filter((each) => each.kind === 'symbol');
}

function strengthOfUse({ usage }: Reference, { declaration, member, rest }: Found): Strength {
  const target = member ?? declaration;
  const name = code(target.name);
  const isCode = target.kind === 'function' || target.kind === 'class';
  if (usage === 'write' && ((isCode && member) || (declaration.kind === 'class' && rest[0] === 'prototype')))
    return {
      strength: STRENGTH.intrusive,
      seen: `overwrites ${code([target.name, ...rest].join('.'))}`,
      intrusion: 'patch',
    };
  if (target.contract) return { strength: STRENGTH.contract, seen: `uses the contract ${name}` };
  if (usage === 'type' || usage === 'compare' || target.kind === 'type')
    return { strength: STRENGTH.model, seen: `uses the type ${name}` };
  const mutates = usage === 'write' || (usage === 'call' && MUTATORS.test(rest.at(-1) ?? '') && !isCode);
  if (mutates || target.kind === 'variable')
    return { strength: STRENGTH.functional, seen: `shares the mutable state ${name}` };
  const verb = VERBS[usage];
  if (isCode) return { strength: STRENGTH.functional, seen: `${verb ?? 'passes on'} ${name}` };
  const readsData = rest.length > 0 && (target.kind !== 'computed' || LOOKUPS.test(rest.at(-1) ?? ''));
  if (verb && !readsData)
    return { strength: STRENGTH.functional, seen: `${verb} ${code([target.name, ...rest].join('.'))}` };
  return { strength: STRENGTH.model, seen: `uses the ${target.kind === 'enum' ? 'enum' : 'constant'} ${name}` };
}
