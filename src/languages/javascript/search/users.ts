import { distinct } from '../../../collections';
import type { SymbolId } from '../../../graph/symbol-id';
import type { Mention, User } from '../../../graph/users';
import type { Declaration } from '../../../source/parsed-file';
import { mentions } from '../../../source/word-index';
import { CONVENTIONS } from '../conventions';
import type { Graph } from '../model';
import { findOpenSites } from './member-sites';
import { findMemberUsers } from './member-users';
import { findTemplateUsers } from './template-users';

export function memberNameIn({ rest }: Mention): string | undefined {
  return rest[0] === 'prototype' ? rest[1] : rest[0];
}

/** Whether a holder is handed on as a value, so that any of its members may be used elsewhere. */
export function handsOnWhole(mention: Mention): boolean {
  return mention.enclosing || (mention.rest.length === 0 && mention.reference.usage !== 'type');
}

/** The uses that names alone can tell, with no type checker: in one `test`, or else outside tests. */
export function findNamedUsers(graph: Graph, target: SymbolId, test?: string): User[] {
  const declaration = graph.declarationOf(target);
  if (!declaration) return [];
  const topLevel = { file: target.file, symbol: declaration.member?.holder ?? target.symbol };
  const around = test
    ? graph.mentionsIn(topLevel, (file) => file === test)
    : mentionsAround(graph, target, declaration);
  const viaThis = test ? [] : mentionsViaThis(graph, target, declaration);
  const known = new Set(viaThis.length > 0 ? around.map(({ reference }) => reference) : []);
  return [...around, ...viaThis.filter(({ reference }) => !known.has(reference))].flatMap((mention): User | [] => {
    const certainty = mention.enclosing
      ? certaintyThroughModule(graph, mention, target, declaration)
      : certaintyOf(mention, declaration);
    if (!certainty) return [];
    const { file, reference } = mention;
    const subclassConstructor = { file, symbol: `${reference.owner}.constructor` };
    const viaSuper =
      declaration.kind === 'constructor' && reference.usage === 'extend' && graph.declarationOf(subclassConstructor);
    if (viaSuper) return { file, occurrence: { ...reference, owner: viaSuper.name, line: viaSuper.line }, certainty };
    // In `api.get.cache.clear()` the call is not a call of `get`.
    const isUsedItself = mention.rest.length <= (declaration.member ? 1 : 0);
    return { file, occurrence: isUsedItself ? reference : { ...reference, argumentCount: undefined }, certainty };
  });
}

/** The references to a symbol or its holder, less those that cannot lead to the symbol. */
function mentionsAround(graph: Graph, target: SymbolId, { member, kind }: Declaration): Mention[] {
  if (!member) return graph.mentionsOf(target);
  const { codebase } = graph;
  const holder = { file: target.file, symbol: member.holder };
  if (member.style === 'literal' || kind === 'constructor') return graph.mentionsOf(holder);
  const spellsIt = (file: string): boolean => mentions(codebase.textOf(file), member.name);
  // A class's name leads to a member of its instances only through `prototype`.
  if (member.style === 'instance' && !codebase.mentioning('prototype').some(spellsIt)) return [];
  if (graph.exposuresOf(holder).some(({ part }) => part.length > 0)) return graph.mentionsOf(holder);
  return graph.mentionsIn(holder, (file) => codebase.roleOf(file) !== 'test' && spellsIt(file));
}

function mentionsViaThis({ codebase }: Graph, { file }: SymbolId, { member, kind }: Declaration): Mention[] {
  const word = kind === 'constructor' ? 'new this' : member?.name;
  const references = word === undefined ? [] : (codebase.parse(file)?.usesNaming(word).references ?? []);
  return references
    .filter(({ viaThis, path }) => viaThis && path[0] === member?.holder)
    .map((reference) => ({ file, reference, rest: reference.path.slice(1), enclosing: false }));
}

/** Whoever picks from a module by a computed name, or hands it on, may use anything in it. */
function certaintyThroughModule(
  { codebase: { packages } }: Graph,
  { file, reference: { usage } }: Mention,
  target: SymbolId,
  { member, kind }: Declaration,
): 'probable' | undefined {
  if (member || kind === 'type') return undefined;
  // A whole package is too much to make a caller of each of its exports.
  const isHandedOn = usage === 'value' && packages.of(file) === packages.of(target.file);
  return usage === 'index' || isHandedOn ? 'probable' : undefined;
}

/** `this.name` inside a class or object is no use of that class or object. */
export const isSelfMention = ({ reference: { viaThis, owner } }: Mention, holder: string): boolean =>
  viaThis && (owner === holder || owner.startsWith(`${holder}.`));

function certaintyOf(mention: Mention, { name, member, kind }: Declaration): User['certainty'] | undefined {
  const { usage, viaThis } = mention.reference;
  if (!member) return isSelfMention(mention, name) ? undefined : 'named';
  if (kind === 'constructor')
    return mention.rest.length === 0 && ['construct', 'extend', 'render'].includes(usage) ? 'named' : undefined;
  if (memberNameIn(mention) === member.name)
    return member.style !== 'instance' || viaThis || mention.rest[0] === 'prototype' ? 'named' : undefined;
  // The types in a namespace are no part of its value.
  if (member.style !== 'literal' || kind === 'type' || !handsOnWhole(mention)) return undefined;
  return usage === 'index' || kind !== 'function' ? 'indirect' : undefined;
}

const IMPLICIT_USERS = CONVENTIONS.flatMap(({ implicitUsers }) => implicitUsers ?? []);

export const findImplicitUsers = (graph: Graph, target: SymbolId): User[] =>
  IMPLICIT_USERS.flatMap((find) => find(graph, target));

/** Every use of a symbol outside test files. */
export function findUsers(graph: Graph, target: SymbolId, thorough: boolean): User[] {
  const unasked = findImplicitUsers(graph, target).filter(({ file }) => graph.codebase.roleOf(file) !== 'test');
  return [
    ...findNamedUsers(graph, target),
    ...findMemberUsers(graph, target, findOpenSites(graph, target), thorough),
    ...findTemplateUsers(graph, target),
    ...unasked,
  ];
}

/** The uses of a symbol in a test file. */
export const findUsersInTest = (graph: Graph, target: SymbolId, test: string): User[] => [
  ...findNamedUsers(graph, target, test),
  ...findMemberUsers(graph, target, findOpenSites(graph, target, test), false),
];

/** The files that spell a member's name, or that import a top-level symbol or the class of a constructor. */
export function findFilesNaming(graph: Graph, target: SymbolId): string[] {
  const { member, kind } = graph.declarationOf(target) ?? {};
  if (member && kind !== 'constructor') return graph.codebase.allMentioning(member.name);
  const exposures = graph.exposuresOf({ file: target.file, symbol: member?.holder ?? target.symbol });
  return distinct([target.file, ...exposures.flatMap(({ importers }) => importers.map(({ from }) => from))]);
}
