import { groupBy } from '../collections';
import { foldersUpFrom, isWithin, folderOf, nameOf } from '../git/paths';
import type { Graph } from '../graph/graph';
import type { Meaning } from '../source/meanings';
import { code } from '../report/phrases';
import type { Declaration, Reference } from '../source/parsed-file';
import { STRENGTH } from './balance';
import { findHiddenAccesses } from './hidden-access';
import type { Link } from './link';

type Found = Extract<Meaning, { kind: 'symbol' }>;
type Strength = Pick<Link, 'strength' | 'seen' | 'intrusion'>;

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
  const accesses = groupBy(
    [...members].flatMap(([name, uses]) => uses.map((use) => ({ name, use }))),
    ({ use }) => use.receiver,
  );

  for (const reference of references) {
    if (!reference.import) continue;
    for (const meaning of symbolsMeant(graph, file, reference)) {
      if (meaning.file === file || graph.codebase.roleOf(meaning.file) !== 'source') continue;
      const add = (owner: string, line: number, target: Declaration, natural: Strength): void => {
        const strength = acrossBoundaries(graph, file, reference, meaning, target, natural);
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

/** A declared way in makes any use weak, and a way round one makes any use intrusive. */
function acrossBoundaries(
  graph: Graph,
  file: string,
  reference: Reference,
  meaning: Found,
  target: Declaration,
  natural: Strength,
): Strength {
  const { packages, project } = graph.codebase;
  const resolution = project.resolve(file, reference.import?.specifier ?? '');
  const imported = resolution.kind === 'file' ? resolution.path : meaning.file;
  if (natural.intrusion) return natural;
  const theirs = packages.of(imported);
  if (theirs !== packages.of(file) && theirs.workspace) {
    const name = code(theirs.name ?? theirs.folder);
    const isEntry = reference.import?.specifier === theirs.name || project.entriesOf(imported).length > 0;
    if (isEntry && target.visibility === 'internal' && !target.member && natural.strength > STRENGTH.model)
      return {
        strength: STRENGTH.intrusive,
        seen: `${natural.seen}, which ${name} marks as internal`,
        intrusion: 'hidden-member',
      };
    if (isEntry)
      return {
        strength: Math.min(natural.strength, STRENGTH.model),
        seen: `${natural.seen} through the entry point of ${name}`,
      };
    if (project.entryFiles(theirs.folder).length > 0)
      return {
        strength: STRENGTH.intrusive,
        seen: `${natural.seen} past the entry points of ${name}`,
        intrusion: 'entry-point',
      };
  }
  // As in Go, `a/internal/` is for the code under `a/` alone.
  const internal = foldersUpFrom(folderOf(imported)).find(
    (folder) => /^_?internals?$/.test(nameOf(folder)) && !isWithin(folderOf(folder), file),
  );
  if (internal !== undefined)
    return {
      strength: STRENGTH.intrusive,
      seen: `${natural.seen} inside ${code(`${internal}/`)}`,
      intrusion: 'internal-folder',
    };
  // A local module that hands on another package's export has come in by that package's way.
  const home = packages.of(meaning.file);
  return home !== theirs && home !== packages.of(file) && home.workspace
    ? { ...natural, strength: Math.min(natural.strength, STRENGTH.model) }
    : natural;
}
