import type { Base, Subject } from '../../github/event';
import { code } from '../../report/phrases';
import { UserError } from '../../report/user-error';
import type { History } from './history';
import { locateRevision, type Namespace } from './revision';

/** Commit ids. */
export interface Comparison {
  /** The merge base. */
  base: string;
  head: string;
}

/** Gives nothing only for a subject that may lack a base. */
export async function chooseComparison(
  subject: Subject,
  history: History,
  names: Namespace,
): Promise<Comparison | undefined> {
  const start = await locateRevision(subject.head, names);
  if (!start) throw unknown(subject.head);
  const commitOf = async ({ revision, mergeOf }: Base) => {
    const located = await locateRevision(revision, names);
    // Asking for head alongside a base saves a request.
    await history.obtain(located ? [start.id, located.id] : [start.id]);
    if (!located || !mergeOf) return located && history.resolve(located);
    const merged = await history.resolve({ id: located.id, steps: '^2' });
    return merged === mergeOf ? history.resolve({ id: located.id, steps: '^1' }) : undefined;
  };
  let contained: Comparison | undefined;
  let unrelated: string | undefined;
  for (const candidate of subject.bases) {
    const tip = await commitOf(candidate);
    const head = await history.resolve(start);
    if (!head) throw unknown(subject.head);
    const base = tip && (await history.mergeBase(tip, head));
    if (base === head) contained = { base, head };
    else if (base) return { base, head };
    else if (tip) unrelated = candidate.revision;
  }
  if (contained || subject.mayLackBase) return contained;
  if (!unrelated) throw unknown(subject.bases.at(-1)?.revision ?? subject.head);
  throw new UserError(
    `${code(subject.head)} shares no history with ${code(unrelated)}. Set \`base\` to a ref that it does.`,
  );
}

function unknown(revision: string): UserError {
  return new UserError(
    `The repository has no commit ${code(revision)}. \`base\` and \`head\` take a branch, a tag or a full commit id.`,
  );
}
