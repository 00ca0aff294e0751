import { distinctBy, groupBy } from '../../collections';
import { exposedCallers, habitOf, isCertain } from '../../report/exposure';
import { code } from '../../report/phrases';
import type { Caller, Change, CouplingDelta, EffectKind, Finding, Report } from '../../report/report';
import { nameOfChange, wholeOf } from '../wording/changes';
import { shortModule, shortPath } from '../wording/paths';
import { certainCallers, symbolKey, symbolLabel } from '../wording/symbols';
import type { Diagram, DiagramEdge, DiagramNode } from './diagram';

type Located = Pick<Caller, 'file' | 'symbol' | 'module'>;

/** Only a few direct callers can be drawn, and the rest of them would keep the indirect ones from being tried. */
const TRIES = { direct: 10, all: 40 };

/** The parts of a report that a graph may take, each whole or not at all. */
export class Pieces {
  private readonly changed: Map<string, Change>;
  private readonly exposed: Map<string, EffectKind>;

  constructor(private readonly report: Report) {
    this.changed = new Map(report.changes.map((change) => [symbolKey(change), change]));
    this.exposed = new Map(exposedCallers(report.changes).map((caller) => [symbolKey(caller), caller.kind]));
  }

  nodeOf(symbol: Located): DiagramNode {
    const id = symbolKey(symbol);
    const [change, effect] = [this.changed.get(id), this.exposed.get(id)];
    const [title, file] = [
      change ? (wholeOf(change) ?? nameOfChange(change).name) : symbolLabel(symbol),
      shortPath(symbol.file),
    ];
    return {
      id,
      kind: change ? 'changed' : effect ? 'exposed' : 'plain',
      title,
      captions: [...(title === file ? [] : [file]), ...(effect ? [habitOf(effect)] : [])],
      group: shortModule(symbol.module),
    };
  }

  /** The use or the coupling that each error and warning is about. */
  ofFindings(): Diagram[] {
    const { findings, changes, couplings } = this.report;
    const grave = findings.filter(({ severity }) => severity !== 'note');
    const direct = (grave.length > 0 ? changes : []).flatMap((change) =>
      change.callers.filter(({ depth }) => depth === 1).map((caller) => ({ caller, change })),
    );
    const uses = groupBy(direct, ({ caller }) => caller.file);
    const leaving = groupBy(
      couplings.filter(({ after }) => after),
      ({ from }) => from,
    );
    const pieces = grave.flatMap((finding) => {
      const coupling = couplingOf(finding, leaving.get(finding.file) ?? []);
      if (coupling) return this.ofCoupling(coupling);
      const use = useOf(finding, uses.get(finding.file) ?? []);
      return use ? arrow(this.nodeOf(use.caller), this.nodeOf(use.change), 'regression') : [];
    });
    return distinctBy(pieces, ({ nodes }) => nodes.map(({ id }) => id).join('\0'));
  }

  ofExposed(change: Change): Diagram[] {
    const own = new Set(exposedCallers([change]).map(symbolKey));
    const callers = change.callers.filter((caller) => own.has(symbolKey(caller))).slice(0, TRIES.direct);
    return callers.map((caller) => arrow(this.nodeOf(caller), this.nodeOf(change), 'plain'));
  }

  /** For each certain caller outside the diff, its whole way to the change. */
  ofCallers(change: Change): Diagram[] {
    const callers = new Map(change.callers.map((caller) => [symbolKey(caller), caller]));
    const candidates = certainCallers([change]).filter(({ depth }, index) => depth > 1 || index < TRIES.direct);
    return candidates.slice(0, TRIES.all).map((caller) => {
      const chain = [symbolKey(caller), ...caller.path].filter((id) => callers.has(id) || this.changed.has(id));
      return {
        nodes: chain.map((id) => this.nodeOf(callers.get(id) ?? this.changed.get(id) ?? change)),
        edges: chain.slice(1).map((to, index): DiagramEdge => ({ from: chain[index] ?? to, to, kind: 'plain' })),
      };
    });
  }

  withinDiff(change: Change): Diagram[] {
    return change.callers
      .filter((caller) => caller.depth === 1 && caller.inDiff && isCertain(caller))
      .slice(0, TRIES.direct)
      .map((caller) => arrow(this.nodeOf(caller), this.nodeOf(change), 'plain'));
  }

  private ofCoupling({ from, to, fromModule, toModule, after, evidence, regression }: CouplingDelta): Diagram {
    const source = this.nodeOf({ file: from, symbol: evidence.user, module: fromModule });
    const target = this.nodeOf({ file: to, symbol: evidence.used, module: toModule });
    if (regression) target.captions.push(`too tight, ${after?.balance} of 10`);
    return arrow(source, target.kind === 'plain' ? { ...target, kind: 'regression' } : target, 'regression');
  }
}

function arrow(from: DiagramNode, to: DiagramNode, kind: DiagramEdge['kind']): Diagram {
  return { nodes: [from, to], edges: [{ from: from.id, to: to.id, kind }] };
}

/** A finding on an import stands above the use, and names the file. */
function couplingOf({ line, message, causedBy }: Finding, couplings: CouplingDelta[]): CouplingDelta | undefined {
  const named = causedBy ? [] : couplings.filter(({ to }) => message.includes(code(to)));
  const here = causedBy ? [] : couplings.filter(({ evidence }) => evidence.line === line);
  return here.find((each) => named.includes(each)) ?? here[0] ?? named[0];
}

function useOf<Use extends { caller: Caller; change: Change }>(
  { line, message }: Finding,
  uses: Use[],
): Use | undefined {
  const named = uses.filter(({ change }) => [change.symbol, change.file].some((name) => message.includes(code(name))));
  return (
    named.find(({ caller }) => caller.line === line) ?? named[0] ?? uses.find(({ caller }) => caller.line === line)
  );
}
