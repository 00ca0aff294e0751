import { count } from '../../report/phrases';
import type { Caller, Change, CouplingDelta, Report } from '../../report/report';
import { splitChanges } from '../wording/changes';
import { openRegressions } from '../wording/couplings';
import { moduleFinder, moduleLabel } from '../wording/modules';
import { isOutsideDiff, shortPath, symbolKey, symbolLabel } from '../wording/symbols';
import type { Diagram, DiagramEdge, DiagramNode } from './diagram';
import { Sketch } from './sketch';

const MAX_NODES = 25;
/** Named nodes stop here, which leaves room for a count beside each change and keeps the graph to about a screen. */
const MAX_NAMED_NODES = 16;
const MAX_REGRESSIONS = 4;
const MAX_CHANGES = 4;
const MAX_ARROWS_IN = 4;
const MAX_TRIES = 40;

/** The regressions, and the riskiest changes that reach outside the diff. With neither, it has no edges. */
export function drawImpact(report: Report): Diagram {
  const sketch = new Sketch();
  const changed = new Map(report.changes.map((change) => [symbolKey(change), changeNode(change)]));
  const regressions = [...openRegressions(report)];
  const drawnRegressions = regressions
    .slice(0, MAX_REGRESSIONS)
    .filter((coupling) => sketch.offer(regressionPiece(coupling, report), MAX_NAMED_NODES));

  const { leading, others } = splitChanges(report.changes);
  const reaching = [...leading, ...others].filter(({ callers }) => callers.some(isOutsideDiff));
  const subjects = reaching.slice(0, MAX_CHANGES);
  const queues = subjects.map((change) => callerPieces(change, changed));
  // Taking turns shares the room among the changes.
  for (let turn = 0; turn < MAX_TRIES; turn++)
    for (const piece of queues.flatMap((queue) => queue[turn] ?? []))
      if (piece.edges.every(({ from, to }) => sketch.has(from) || sketch.arrowsInto(to) < MAX_ARROWS_IN))
        sketch.offer(piece, MAX_NAMED_NODES);
  for (const change of subjects) countUndrawnCallers(sketch, change);

  if (sketch.nodes.length === 0) sketch.offer({ nodes: leading.map(changeNode), edges: [] }, MAX_NODES);
  const undrawn = (sketch.edges.length > 0 ? reaching : report.changes).filter(
    (change) => !sketch.has(symbolKey(change)),
  ).length;
  const lines = [
    undrawn > 0 ? count(undrawn, 'more change') : '',
    regressions.length > drawnRegressions.length
      ? count(regressions.length - drawnRegressions.length, 'more tight coupling')
      : '',
  ].filter(Boolean);
  const [title = sketch.nodes.length === 0 ? 'No symbol changed' : '', ...captions] = lines;
  const remainder: DiagramNode[] = title ? [{ id: 'rest', kind: 'remainder', title, captions }] : [];
  return { nodes: [...sketch.nodes, ...remainder], edges: sketch.edges };
}

export function legendOf({ edges }: Diagram): string {
  const has = (kind: DiagramEdge['kind']) => edges.some((edge) => edge.kind === kind);
  return [
    'Arrows point at what is used. Bold boxes changed.',
    has('regression') ? ' A thick arrow to a hexagon is too tight a coupling.' : '',
    has('probable') ? ' A dotted arrow is a probable use, matched by name only.' : '',
  ].join('');
}

function symbolNode({ file, symbol, module }: Caller | Change): DiagramNode {
  const id = symbolKey({ file, symbol });
  return { id, kind: 'plain', title: symbolLabel(symbol), captions: [shortPath(file)], group: moduleLabel(module) };
}

function changeNode(change: Change): DiagramNode {
  return { ...symbolNode(change), kind: 'changed' };
}

/** For each caller outside the diff, its whole way to the change. Sure ones come first, then other modules'. */
function callerPieces(change: Change, changed: Map<string, DiagramNode>): Diagram[] {
  const callers = new Map(change.callers.map((caller) => [symbolKey(caller), caller]));
  const isHome = ({ module }: Caller) => Number(module === change.module);
  const outside = change.callers
    .filter(isOutsideDiff)
    .sort((a, b) => Number(a.probable) - Number(b.probable) || a.depth - b.depth || isHome(a) - isHome(b));
  // Only a few direct callers can be drawn, and the rest of them would use up the tries of the indirect ones.
  const candidates = outside.filter(({ depth }, index) => depth > 1 || index < MAX_ARROWS_IN * 2);
  return candidates.slice(0, MAX_TRIES).map((caller) => {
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

function countUndrawnCallers(sketch: Sketch, change: Change): void {
  const rest = change.callers.filter((caller) => isOutsideDiff(caller) && !sketch.has(symbolKey(caller)));
  if (rest.length === 0) return;
  const to = symbolKey(change);
  const from = `rest of ${to}`;
  const title = count(rest.length, sketch.arrowsInto(to) > 0 ? 'more caller' : 'caller');
  const captions = [`in ${count(new Set(rest.map(({ file }) => file)).size, 'file')}`];
  const nodes: DiagramNode[] = [changeNode(change), { id: from, kind: 'remainder', title, captions }];
  const kind = rest.every(({ probable }) => probable) ? 'probable' : 'plain';
  sketch.offer({ nodes, edges: [{ from, to, kind }] }, MAX_NODES - 1);
}

/** A coupling joins two files. Its arrow starts at the changed symbol that holds the evidence, else at the file. */
function regressionPiece({ from, to, after, evidence }: CouplingDelta, { changes }: Report): Diagram {
  const inFile = changes.filter(({ file, change }) => file === from && change !== 'removed');
  const above = inFile.filter(({ file, line }) => file === evidence.file && line <= evidence.line);
  const holder = inFile.length === 1 ? inFile[0] : above.sort((a, b) => b.line - a.line)[0];
  const group = inFile[0] && moduleLabel(inFile[0].module);
  const source: DiagramNode = holder
    ? changeNode(holder)
    : { id: from, kind: 'changed', title: shortPath(from), captions: [], group };
  const target: DiagramNode = {
    id: `${to} at ${after?.balance}`,
    kind: 'regression',
    title: shortPath(to),
    captions: [`too tight, ${after?.balance} of 10`],
    group: moduleLabel(moduleFinder(changes)(to)),
  };
  return { nodes: [source, target], edges: [{ from: source.id, to: target.id, kind: 'regression' }] };
}
