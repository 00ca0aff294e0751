import { count } from '../../report/phrases';
import type { Change, Report } from '../../report/report';
import { callersToRead } from '../wording/changes';
import { splitChanges } from '../wording/rows';
import { directCallers, symbolKey } from '../wording/symbols';
import type { Diagram, DiagramEdge, DiagramNode } from './diagram';
import { Pieces } from './impact-pieces';
import { Sketch } from './sketch';

const MAX_FINDINGS = 4;
const MAX_CHANGES = 4;
/** Beside those of the findings. Mermaid stacks them, and more than this outgrow a screen. */
const NODES_FOR_CALLERS = 11;
const MAX_ARROWS_IN = 4;

/** What the findings are about, then who will notice, the contracts and the other callers, and last how the changes use one another. */
export function drawImpact(report: Report): Diagram {
  const sketch = new Sketch();
  const pieces = new Pieces(report);
  const ofFindings = pieces.ofFindings();
  const drawn = ofFindings.slice(0, MAX_FINDINGS).filter((piece) => sketch.offer(piece));
  const maxNodes = sketch.nodes.length + NODES_FOR_CALLERS;
  const { leading, others } = splitChanges(report.changes);
  const ranked = [...leading, ...others].filter(({ compatible, follows }) => !compatible && follows === undefined);
  const draw = (piecesOf: (change: Change) => Diagram[]): void => {
    const subjects: Diagram[][] = [];
    for (const change of ranked) {
      const own = subjects.length < MAX_CHANGES ? piecesOf(change) : [];
      if (own.length > 0) subjects.push(own);
    }
    drawInTurns(sketch, subjects, maxNodes);
  };
  draw((change) => pieces.ofLandings(change));
  draw((change) => pieces.ofExposed(change));
  draw((change) => pieces.ofClients(change));
  draw((change) => pieces.ofContracts(change));
  draw((change) => pieces.ofCallers(change));
  const isEmpty = sketch.edges.length === 0;
  draw((change) => pieces.withinDiff(change).filter(({ nodes }) => isEmpty || nodes.every(({ id }) => sketch.has(id))));
  if (sketch.nodes.length === 0) sketch.offer({ nodes: leading.map((change) => pieces.nodeOf(change)), edges: [] });

  const candidates = sketch.edges.length > 0 ? ranked.filter((it) => directCallers([it]).length > 0) : report.changes;
  const isUndrawn = (change: Change): boolean => !sketch.has(symbolKey(change));
  // The box is worth its room only for a change that has callers to draw, but then it counts as the table does.
  const undrawn = candidates.some(isUndrawn)
    ? report.changes.filter((it) => isUndrawn(it) && it.follows === undefined)
    : [];
  const [title, ...captions] = [
    report.changes.length + drawn.length === 0 ? 'No symbol changed' : '',
    undrawn.length > 0 ? count(undrawn.length, 'more change') : '',
    ofFindings.length > drawn.length ? count(ofFindings.length - drawn.length, 'more finding') : '',
  ].filter(Boolean);
  const remainder: DiagramNode[] = title ? [{ id: 'rest', kind: 'remainder', title, captions }] : [];
  const nodes = sketch.nodes.map((node) => withCallerCount(node, sketch, ranked));
  return { nodes: [...nodes, ...remainder], edges: sketch.edges };
}

export function legendOf({ nodes, edges }: Diagram): string {
  const has = (kind: DiagramEdge['kind']) => edges.some((edge) => edge.kind === kind);
  return [
    'Arrows point at what is used. Bold boxes changed.',
    nodes.some(({ kind }) => kind === 'exposed') ? ' A flag is a caller that will notice.' : '',
    nodes.some(({ kind }) => kind === 'contract') ? ' A pill is a way in from outside.' : '',
    has('regression') ? ' A thick arrow is a finding.' : '',
  ].join('');
}

/** The changes take turns, which shares the room among them. */
function drawInTurns(sketch: Sketch, subjects: Diagram[][], maxNodes: number): void {
  const turns = subjects.flatMap((pieces) => pieces.map((piece, turn) => ({ piece, turn })));
  for (const { piece } of turns.sort((a, b) => a.turn - b.turn)) {
    // A second arrow from one box may have far to go, and the layout then leads it behind other boxes.
    const addsNews = piece.edges.every(
      (edge) => sketch.draws(edge) || !sketch.edges.some(({ from }) => from === edge.from),
    );
    const hasRoom = piece.edges.every((edge) => sketch.draws(edge) || sketch.arrowsInto(edge.to) < MAX_ARROWS_IN);
    if (addsNews && hasRoom) sketch.offer(piece, maxNodes);
  }
}

/** The count stands in the change's own box: as a node, it would be taken for a caller. */
function withCallerCount(node: DiagramNode, sketch: Sketch, changes: Change[]): DiagramNode {
  const callers = directCallers(changes.filter((change) => symbolKey(change) === node.id));
  const rest = callers.filter(
    (caller) =>
      !sketch.draws({
        from: symbolKey(caller),
        to: caller.through?.kind === 'http' ? `route ${caller.through.name}` : node.id,
      }),
  ).length;
  return rest > 0 ? { ...node, captions: [...node.captions, `${count(rest, 'caller')} not drawn`] } : node;
}

/** Whether each arrow is one that the words have too: from a row's first caller or a contract, or between two changes. */
export function repeatsTable({ nodes, edges }: Diagram, { changes, contracts }: Report): boolean {
  const told = new Set([
    ...nodes.filter(({ kind }) => kind === 'changed').map(({ id }) => id),
    ...contracts.map(({ kind, name }) => `${kind} ${name}`),
  ]);
  const firsts = new Set(
    splitChanges(changes).leading.flatMap((change) =>
      callersToRead(change)
        .slice(0, 1)
        .map((caller) => `${symbolKey(caller)} ${symbolKey(change)}`),
    ),
  );
  return edges.every(({ from, to, kind }) => kind === 'plain' && (told.has(from) || firsts.has(`${from} ${to}`)));
}
