// Works out how to mend a coupling: weaken it, bring its ends closer, or declare the dependency stable.
import { distinct, distinctBy, sortBy } from '../collections';
import { folderOf, isWithin } from '../git/paths';
import type { Graph } from '../graph/graph';
import { type SymbolId, idOf } from '../graph/symbol-id';
import { findNamedUsers } from '../graph/users';
import { publicNamesOf } from '../impact/entry-points';
import { code, listOf } from '../report/phrases';
import { moduleOf } from '../source/layout';
import { mentions } from '../source/word-index';
import { STRENGTH } from './balance';
import type { Coupling } from './couplings';
import type { Churn } from './volatility';

/** A dependency of this many modules is shared ground: moving it closer to one takes it away from the rest. */
const WIDELY_USED = 3;

/** `before` is the coupling as it was, if the change made an old one worse. */
export function remedyFor(graph: Graph, churn: Churn, coupling: Coupling, before?: Coupling): string {
  const { from, to, links, score } = coupling;
  const strongest = links.filter(({ strength }) => strength === score.strength);
  const topLevel = (id: SymbolId): SymbolId => ({
    file: id.file,
    symbol: graph.declarationOf(id)?.member?.holder ?? id.symbol,
  });
  const targets = distinctBy(
    strongest.map((link) => topLevel(link.to)),
    idOf,
  );
  const names = listOf(targets.map(({ symbol }) => code(symbol)));
  const it = targets.length > 1 ? 'them' : 'it';
  const user = code(links[0].from.symbol.startsWith('<') ? from : topLevel(links[0].from).symbol);
  if (links[0].intrusion) return remedyForIntrusion(graph, coupling, targets, names, it);
  if (score.strength === STRENGTH.symmetric) return remedyForCopy(graph, links[0].from, links[0].to);

  const moduleAt = (file: string): string => moduleOf(graph.codebase.packages, file);
  const users = distinct(targets.flatMap((target) => findNamedUsers(graph, target).map(({ file }) => file))).filter(
    (file) => graph.codebase.roleOf(file) === 'source',
  );
  if (
    users.every((file) => moduleAt(file) === moduleAt(from)) &&
    moduleAt(from) !== moduleAt(to) &&
    targets.every((target) => publicNamesOf(graph, target).length === 0)
  )
    return `Only ${code(`${folderOf(from)}/`)} uses ${names}: move ${it} there.`;
  if (before && before.score.distance < score.distance && before.from !== from)
    return `Keep ${user} in ${code(`${folderOf(before.from)}/`)}, close to ${names}, or move ${names} along with it.`;
  const contract = findContract(
    graph,
    to,
    strongest.map((link) => link.to),
  );
  if (contract)
    return `${code(contract.file)} declares the interface ${code(contract.symbol)}: have ${user} take one of those instead of importing ${names}.`;
  const modules = distinct(users.map(moduleAt)).filter((module) => module !== moduleAt(to));
  if (modules.length >= WIDELY_USED && churn.subdomainOf(to) !== 'core')
    return `${modules.length} modules use ${names}. If ${targets.length > 1 ? 'they are' : 'it is'} settled, move ${it} out of the busy ${code(to)} into a file of ${targets.length > 1 ? 'their' : 'its'} own, or list that file under ${code('subdomains.generic')}.`;
  const [middleman] = sortBy(
    findNamedUsers(graph, topLevel(links[0].from)).filter(
      ({ file }) => file !== from && graph.imports.importsOf(file).some((each) => each.to === to),
    ),
    ({ file }) => file,
  );
  if (middleman)
    return `${code(middleman.file)} calls ${user} and already depends on ${code(to)}: let it pass ${names}, or the result, in.`;
  return `Give ${user} a parameter for ${names}, or for the result, typed by an interface of its own, so that ${code(from)} need not import ${code(to)}.`;
}

function remedyForIntrusion(
  graph: Graph,
  { from, to, links: [link] }: Coupling,
  targets: SymbolId[],
  names: string,
  it: string,
): string {
  const { packages, project } = graph.codebase;
  const owner = packages.of(to);
  if (link.intrusion === 'patch')
    return `Give ${names} an option or a hook for this in ${code(to)}, instead of changing it from outside.`;
  if (link.intrusion === 'hidden-member' && !graph.declarationOf(link.to)?.member)
    return `Use something public from ${code(to)}, or make ${names} public there by dropping the mark.`;
  if (link.intrusion === 'hidden-member')
    return `Use a public member of ${names}, or add one in ${code(to)} that does what ${code(link.to.symbol)} is needed for.`;
  if (link.intrusion === 'entry-point') {
    const [specifier] = targets
      .map((target) => publicNamesOf(graph, target))
      .reduce((shared, each) => shared.filter((name) => each.includes(name)));
    if (specifier !== undefined) return `${code(specifier)} already exports ${names}: import ${it} from there.`;
    return `Export ${names} from ${code(project.entryFiles(owner.folder)[0] ?? '')} and import ${it} from ${code(owner.name ?? owner.folder)}.`;
  }
  const module = to.replace(/\/_?internals?\/.*/, '');
  const front = targets
    .flatMap((target) => graph.exposuresOf(target))
    .find(({ file }) => file !== from && isWithin(module, file) && !/\/_?internals?\//.test(file));
  return front
    ? `${code(front.file)} already exports ${names}: import ${it} from there.`
    : `Export ${names} from a file directly in ${code(`${module}/`)}, and import ${it} from there.`;
}

export function remedyForCopy(graph: Graph, copy: SymbolId, original: SymbolId): string {
  const [specifier] =
    graph.codebase.packages.of(copy.file) === graph.codebase.packages.of(original.file)
      ? []
      : publicNamesOf(graph, original);
  if (graph.declarationOf(original)?.member)
    return `Move the logic that ${code(copy.symbol)} and ${code(original.symbol)} share into one function, and call it from both.`;
  if (specifier === undefined && graph.exposuresOf(original).length === 0)
    return `Export ${code(original.symbol)} from ${code(original.file)}, or from a file that both can import, and drop the copy.`;
  return `${code(specifier ?? original.file)} already exports ${code(original.symbol)}: use it and drop the copy.`;
}

/** An interface that the used class implements, or one beside the used function that has a method of its name. */
function findContract(graph: Graph, file: string, used: SymbolId[]): SymbolId | undefined {
  const parsed = graph.codebase.parse(file);
  const isContract = (id: SymbolId): boolean => graph.declarationOf(id)?.contract === true;
  const implemented = used
    .flatMap((id) => graph.ancestorsOf({ file, symbol: graph.declarationOf(id)?.member?.holder ?? id.symbol }))
    .find(isContract);
  const beside = [...(parsed?.outline.declarations.values() ?? [])].find(
    ({ name, kind, contract }) =>
      contract && kind === 'type' && used.every(({ symbol }) => mentions(parsed?.textOf(name) ?? '', symbol)),
  );
  return implemented ?? (beside && { file, symbol: beside.name });
}
