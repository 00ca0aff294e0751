import { posix } from 'node:path';
import { isCertain } from '../../report/exposure';
import { code, count } from '../../report/phrases';
import type { Caller, CouplingDelta, Report } from '../../report/report';
import { placeOfChange, placeOfCoupling } from '../links';
import { CHANGE_WORDS, isUntested } from '../wording/changes';
import { balanceShift, describeScore } from '../wording/couplings';
import { symbolKey } from '../wording/symbols';
import { changeSections } from './change-view';
import { mergeRequests } from './requests';
import type { ExplorerView, ViewEdge, ViewFile, ViewSymbol } from './view';

type Graph = Pick<ExplorerView, 'modules' | 'files' | 'symbols' | 'edges'>;

/** Where a caller comes to several changes by one use, the surest account of that use is kept. */
const doubtOf = ({ mark }: Pick<ViewEdge, 'mark'>): number => (mark === 'probable' ? 2 : mark ? 1 : 0);

/** The changed symbols, their callers, and the couplings that differ. */
export function reportGraph(report: Report): Graph {
  const symbols = new Map<string, ViewSymbol>();
  const uses = new Map<string, ViewEdge>();
  for (const change of report.changes) {
    const { file, symbol: name, risk } = change;
    symbols.set(symbolKey(change), {
      file,
      name,
      place: placeOfChange(change),
      risk: risk.level,
      highlight: CHANGE_WORDS[change.change],
      caption: isUntested(change, report.testCount) ? 'no test' : undefined,
      sections: changeSections(change, report),
    });
  }
  for (const { callers } of report.changes.filter(({ compatible }) => !compatible)) {
    const byKey = new Map(callers.map((caller) => [symbolKey(caller), caller]));
    // Callers come nearest first, so the symbol that each one uses is known by then.
    for (const caller of callers) {
      const {
        file,
        symbol,
        line,
        path: [next = ''],
      } = caller;
      const place = { file, line };
      if (!symbols.has(symbolKey(caller))) symbols.set(symbolKey(caller), { file, name: symbol, place });
      const key = `${symbolKey(caller)}\0${next}`;
      const [used, known] = [symbols.get(next), uses.get(key)];
      const { seen, ...way } = wayOf(caller, byKey.get(next));
      if (used && (!known || doubtOf(way) < doubtOf(known)))
        uses.set(key, {
          from: { file, symbol },
          to: { file: used.file, symbol: used.name },
          ...way,
          evidence: [{ place, seen }],
        });
    }
  }
  return {
    modules: [],
    files: filesOf(report),
    symbols: [...symbols.values()],
    edges: mergeRequests([...report.couplings.map(couplingEdge), ...uses.values()]),
  };
}

/** How a caller comes to the change. `next` is the caller that it uses, unless it uses the change itself. */
function wayOf(caller: Caller, next: Caller | undefined): Pick<ViewEdge, 'mark' | 'remark'> & { seen: string } {
  const { probable, through } = caller;
  if (through?.kind === 'http')
    return { mark: 'request', remark: `requests ${code(through.name)}`, seen: 'The request' };
  if (probable) return { mark: 'probable', remark: 'matched by name only', seen: 'The use' };
  // Behind an interface with one implementation, the further callers are as sure as any.
  if (!through || (isCertain(caller) && next?.through?.name === through.name)) return { seen: 'The use' };
  const remark = `through ${code(through.name)} (${count(through.implementations, 'implementation')})`;
  return { mark: 'interface', remark, seen: 'The use' };
}

function filesOf({ changes, couplings, findings, accepted }: Report): ViewFile[] {
  const modules = new Map<string, string>();
  for (const change of changes) for (const { file, module } of [change, ...change.callers]) modules.set(file, module);
  for (const { from, to, fromModule, toModule } of couplings) modules.set(from, fromModule).set(to, toModule);
  // A finding names no module, so its file goes with its folder.
  for (const { file } of [...findings, ...accepted]) if (!modules.has(file)) modules.set(file, posix.dirname(file));
  return [...modules].map(([path, module]) => ({ path, module }));
}

function couplingEdge(coupling: CouplingDelta): ViewEdge {
  const { from, to, before, after, regression, evidence, cost } = coupling;
  const past =
    before && after ? `Before this change: balance ${before.balance} (${describeScore(before)}).` : undefined;
  return {
    from: { file: from },
    to: { file: to },
    score: after ?? before ?? undefined,
    cost,
    together: coupling.past.together,
    remark: before && after ? `balance ${balanceShift(coupling)}` : after ? 'new' : 'removed',
    mark: regression ? 'problem' : after ? undefined : 'gone',
    sentences: past ? [past] : [],
    evidence: [{ place: placeOfCoupling(coupling), seen: evidence.seen }],
  };
}
