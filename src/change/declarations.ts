import { groupBy, memoizeWeakly } from '../collections';
import type { Graph } from '../graph/graph';
import type { SymbolId } from '../graph/symbol-id';
import type { ChangeKind } from '../report/report';
import type { Signature } from '../source/behaviour';
import { type Declaration, MODULE, type ParsedFile } from '../source/parsed-file';
import type { Sides, SymbolChange, FilePair } from './model';

const membersByHolder = memoizeWeakly((parsed: ParsedFile) => {
  // A member with no text of its own, such as a parameter property, changes with the one that declares it.
  const written = [...parsed.outline.declarations.values()].filter(
    ({ name, member }) => !member || parsed.textOf(name) !== '',
  );
  return groupBy(written, (each) => holderIn(parsed, each));
});

/** A member whose holder stands in another file is, in its own, a declaration like any other. */
const holderIn = ({ outline }: ParsedFile, { member }: Declaration): string | undefined =>
  member && outline.declarations.has(member.holder) ? member.holder : undefined;

/** The members of a holder, or with no holder the file's top-level declarations. */
export function declarationsIn({ codebase }: Graph, file: string | undefined, holder?: string): Declaration[] {
  const parsed = file === undefined ? undefined : codebase.parse(file);
  return (parsed && membersByHolder(parsed).get(holder)) ?? [];
}

/** The changes between two versions of a file, going by the names of its declarations. */
export function compareDeclarations(sides: Sides, { before, after }: FilePair): SymbolChange[] {
  const changes = compareByName(sides, { file: before }, { file: after });
  // Top-level statements are one symbol that every file has, so it is edited rather than added or removed.
  return changes.map((change) => {
    const isModule = (change.before ?? change.after)?.symbol === MODULE;
    if (!isModule || before === undefined || after === undefined || change.kind === 'moved') return change;
    return { kind: 'body', before: { file: before, symbol: MODULE }, after: { file: after, symbol: MODULE } };
  });
}

interface Scope {
  file?: string;
  holder?: string;
}

function compareByName(sides: Sides, then: Scope, now: Scope): SymbolChange[] {
  const was = declarationsIn(sides.base, then.file, then.holder);
  const is = declarationsIn(sides.head, now.file, now.holder);
  if (was.length + is.length === 0) return [];
  const idIn = ({ file = '' }: Scope, { name }: Declaration): SymbolId => ({ file, symbol: name });
  // Most edits leave the same names in the same order, which then need no tables.
  if (then.holder === undefined && was.length === is.length && was.every(({ name }, at) => name === is[at]?.name))
    return is.flatMap((each) => compareSymbol(sides, idIn(then, each), idIn(now, each)));
  const index = (declarations: Declaration[], scope: Scope): Map<string, SymbolId> => {
    const byName = new Map<string, SymbolId>();
    for (const each of declarations)
      byName.set(scope.holder === undefined ? each.name : (each.member?.name ?? each.name), idIn(scope, each));
    return byName;
  };
  const [old, current] = [index(was, then), index(is, now)];
  const hasUnwritten = (graph: Graph, { file = '', holder }: Scope, name: string): boolean =>
    holder !== undefined && graph.declarationOf({ file, symbol: `${holder}.${name}` }) !== undefined;
  const changes: SymbolChange[] = [];
  for (const [name, after] of current) {
    const before = old.get(name);
    if (before) changes.push(...compareSymbol(sides, before, after));
    else if (!hasUnwritten(sides.base, then, name)) changes.push({ kind: 'added', after });
  }
  for (const [name, before] of old)
    if (!current.has(name) && !hasUnwritten(sides.head, now, name)) changes.push({ kind: 'removed', before });
  return changes;
}

/** The changes to one declaration and its members. A holder that moved stands for the members that moved with it. */
export function compareSymbol(sides: Sides, before: SymbolId, after: SymbolId): SymbolChange[] {
  const [parsed, declaration] = [sides.head.codebase.parse(after.file), sides.head.declarationOf(after)];
  const isMember = parsed && declaration && holderIn(parsed, declaration) !== undefined;
  const kind = editOf(sides, before, after) ?? (before.file !== after.file && !isMember ? 'moved' : undefined);
  const members = isMember
    ? []
    : compareByName(sides, { file: before.file, holder: before.symbol }, { file: after.file, holder: after.symbol });
  return kind ? [{ kind, before, after }, ...members] : members;
}

function editOf({ base, head }: Sides, before: SymbolId, after: SymbolId): ChangeKind | undefined {
  const [old, current] = [base.codebase.parse(before.file), head.codebase.parse(after.file)];
  if (!old || !current) return undefined;
  if (before.file === after.file && !isExported(head, after) && isExported(base, before)) return 'signature';
  if (old.textOf(before.symbol) === current.textOf(after.symbol)) return undefined;
  const [then, now] = [old.shapeOf(before.symbol), current.shapeOf(after.symbol)];
  if (then.whole === now.whole) return undefined;
  if (then.signature !== now.signature) return 'signature';
  const [was, is] = [old.behaviourOf(before.symbol).signature, current.behaviourOf(after.symbol).signature];
  return was && is && isReordered(was, is) ? 'signature' : 'body';
}

/** Whether a named parameter stands at another place than before. */
export function isReordered(then: Signature, now: Signature): boolean {
  return then.parameters.some(({ name }, index) => {
    const place = name === '' ? -1 : now.parameters.findIndex((each) => each.name === name);
    return place >= 0 && place !== index;
  });
}

export function isExported({ codebase }: Graph, { file, symbol }: SymbolId): boolean {
  const parsed = codebase.parse(file);
  const namesake = parsed?.outline.exports.get(symbol);
  if (namesake && !namesake.import && namesake.path[0] === symbol) return true;
  return parsed !== undefined && exportedNames(parsed).has(symbol);
}

const exportedNames = memoizeWeakly(
  ({ outline }: ParsedFile) =>
    new Set([...outline.exports.values()].flatMap((target) => (target.import ? [] : target.path[0]))),
);
