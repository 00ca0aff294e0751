import { count } from '../../report/phrases';
import type { Change, Report } from '../../report/report';
import { splitChanges } from '../wording/changes';
import { openRegressions } from '../wording/couplings';
import { isOutsideDiff, symbolKey } from '../wording/symbols';
import type { Diagram, DiagramEdge, DiagramNode } from './diagram';
import { callerPieces, changeNode, regressionPiece } from './impact-pieces';
import { Sketch } from './sketch';

const MAX_REGRESSIONS = 4;
const MAX_CHANGES = 4;
/** Beside those of the regressions. Mermaid stacks them, and more than this outgrow a screen. */
const NODES_FOR_CALLERS = 12;
const MAX_ARROWS_IN = 4;

/** The regressions, and the riskiest changes that reach outside the diff. With neither, it has no edges. */
export function drawImpact(report: Report): Diagram {
  const sketch = new Sketch();
  const regressions = [...openRegressions(report)];
  const drawn = regressions.slice(0, MAX_REGRESSIONS).filter((it) => sketch.offer(regressionPiece(it, report.changes)));
  const { leading, others } = splitChanges(report.changes);
  const reaching = [...leading, ...others].filter(({ callers }) => callers.some(isOutsideDiff));
  drawCallers(sketch, reaching.slice(0, MAX_CHANGES), report.changes);
  if (sketch.nodes.length === 0) sketch.offer({ nodes: leading.map(changeNode), edges: [] });

  const undrawn = (sketch.edges.length > 0 ? reaching : report.changes).filter((it) => !sketch.has(symbolKey(it)));
  const [title, ...captions] = [
    report.changes.length + drawn.length === 0 ? 'No symbol changed' : '',
    undrawn.length > 0 ? count(undrawn.length, 'more change') : '',
    regressions.length > drawn.length ? count(regressions.length - drawn.length, 'more tight coupling') : '',
  ].filter(Boolean);
  const remainder: DiagramNode[] = title ? [{ id: 'rest', kind: 'remainder', title, captions }] : [];
  const nodes = sketch.nodes.map((node) => withCallerCount(node, sketch, reaching));
  return { nodes: [...nodes, ...remainder], edges: sketch.edges };
}

export function legendOf({ edges }: Diagram): string {
  const has = (kind: DiagramEdge['kind']) => edges.some((edge) => edge.kind === kind);
  return [
    'Arrows point at what is used. Bold boxes changed.',
    has('regression') ? ' A thick arrow to a hexagon is too tight a coupling.' : '',
    has('probable') ? ' A dotted arrow is a probable use, matched by name only.' : '',
  ].join('');
}

/** The changes take turns, which shares the room among them. */
function drawCallers(sketch: Sketch, subjects: Change[], changes: Change[]): void {
  const maxNodes = sketch.nodes.length + NODES_FOR_CALLERS;
  const changed = new Map(changes.map((change) => [symbolKey(change), changeNode(change)]));
  const turns = subjects.flatMap((change) =>
    callerPieces(change, changed).map((piece, turn) => ({ subject: symbolKey(change), piece, turn })),
  );
  for (const { subject, piece } of turns.sort((a, b) => a.turn - b.turn)) {
    // A second arrow from a caller is what tangles a graph, so it is drawn only to a change that would have none.
    const addsNews =
      sketch.arrowsInto(subject) === 0 || piece.edges.every((edge) => sketch.draws(edge) || !sketch.has(edge.from));
    const hasRoom = piece.edges.every((edge) => sketch.draws(edge) || sketch.arrowsInto(edge.to) < MAX_ARROWS_IN);
    if (addsNews && hasRoom) sketch.offer(piece, maxNodes);
  }
}

/** The count stands in the change's own box: as a node, it would fall outside every frame and cross them all. */
function withCallerCount(node: DiagramNode, sketch: Sketch, changes: Change[]): DiagramNode {
  const drawn = sketch.leadingTo(node.id);
  const callers = changes.find((change) => symbolKey(change) === node.id)?.callers ?? [];
  const rest = callers.filter((caller) => isOutsideDiff(caller) && !drawn.has(symbolKey(caller))).length;
  return rest > 0 ? { ...node, captions: [...node.captions, `${count(rest, 'caller')} not drawn`] } : node;
}
