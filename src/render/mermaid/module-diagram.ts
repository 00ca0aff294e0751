import { groupBy, sortBy } from '../../collections';
import type { Health } from '../../report/health';
import { count } from '../../report/phrases';
import { faultFinder } from '../wording/health';
import { shortModule } from '../wording/paths';
import type { Diagram, DiagramEdge, DiagramNode } from './diagram';

const MOST_MODULES = 20;
const MOST_ARROWS = 36;
/** Mermaid refuses a diagram of more. */
const MERMAID_ARROWS = 500;

/** The modules and what they depend on. An arrow that stands for an unbalanced coupling is marked. */
export function drawModules(health: Health, all: boolean): Diagram {
  const { modules, files, couplings, problems, sight } = health;
  const homes = new Map(files.map(({ path, module }) => [path, module]));
  const isFaulty = faultFinder(problems);
  const crossings = couplings.flatMap((coupling) => {
    const [from, to] = [homes.get(coupling.from), homes.get(coupling.to)];
    const isProblem = isFaulty(coupling);
    return from !== undefined && to !== undefined && from !== to ? { from, to, isProblem } : [];
  });
  const faults = groupBy(
    crossings.filter(({ isProblem }) => isProblem),
    ({ from }) => from,
  );
  const shown = modules.slice(0, all ? undefined : MOST_MODULES);
  const ids = new Set(shown.map(({ path }) => path));
  const bundles = sortBy(
    groupBy(
      crossings.filter(({ from, to }) => ids.has(from) && ids.has(to)),
      ({ from, to }) => `${from}\0${to}`,
    ).values(),
    (group) => -group.filter(({ isProblem }) => isProblem).length,
    (group) => -group.length,
  );
  // Each module keeps its weightiest arrow, so that none seems to stand alone.
  const firsts = shown.flatMap(({ path }) =>
    bundles.filter(([each]) => each?.from === path || each?.to === path).slice(0, 1),
  );
  const edges = [...new Set([...firsts, ...bundles])].slice(0, all ? MERMAID_ARROWS : MOST_ARROWS).flatMap((group) =>
    group.slice(0, 1).map(({ from, to }): DiagramEdge => ({
      from,
      to,
      kind: group.some((each) => each.isProblem) ? 'regression' : 'plain',
    })),
  );
  const nodes = shown.map(({ path, files }): DiagramNode => {
    const own = faults.get(path)?.length;
    const caption = count(files, 'file') + (own ? ` · ${count(own, 'problem')}` : '');
    return { id: path, kind: own ? 'regression' : 'plain', title: shortModule(path), captions: [caption] };
  });
  const omitted = [
    ...(modules.length > shown.length ? [count(modules.length - shown.length, 'module')] : []),
    ...(bundles.length > edges.length ? [count(bundles.length - edges.length, 'lighter arrow')] : []),
  ];
  if (omitted.length > 0) nodes.push({ id: '', kind: 'remainder', title: 'Not drawn', captions: omitted });
  if (health.partlyUnseen) {
    const captions = [`${sight.unseen.length} of ${count(sight.files, 'file')}`, 'arrows may be missing'];
    nodes.unshift({ id: '\0', kind: 'remainder', title: 'Partly unseen', captions });
  }
  return { nodes, edges };
}
