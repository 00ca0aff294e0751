import { memoize } from '../../../collections';
import type { SymbolId } from '../../../graph/symbol-id';
import type { MemberMatch } from '../model';
import ts from '../syntax/compiler';
import type { Declared } from '../syntax/declarations';
import { pathOf } from '../syntax/source';
import { type Access, type Oracle, accessAt, borrowedBy, declares } from './access';

/** One site is asked about for each namesake, and one member for each site. */
export function remembering(oracle: Oracle) {
  const byName = <Answer>(ask: (access: Access) => Answer, otherwise: Answer) =>
    memoize((name: ts.Node) => {
      const access = accessAt(name);
      return access ? ask(access) : otherwise;
    });
  return {
    declarationsAt: byName((access) => oracle.declarationsAt(access), 'unknown'),
    classesAt: byName((access) => oracle.classesAt(access), undefined),
    lineageOf: memoize((container: ts.ClassLikeDeclaration) => oracle.lineageOf(container)),
    inherited: memoize((member: Declared) =>
      memoize((container: NonNullable<Declared['container']>) => oracle.inherited(container, member)),
    ),
  };
}

type Answers = ReturnType<typeof remembering>;

/** How the access at `name` relates to a member; `undefined` if the oracle cannot tell. */
export function matchMember(
  oracle: Answers,
  name: ts.Node,
  member: Declared,
  holder: Declared,
): MemberMatch | undefined {
  const found = oracle.declarationsAt(name);
  if (found === undefined || found === 'unknown') return isOnSibling(oracle, name, holder) ? 'other' : found;
  const isMember = (node: ts.Node): boolean => declares(member, holder, node);
  if (found.some(isMember)) return 'exact';
  if (found.length === 0) return 'other';

  const lent = found.flatMap((node) => borrowedBy(node) ?? []).map((key) => oracle.declarationsAt(key));
  if (lent.some((nodes) => Array.isArray(nodes) && nodes.some(isMember))) return 'related';

  const bases = holder.container && holder.derived ? oracle.inherited(member)(holder.container) : [];
  if (!bases) return undefined;
  const base = found.find((node) => bases.includes(node));
  if (base) return isOnSibling(oracle, name, holder) ? 'other' : { through: holderOf(base) };
  // An abstract member has no body: whoever calls an implementation relies on it.
  const implemented = found.flatMap(({ parent }) =>
    member.contract && ts.isClassLike(parent) ? (oracle.inherited(member)(parent) ?? []) : [],
  );
  return implemented.some((node) => member.nodes.includes(node)) ? 'related' : 'other';
}

/** The class, interface or type that declares a member. */
function holderOf(member: ts.Node): SymbolId {
  const holder = ts.findAncestor(
    member.parent,
    (node) =>
      ts.isClassLike(node) ||
      ts.isInterfaceDeclaration(node) ||
      ts.isTypeAliasDeclaration(node) ||
      ts.isVariableDeclaration(node),
  );
  return { file: pathOf(member.getSourceFile()), symbol: holder?.name?.getText() ?? 'default' };
}

/** Whether the receiver is of a class that is neither the holder's, nor above it, nor below it. */
function isOnSibling(oracle: Answers, name: ts.Node, { container }: Declared): boolean {
  if (!container || !ts.isClassLike(container)) return false;
  const classes = oracle.classesAt(name);
  const lineage = classes?.length ? oracle.lineageOf(container) : undefined;
  const isApart = (node: ts.Node): boolean =>
    lineage?.includes(node) === false &&
    oracle.lineageOf(node as ts.ClassLikeDeclaration)?.includes(container) === false;
  return lineage !== undefined && classes?.every(isApart) === true;
}
