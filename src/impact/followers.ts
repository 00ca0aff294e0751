// Puts followers under their roots in the report, and counts the callers that went along.
import { kinshipOf } from '../change/kinship';
import type { Diff, SymbolChange } from '../change/model';
import { idOf } from '../graph/symbol-id';
import { isCertain } from '../report/exposure';
import type { Change } from '../report/report';
import { noRiskierThan } from './risk/risk';
import type { Roots } from './roots';

/** `isGrave` tells a change that must keep its own row, whatever it follows. */
export function withRoots(
  diff: Diff,
  described: Map<SymbolChange, Change>,
  roots: Roots,
  isGrave: (change: SymbolChange) => boolean,
): Change[] {
  const { renamed } = kinshipOf(diff);
  const byId = new Map([...described.keys()].flatMap((change) => (change.after ? [[idOf(change.after), change]] : [])));
  const leaderOf = (change: SymbolChange): SymbolChange | undefined => {
    const leader = roots.followed.get(change);
    const isNoticed = described.get(change)?.effects.some(({ exposed }) => exposed.length > 0);
    return leader && described.has(leader) && (renamed.get(leader) === change || !(isNoticed || isGrave(change)))
      ? leader
      : undefined;
  };
  const rootOf = (change: SymbolChange): SymbolChange | undefined => {
    const chain = new Set([change]);
    for (const each of chain) {
      const leader = leaderOf(each);
      if (!leader) return each === change ? undefined : each;
      chain.add(leader);
    }
    // Changes that follow one another in a circle have no root.
    return undefined;
  };

  for (const [change, own] of described) {
    const former = described.get(renamed.get(change) as SymbolChange);
    if (former) own.renamedFrom = former.symbol;
    // The row of a rename stands for what the loss of the old name costs.
    if (former && former.risk.score > own.risk.score) own.risk = former.risk;
    if (!former && change.kind !== 'signature') continue;
    const direct = ({ callers }: Change) => callers.filter(({ depth }) => depth === 1);
    const callers = direct(own).filter((each) => isCertain(each) || each.inDiff);
    const isUpdated = (caller: Change['callers'][number]): boolean => {
      const edit = byId.get(idOf(caller));
      return former ? caller.inDiff : edit ? roots.isUpdated(edit, change) : caller.inDiff;
    };
    const updated = callers.filter(isUpdated).length;
    const left = former ? direct(former) : callers.filter((each) => !isUpdated(each));
    const isWhole =
      own.unseenIn === undefined && former?.unseenIn === undefined && callers.length === direct(own).length;
    if (updated > 0 && !own.typeOnly)
      own.updates = { updated, others: left.map(({ file, symbol, line }) => ({ file, symbol, line })), isWhole };
  }
  for (const [change, own] of described) {
    const root = described.get(rootOf(change) as SymbolChange);
    if (root) Object.assign(own, { follows: idOf(root), risk: noRiskierThan(own.risk, root.risk) });
  }
  return [...described.values()];
}
