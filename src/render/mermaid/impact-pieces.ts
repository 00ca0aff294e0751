import type { Caller, Change, CouplingDelta } from '../../report/report';
import { shortModule, shortPath } from '../wording/paths';
import { outsideCallers, symbolKey, symbolLabel } from '../wording/symbols';
import type { Diagram, DiagramEdge, DiagramNode } from './diagram';

/** Only a few direct callers can be drawn, and the rest of them would keep the indirect ones from being tried. */
const TRIES = { direct: 10, all: 40 };

function symbolNode({ file, symbol, module }: Caller | Change): DiagramNode {
  const [id, group] = [symbolKey({ file, symbol }), shortModule(module)];
  return { id, kind: 'plain', title: symbolLabel(symbol), captions: [shortPath(file)], group };
}

export function changeNode(change: Change): DiagramNode {
  return { ...symbolNode(change), kind: 'changed' };
}

/** For each caller outside the diff, its whole way to the change. */
export function callerPieces(change: Change, changed: Map<string, DiagramNode>): Diagram[] {
  const callers = new Map(change.callers.map((caller) => [symbolKey(caller), caller]));
  const candidates = outsideCallers([change]).filter(({ depth }, index) => depth > 1 || index < TRIES.direct);
  return candidates.slice(0, TRIES.all).map((caller) => {
    const chain = [symbolKey(caller), ...caller.path].filter((id) => callers.has(id) || changed.has(id));
    return {
      nodes: chain.map((id) => changed.get(id) ?? symbolNode(callers.get(id) ?? change)),
      edges: chain.slice(1).map((to, index): DiagramEdge => {
        const from = chain[index] ?? to;
        return { from, to, kind: callers.get(from)?.probable ? 'probable' : 'plain' };
      }),
    };
  });
}

/** A coupling joins two files. Its arrow starts at the changed symbol that holds the evidence, else at the file. */
export function regressionPiece(coupling: CouplingDelta, changes: Change[]): Diagram {
  const { from, to, fromModule, toModule, after, evidence } = coupling;
  const inFile = changes.filter(({ file, change }) => file === from && change !== 'removed');
  const above = inFile.filter(({ file, line }) => file === evidence.file && line <= evidence.line);
  const holder = inFile.length === 1 ? inFile[0] : above.sort((a, b) => b.line - a.line)[0];
  const source: DiagramNode = holder
    ? changeNode(holder)
    : {
        id: from,
        kind: 'changed',
        title: shortPath(from),
        captions: [],
        group: shortModule(fromModule),
      };
  const target: DiagramNode = {
    id: `${to} at ${after?.balance}`,
    kind: 'regression',
    title: shortPath(to),
    captions: [`too tight, ${after?.balance} of 10`],
    group: shortModule(toModule),
  };
  return { nodes: [source, target], edges: [{ from: source.id, to: target.id, kind: 'regression' }] };
}
