import type { Breakage, Diff } from '../change/model';
import { distinct, groupBy, sortBy } from '../collections';
import { type Limits, limitsOf } from '../coupling/remedy-limits';
import { adviseWay, isBehindFront } from '../coupling/remedy-ways';
import { folderOf } from '../git/paths';
import { idOf } from '../graph/symbol-id';
import { code, count } from '../report/phrases';
import { acceptedReason, standingAccepts } from './accepts';
import type { Rule } from './rule';

export const brokenReference: Rule = (evidence) => {
  const { diff } = evidence;
  const { head } = diff;
  const limits = limitsOf(head, evidence);
  const broken = sortBy(
    head.ask.breakagesIn(diff),
    // An accept in one file must not stand for the others.
    ({ file, line }) => Number(acceptedReason(head, file, [line], standingAccepts(diff, file)) !== undefined),
    ({ doubtful }) => Number(doubtful ?? false),
    ({ file }) => Number(!head.isReported(file)),
    ({ file }) => file,
    ({ line }) => line,
  );
  return [...groupBy(broken, ({ cause }) => cause).values()].map((group) => {
    const first = group[0] as Breakage;
    const others = distinct(group.map(({ file }) => file)).length - 1;
    const more = others > 0 ? ` So ${others > 1 ? 'do' : 'does'} ${count(others, 'more file')}.` : '';
    return {
      ...first,
      message: first.message + more,
      fix: wayToHeir(diff, limits, first) ?? first.fix,
      standingAccepts: standingAccepts(diff, first.file),
    };
  });
};

/** What takes the place of a lost symbol or file may be closed to its user, who must then not be sent straight there. */
function wayToHeir(diff: Diff, limits: Limits, { file, cause }: Breakage): string | undefined {
  const { head } = diff;
  const movedTo = diff.base.codebase.tree.has(cause) ? diff.fileAtHead(cause) : undefined;
  if (movedTo !== undefined && movedTo !== cause)
    return isBehindFront(head, file, movedTo) ? adviseWay(limits, file, movedTo, [], 'what it needs') : undefined;
  const lost = diff.changes.find(({ before }) => before && idOf(before) === cause)?.before;
  const heir = lost && diff.atHead(lost);
  const declaration = heir && head.declarationOf(heir);
  if (!heir || !declaration || idOf(heir) === cause) return undefined;
  const isPrivate = declaration.visibility === 'private' && folderOf(heir.file) !== folderOf(file);
  const name = code(heir.symbol);
  if (declaration.member) return isPrivate ? `Make ${name} public in ${code(heir.file)}, and use it.` : undefined;
  return isPrivate || isBehindFront(head, file, heir.file)
    ? adviseWay(limits, file, heir.file, [heir], name)
    : undefined;
}
