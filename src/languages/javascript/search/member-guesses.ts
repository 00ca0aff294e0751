// What names alone say about an access whose receiver has no known type.
import { stemOf } from '../../../git/paths';
import type { SymbolId } from '../../../graph/symbol-id';
import type { Declaration, MemberUse } from '../../../source/parsed-file';
import { mentions } from '../../../source/word-index';
import type { Graph } from '../model';
import { hasForeignBase } from './ancestors';

const MODIFIERS = '(?:(?:public|protected|private|static|readonly|abstract|override|declare|async|get|set) +)*';

const lastWordOf = (name: string): string => name.replace(/^.*(?=[A-Z])/, '').toLowerCase();
const plainName = ({ receiver = '' }: MemberUse): string => receiver.replace(/^[_#$]+|Ref$/g, '');

/** `store`, `userStore` or `this._store` for a holder `Store`. */
export function isNamedAfter(use: MemberUse, { file, symbol }: SymbolId): boolean {
  const holder = (symbol === 'default' || symbol === 'proto' ? stemOf(file) : symbol).toLowerCase();
  return plainName(use).toLowerCase() === holder || lastWordOf(plainName(use)) === holder;
}

/** Whether the member's name is declared by nothing but itself and what it overrides, so that any access means it. */
export function isOnlyOfItsName(graph: Graph, target: SymbolId, { member }: Declaration): boolean {
  const { codebase } = graph;
  if (!member || !/^\w+$/.test(member.name) || codebase.project.types.isStandardMember(member.name)) return false;
  const declarationsIn = (file: string): Declaration[] =>
    [...(codebase.parse(file)?.outline.declarations.values() ?? [])].filter(
      (each) => each.member?.name === member.name,
    );
  if (declarationsIn(target.file).length !== 1) return false;
  const ancestors = graph.ancestorsOf({ file: target.file, symbol: member.holder });
  // A base from a package may declare it too, and then all of that base's heirs have it.
  if (hasForeignBase(graph, { file: target.file, symbol: member.holder })) return false;
  const family = new Set([target, ...ancestors].map(({ file }) => file));
  const declaresIt = new RegExp(`(?:^|[{,;])[ \\t]*${MODIFIERS}\\*?${member.name}[?!]? *(?:[(<:]|= )`, 'm');
  return codebase
    .mentioning(member.name)
    .every((file) => family.has(file) || !graph.isReported(file) || !declaresIt.test(codebase.textOf(file)));
}

/** A namesake counts only if something else points to the holder, and nothing away from it. */
export function isLikelyUse(graph: Graph, file: string, use: MemberUse, target: SymbolId): boolean {
  const { member, kind } = graph.declarationOf(target) ?? {};
  if (!member || use.receiver === 'super' || use.receiver === 'this') return false;
  if (isFromPackage(graph, file, use, member.holder)) return false;
  if (isNamedAfter(use, { file: target.file, symbol: member.holder })) return true;
  if (member.style !== 'instance' || kind !== 'function' || use.usage === 'write') return false;
  // The class's own file always names it, and the result of an unknown call is mostly a package's.
  const mayHoldOne = file !== target.file && use.receiver !== undefined;
  const hints = [
    !graph.codebase.project.types.isStandardMember(member.name),
    mayHoldOne && mentions(graph.codebase.textOf(file), member.holder),
    plainName(use) === lastWordOf(member.holder),
  ];
  return hints.filter(Boolean).length >= 2;
}

/** Whether the receiver is typed or made by a third-party package. */
function isFromPackage(graph: Graph, file: string, { receiver }: MemberUse, holder: string): boolean {
  if (receiver === undefined) return false;
  const references = graph.codebase.parse(file)?.usesNaming(receiver).references ?? [];
  const sources = references.filter(({ annotates, owner }) => annotates === receiver || owner === receiver);
  return (
    sources.some((each) => graph.meanings.of(file, each).kind === 'package') &&
    !sources.some(({ path }) => path.includes(holder))
  );
}
