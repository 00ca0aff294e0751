// Works out how to mend a coupling: weaken it, bring its ends closer, or make or declare the dependency stable.
import { declarationsIn } from '../change/declarations';
import { distinct, distinctBy, sortBy } from '../collections';
import { folderOf } from '../git/paths';
import type { Graph } from '../graph/graph';
import { type SymbolId, idOf } from '../graph/symbol-id';
import { code, listOf } from '../report/phrases';
import { moduleOf } from '../source/layout';
import { mentions } from '../source/word-index';
import { STRENGTH } from './balance';
import type { Coupling } from './couplings';
import type { Problem } from './problem';
import { remedyForCopy, remedyForIntrusion } from './remedy-boundaries';
import type { Churn } from './volatility';

interface Situation extends Problem {
  churn: Churn;
  before?: Coupling;
  /** The modules of all that use the targets. */
  userModules: string[];
  moduleAt: (file: string) => string;
}

/** A dependency of this many modules is shared ground: moving it closer to one takes it away from the rest. */
const WIDELY_USED = 3;
const MOST_TO_PASS_IN = 3;
/** A part of a file that is smaller than this is unlikely to be what keeps the file changing. */
const SMALL_SHARE = 0.1;

/** In order of preference. Each gives a fix only if the graph shows that it would work. */
const FIXES: ((situation: Situation) => string | undefined)[] = [
  moveToOnlyUser,
  stayClose,
  takeContract,
  declareContract,
  declareShared,
  passFromCaller,
  splitOff,
  takeParameter,
  suitFramework,
];

/** `before` is the coupling as it was, if the change made an old one worse. */
export function remedyFor(graph: Graph, churn: Churn, coupling: Coupling, before?: Coupling): string {
  const { from, to, links, score } = coupling;
  const topLevel = (id: SymbolId): SymbolId => ({
    file: id.file,
    symbol: graph.declarationOf(id)?.member?.holder ?? id.symbol,
  });
  const targets = distinctBy(
    links.filter(({ strength }) => strength === score.strength).map((link) => topLevel(link.to)),
    idOf,
  );
  const user = topLevel(links[0].from);
  const problem: Problem = {
    ...coupling,
    graph,
    targets,
    names: listOf(
      targets.map(({ file, symbol }) => (symbol === 'default' ? `the default export of ${code(file)}` : code(symbol))),
    ),
    it: targets.length > 1 ? 'them' : 'it',
    user,
    userName: code(/^<|^default$/.test(user.symbol) ? from : user.symbol),
  };
  if (links[0].intrusion) return remedyForIntrusion(problem);
  if (score.strength === STRENGTH.symmetric) return remedyForCopy(graph, links[0].from, links[0].to);

  const moduleAt = (file: string): string => moduleOf(graph.codebase.packages, file);
  const users = targets
    .flatMap((target) => graph.namedUsersOf(target))
    .filter(({ file }) => graph.codebase.roleOf(file) === 'source');
  const situation = {
    ...problem,
    churn,
    before,
    moduleAt,
    userModules: distinct(users.map(({ file }) => moduleAt(file))),
  };
  const isOwnModule = (graph.codebase.packages.homeOf?.(to) ?? folderOf(to)).length > folderOf(to).length;
  const fix = FIXES.reduce<string | undefined>((found, attempt) => found ?? attempt(situation), undefined);
  return (
    fix ??
    `Bring them closer: move the part of ${problem.userName} that needs ${problem.names} into ${code(isOwnModule ? to : `${folderOf(to)}/`)}, behind ${graph.codebase.language.termsOf(from).newContract}.`
  );
}

function moveToOnlyUser({ graph, from, to, targets, names, it, userModules, moduleAt }: Situation): string | undefined {
  const isOnlyUser = userModules.every((module) => module === moduleAt(from)) && moduleAt(from) !== moduleAt(to);
  const isHeldInPlace = graph.isRouteFile(from) || targets.some((target) => graph.declarationOf(target)?.implicit);
  if (!isOnlyUser || isHeldInPlace || targets.some((target) => graph.publicNamesOf(target).length > 0))
    return undefined;
  return `Only ${code(`${moduleAt(from)}/`)} uses ${names}: move ${it} there.`;
}

function stayClose({ before, from, score, names, userName }: Situation): string | undefined {
  if (!before || before.score.distance >= score.distance || before.from === from) return undefined;
  return `Keep ${userName} in ${code(`${folderOf(before.from)}/`)}, close to ${names}, or move ${names} along with it.`;
}

/** An interface that the used class implements, or one beside the used function that has a method of its name. */
function takeContract({ graph, to, targets, names, userName, links }: Situation): string | undefined {
  if (isInheritance(links)) return undefined;
  const parsed = graph.codebase.parse(to);
  const isContract = (id: SymbolId): boolean => graph.declarationOf(id)?.contract === true;
  // A contract that only names a type, as that of a parameter, cannot stand in for it.
  const offers = (contract: SymbolId, target: SymbolId): boolean =>
    graph.declarationOf(target)?.kind !== 'type' &&
    (mentions(parsed?.textOf(contract.symbol) ?? '', target.symbol) ||
      declarationsIn(graph, to, contract.symbol).some(({ member }) => member?.name === target.symbol));
  const beside = [...(parsed?.outline.declarations.keys() ?? [])].map((symbol) => ({ file: to, symbol }));
  const contract =
    targets.flatMap((target) => graph.ancestorsOf(target)).find(isContract) ??
    beside.find((each) => isContract(each) && targets.every((target) => offers(each, target)));
  return (
    contract &&
    `${code(contract.file)} declares the ${graph.codebase.language.termsOf(to).contract} ${code(contract.symbol)}: have ${userName} take one of those instead of importing ${names}.`
  );
}

/** Where only methods are called, and on values that the file does not make itself. */
function declareContract({ graph, from, links, names, userName }: Situation): string | undefined {
  const calls = links.filter(({ strength }) => strength >= STRENGTH.functional);
  const methods = distinct(calls.flatMap(({ typedMember }) => typedMember ?? []));
  const isHanded =
    calls.every(({ typedMember }) => typedMember) && links.every(({ reference }) => reference?.usage !== 'construct');
  return graph.codebase.language.termsOf(from).declaresOwnContracts && isHanded && methods.length <= MOST_TO_PASS_IN
    ? `Declare an interface with ${listOf(methods.map(code))} in ${code(from)}, and have ${userName} take that instead of ${names}.`
    : undefined;
}

function declareShared({ graph, churn, to, links, names, userModules, moduleAt }: Situation): string | undefined {
  const others = userModules.filter((module) => module !== moduleAt(to)).length;
  if (others < WIDELY_USED || churn.subdomainOf(to) === 'core') return undefined;
  const used = distinct(links.filter(({ strength }) => strength >= STRENGTH.functional).map((link) => link.to.symbol));
  const isSmallPart = shareOf(graph, to, used) < 0.5 && used.length <= MOST_TO_PASS_IN && !isInheritance(links);
  const split = isSmallPart ? `move ${listOf(used.map(code))} out of the busy ${code(to)} into a quiet file, or ` : '';
  return `${others} modules use ${names}. If they can rely on what it offers, ${split}list ${split ? 'the file' : code(to)} under ${code('subdomains.generic')} in the config.`;
}

function passFromCaller(situation: Situation): string | undefined {
  const { graph, from, to, user, names, userName } = situation;
  const callers = canPassIn(situation) ? distinct(graph.namedUsersOf(user).map(({ file }) => file)) : [];
  const [caller] = sortBy(
    callers.filter((file) => file !== from && graph.imports.importsOf(file).some((each) => each.to === to)),
    String,
  );
  return (
    caller &&
    `${code(caller)} calls ${userName} and already depends on ${code(to)}: let it pass ${names}, or the result, in.`
  );
}

function splitOff({ graph, churn, to, targets, links, names, it }: Situation): string | undefined {
  const isDeclared = churn.subdomainOf(to) !== undefined;
  if (isDeclared || isInheritance(links) || targets.some(({ symbol }) => declarationsIn(graph, to, symbol).length > 0))
    return undefined;
  const share = shareOf(
    graph,
    to,
    targets.map(({ symbol }) => symbol),
  );
  return share < SMALL_SHARE
    ? `Move ${names}, a small part of the busy ${code(to)}, into a quiet file, and import ${it} from there.`
    : undefined;
}

function shareOf({ codebase }: Graph, file: string, symbols: string[]): number {
  const size = symbols.reduce((sum, symbol) => sum + (codebase.parse(file)?.textOf(symbol).length ?? 0), 0);
  return size / codebase.textOf(file).length;
}

function takeParameter(situation: Situation): string | undefined {
  const { from, to, names, userName } = situation;
  return canPassIn(situation)
    ? `Give ${userName} a parameter for ${names}, or for the result, so that ${code(from)} need not import ${code(to)}.`
    : undefined;
}

function suitFramework({ graph, from, to, targets, links, user, userName, names }: Situation): string | undefined {
  if (graph.isRouteFile(from))
    return `A router calls ${userName}, so nothing can be passed in. If pages can rely on what ${code(to)} offers, list it under ${code('subdomains.generic')} in the config.`;
  const isInjected = [user, ...targets].every((symbol) => graph.declarationOf(symbol)?.implicit);
  return isInjected && !isInheritance(links)
    ? `Have ${userName} depend on an interface that ${names} provides under a token, or offer ${names} to other modules, as under ${code('exports')}.`
    : undefined;
}

const isInheritance = (links: Coupling['links']): boolean => links.some(({ seen }) => seen.startsWith('extends '));

/**
 * A new parameter is no fix for a constant, a base class, a hook or many names, nor where a framework is the caller or
 * it would break a package's users.
 */
function canPassIn({ graph, links, targets, user }: Situation): boolean {
  const { kind, implicit } = graph.declarationOf(user) ?? {};
  if (implicit || graph.isRouteFile(user.file)) return false;
  if ((kind !== 'function' && kind !== 'class') || targets.some(({ symbol }) => /^use[A-Z]/.test(symbol))) return false;
  return !isInheritance(links) && targets.length <= MOST_TO_PASS_IN && graph.publicNamesOf(user).length === 0;
}
