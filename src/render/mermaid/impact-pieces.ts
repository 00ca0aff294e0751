import { distinctBy, groupBy } from '../../collections';
import { nounOf } from '../../report/contracts';
import { exposedCallers, habitOf, isCertain } from '../../report/exposure';
import { code } from '../../report/phrases';
import type { Caller, Change, CouplingDelta, EffectKind, EntryPoint, Finding, Report } from '../../report/report';
import { nameOfChange, wholeOf } from '../wording/changes';
import { distinctEnds } from '../wording/paths';
import { clientsOf, directCallers, isNameless, splitStep, symbolKey, symbolLabel } from '../wording/symbols';
import type { Diagram, DiagramEdge, DiagramNode } from './diagram';

type Located = Pick<Caller, 'file' | 'symbol'>;

/** Only a few of each can be drawn. */
const TRIES = { direct: 10, all: 40, contracts: 2 };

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
      distinctEnds([symbol.file]).get(symbol.file) ?? symbol.file,
    ];
    return {
      id,
      kind: change ? 'changed' : effect ? 'exposed' : 'plain',
      title,
      captions: [...(file.endsWith(title) ? [] : [file]), ...(effect ? [habitOf(effect)] : [])],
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

  /** The way on which each new error or empty result comes out. */
  ofLandings(change: Change): Diagram[] {
    return change.effects
      .flatMap(({ landsAt = [] }) => landsAt.slice(0, TRIES.direct))
      .map((landing) => {
        const [first, ...others] = landing.path.map((id) => this.nodeAt(id, change));
        if (landing.kind !== 'export' || !first)
          return chain([entryNode(landing), ...(first ? [first] : []), ...others]);
        return chain([{ ...first, kind: 'contract', captions: [`public in ${landing.name}`] }, ...others]);
      });
  }

  /** The routes, fields, flags and variables that a change adds or takes away. Its public name is its own box. */
  ofContracts(change: Change): Diagram[] {
    const own = this.report.contracts.filter(
      ({ kind, name, file, symbol = '' }) =>
        kind !== 'export' && !change.within.includes(name) && symbolKey({ file, symbol }) === symbolKey(change),
    );
    return own.slice(0, TRIES.contracts).map((contract) => {
      const { kind, name, change: how } = contract;
      const node: DiagramNode = {
        id: `${kind} ${name}`,
        kind: 'contract',
        title: name,
        captions: [`${nounOf(contract)}, ${how}`],
      };
      return chain([node, this.nodeOf(change)]);
    });
  }

  /** The certain direct callers outside the diff, and then the whole way from each route, page or command. */
  ofCallers(change: Change): Diagram[] {
    const callers = new Map(change.callers.filter(isCertain).map((caller) => [symbolKey(caller), caller]));
    const ways = change.entryPoints.slice(0, TRIES.all).flatMap((entry) => {
      // The statements of a file may serve many routes, of which only some take this way.
      const caller = entry.kind === 'export' || isNameless(entry) ? undefined : callers.get(symbolKey(entry));
      return caller
        ? chain([entryNode(entry), ...[symbolKey(caller), ...caller.path].map((id) => this.nodeAt(id, change))])
        : [];
    });
    const direct = directCallers([change])
      .filter(({ through }) => through?.kind !== 'http')
      .slice(0, TRIES.direct)
      .map((caller) => chain([this.nodeOf(caller), this.nodeOf(change)]));
    return [...direct.slice(0, 1), ...ways.slice(0, 2), ...direct.slice(1)];
  }

  /** The way from each client, through its route. */
  ofClients(change: Change): Diagram[] {
    return clientsOf([change])
      .slice(0, TRIES.direct)
      .map((client) => {
        const route = entryNode({ kind: 'route', name: client.through?.name ?? '' });
        return chain([this.nodeOf(client), route, ...client.path.map((id) => this.nodeAt(id, change))]);
      });
  }

  withinDiff(change: Change): Diagram[] {
    return change.callers
      .filter((caller) => caller.depth === 1 && caller.inDiff && isCertain(caller))
      .slice(0, TRIES.direct)
      .map((caller) => arrow(this.nodeOf(caller), this.nodeOf(change), 'plain'));
  }

  /** A step of a way to a change. */
  private nodeAt(id: string, change: Change): DiagramNode {
    return this.nodeOf(this.changed.get(id) ?? change.callers.find((each) => symbolKey(each) === id) ?? splitStep(id));
  }

  private ofCoupling({ from, to, after, evidence, regression }: CouplingDelta): Diagram {
    const source = this.nodeOf({ file: from, symbol: evidence.user });
    const target = this.nodeOf({ file: to, symbol: evidence.used });
    if (regression) target.captions.push(`too tight, ${after?.balance} of 10`);
    return arrow(source, target.kind === 'plain' ? { ...target, kind: 'regression' } : target, 'regression');
  }
}

function arrow(from: DiagramNode, to: DiagramNode, kind: DiagramEdge['kind']): Diagram {
  return { nodes: [from, to], edges: [{ from: from.id, to: to.id, kind }] };
}

const chain = (nodes: DiagramNode[]): Diagram => ({
  nodes,
  edges: nodes.slice(1).map(({ id }, index) => ({ from: nodes[index]?.id ?? id, to: id, kind: 'plain' })),
});

const entryNode = ({ kind, name }: Pick<EntryPoint, 'kind' | 'name'>): DiagramNode => ({
  id: `${kind} ${name}`,
  kind: 'contract',
  title: name,
  captions: [kind === 'bin' ? 'command' : kind],
});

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
