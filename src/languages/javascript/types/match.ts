import { memoize } from '../../../collections';
import type { MemberMatch } from '../model';
import ts from '../syntax/compiler';
import type { Declared } from '../syntax/declarations';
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
  if (found === undefined || found === 'unknown') return found;
  const isMember = (node: ts.Node): boolean => declares(member, holder, node);
  if (found.some(isMember)) return 'exact';
  if (found.length === 0) return 'other';

  const lent = found.flatMap((node) => borrowedBy(node) ?? []).map((key) => oracle.declarationsAt(key));
  if (lent.some((nodes) => Array.isArray(nodes) && nodes.some(isMember))) return 'dispatch';

  const bases = holder.container && holder.derived ? oracle.inherited(member)(holder.container) : [];
  if (!bases) return undefined;
  if (found.some((node) => bases.includes(node))) return isOnSibling(oracle, name, holder) ? 'other' : 'dispatch';
  // An abstract member has no body: whoever calls an implementation relies on it.
  const implemented = found.flatMap(({ parent }) =>
    member.contract && ts.isClassLike(parent) ? (oracle.inherited(member)(parent) ?? []) : [],
  );
  return implemented.some((node) => member.nodes.includes(node)) ? 'dispatch' : 'other';
}

/** Another heir of the same base inherits the base's member, and never runs this class's override. */
function isOnSibling(oracle: Answers, name: ts.Node, { container }: Declared): boolean {
  const lineage = container && ts.isClassLike(container) ? oracle.lineageOf(container) : undefined;
  const classes = lineage && oracle.classesAt(name);
  return classes?.every((node) => !lineage?.includes(node)) ?? false;
}
