import { posix } from 'node:path';
import { isCertain } from '../../report/exposure';
import type { Change, CouplingDelta, Report } from '../../report/report';
import { placeOfChange, placeOfCoupling } from '../links';
import { CHANGE_WORDS } from '../wording/changes';
import { describeScore } from '../wording/couplings';
import { symbolKey } from '../wording/symbols';
import type { ExplorerView, Section, ViewEdge, ViewFile, ViewSymbol } from './view';

type Graph = Pick<ExplorerView, 'modules' | 'files' | 'symbols' | 'edges'>;

/** The changed symbols, their callers, and the couplings that differ. */
export function reportGraph(report: Report, explain: (change: Change) => Section[]): Graph {
  const symbols = new Map<string, ViewSymbol>();
  const uses = new Map<string, ViewEdge>();
  for (const change of report.changes) {
    const { file, symbol: name, risk } = change;
    const marks = { risk: risk.level, highlight: CHANGE_WORDS[change.change], sections: explain(change) };
    symbols.set(symbolKey(change), { file, name, place: placeOfChange(change), ...marks });
  }
  // Callers come nearest first, so the symbol that each one uses is known by then.
  for (const caller of report.changes.flatMap(({ callers, compatible }) => (compatible ? [] : callers))) {
    const { file, symbol, line, path } = caller;
    const probable = !isCertain(caller);
    const place = { file, line };
    if (!symbols.has(symbolKey(caller))) symbols.set(symbolKey(caller), { file, name: symbol, place });
    const used = symbols.get(path[0] ?? '');
    const key = `${symbolKey(caller)}\0${path[0]}`;
    if (used && !(probable && uses.has(key)))
      uses.set(key, {
        from: { file, symbol },
        to: { file: used.file, symbol: used.name },
        mark: probable ? 'probable' : undefined,
        evidence: [{ place, seen: 'The use' }],
      });
  }
  return {
    modules: [],
    files: filesOf(report),
    symbols: [...symbols.values()],
    edges: [...report.couplings.map(couplingEdge), ...uses.values()],
  };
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
  const { from, to, before, after, regression, evidence } = coupling;
  const past =
    before && after ? `Before this change: balance ${before.balance} (${describeScore(before)}).` : undefined;
  return {
    from: { file: from },
    to: { file: to },
    score: after ?? before ?? undefined,
    mark: regression ? 'problem' : after ? undefined : 'gone',
    sentences: [past ?? (after ? 'This change adds it.' : 'This change removes it.')],
    evidence: [{ place: placeOfCoupling(coupling), seen: evidence.seen }],
  };
}
