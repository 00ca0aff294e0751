import type { End, ViewEdge } from './view';

const keyOf = (from: End, to: End): string => JSON.stringify([from.file, from.symbol, to.file, to.symbol]);

/** A request also makes a coupling. Such a coupling is drawn as a request, and does not repeat the request as a use. */
export function mergeRequests(edges: ViewEdge[]): ViewEdge[] {
  const requests = new Set(
    edges
      .filter(({ mark }) => mark === 'request')
      .flatMap(({ from, to }) => [keyOf(from, to), keyOf({ file: from.file }, { file: to.file })]),
  );
  return edges.map((edge) => {
    const { from, to, score, mark } = edge;
    if (!score || !requests.has(keyOf(from, to))) return edge;
    const uses = edge.uses?.filter(
      (use) => !requests.has(keyOf({ ...from, symbol: use.from }, { ...to, symbol: use.to })),
    );
    return { ...edge, uses, mark: mark ?? (uses?.length ? undefined : 'request') };
  });
}
