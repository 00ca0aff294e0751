// A use is judged by writing it into a copy of the file, and handing that change to the gate.
import { createHash } from 'node:crypto';
import { findChanges } from '../change/diff';
import { scoreCouplings } from '../coupling/couplings';
import { linksOf } from '../coupling/links';
import { Tree } from '../git/tree';
import { type SymbolId, idOf } from '../graph/symbol-id';
import { DRAFTED, type Draft } from '../languages';
import type { ImpactTarget, UseCheck } from '../report/impact';
import { code } from '../report/phrases';
import { UserError } from '../report/user-error';
import { judgeUse } from '../rules/judge-use';
import { openGraph } from './compare';
import type { Session } from './session';
import type { Snapshot } from './snapshot';
import { weigh } from './weigh';

const MOST_DRAFTS = 3;

export async function checkUse(
  session: Session,
  snapshot: Snapshot,
  { file, target: { file: home, symbol }, asType }: { file: string; target: ImpactTarget; asType: boolean },
): Promise<UseCheck> {
  const { graph, languages, config } = snapshot;
  if (symbol === undefined) throw new UserError(`${code(home)} is no symbol. Name one in it, as FILE#SYMBOL.`);
  const language = languages.find(({ isCode }) => isCode(home));
  if (!language?.draftUses || !language.isWorthReading(file))
    throw new UserError(`${code(file)} cannot import ${code(home)}. Name a file of code in the same language.`);
  const problem = graph.codebase.problemWith(file);
  if (problem !== undefined) throw new UserError(`${code(file)} cannot be analysed. ${problem}`);

  const target = { file: home, symbol };
  const asked = { file, symbol: idOf(target), minBalance: config.minBalance };
  const unwritten = (allowed: boolean, remark: string): UseCheck => ({
    allowed,
    ...asked,
    import: null,
    score: null,
    findings: [],
    remark,
  });
  if (file === home) return unwritten(true, 'It is declared in this very file.');
  const drafts = await language.draftUses(graph, { file, target, asType });
  const verdicts: UseCheck[] = [];
  for (const draft of drafts.slice(0, MOST_DRAFTS)) {
    const { allowed, ...rest } = await judgeDraft(session, snapshot, file, target, draft);
    const verdict = { allowed, ...asked, ...rest };
    if (allowed) return verdict;
    verdicts.push(verdict);
  }
  return (
    verdicts[0] ??
    unwritten(false, `${code(home)} does not offer ${code(symbol)} to this file. Export it, or use something that is.`)
  );
}

async function judgeDraft(
  session: Session,
  { graph: base, languages, config, churn, ownersOf, readEdits }: Snapshot,
  file: string,
  target: SymbolId,
  draft: Draft,
): Promise<Omit<UseCheck, 'file' | 'symbol' | 'minBalance'>> {
  const { blobs } = session.repository;
  const { tree } = base.codebase;
  const id = `draft ${createHash('sha1').update(draft.text).digest('hex')}`;
  blobs.put(id, Buffer.from(draft.text));
  const edited = new Tree(new Map(tree.listing).set(file, { id, kind: 'file' }), blobs);
  const origin = { codebase: base.codebase, pathOf: (path: string) => (tree.has(path) ? path : undefined) };
  const head = await openGraph(session, languages, edited, config, origin);
  const diff = findChanges({ base, head }, [file]);
  const balance = await weigh(diff, { ...config, churn, ownersOf }, readEdits);

  const findings = judgeUse({ diff, changes: [], balance, churn, config, ownersOf }, { file, symbol: DRAFTED });

  const links = linksOf(head, file).filter(({ from }) => from.symbol === DRAFTED);
  const scored = scoreCouplings(head, links, { ownersOf, churn: { ...churn, pasts: balance.pasts }, identity: diff });
  const coupling = scored.find(({ to }) => to === target.file) ?? scored[0];
  if (!coupling && [file, target.file].every((each) => head.codebase.roleOf(each) === 'source'))
    throw new UserError(
      `No use of ${code(target.symbol)} could be traced from ${code(file)}. Write it, and have the change reviewed.`,
    );
  const isOldDebt =
    coupling !== undefined &&
    coupling.score.balance < config.minBalance &&
    findings.length === 0 &&
    balance.before.some(({ to }) => to === coupling.to);
  return {
    allowed: findings.every(({ severity }) => severity === 'note'),
    import: draft.statement,
    score: coupling?.score ?? null,
    findings,
    ...(isOldDebt && {
      remark: `The balance is under the minimum, but the file already depends on ${code(coupling.to)} as tightly. If that is new too, a review will report it.`,
    }),
  };
}
