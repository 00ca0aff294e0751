// Works out how to mend a coupling: weaken it, bring its ends closer, or make or declare the dependency stable.
import { declarationsIn } from '../change/declarations';
import { distinct, distinctBy, sortBy } from '../collections';
import { folderOf } from '../git/paths';
import type { Graph } from '../graph/graph';
import { type SymbolId, idOf } from '../graph/symbol-id';
import { code, listOf } from '../report/phrases';
import { moduleOf } from '../source/layout';
import { STRENGTH } from './balance';
import type { Coupling } from './couplings';
import { linksOf } from './links';
import type { Problem } from './problem';
import { listAsGeneric, quietPlace, remedyForCopy, remedyForIntrusion } from './remedy-boundaries';
import type { Limits } from './remedy-limits';
import { describeFolder, describeImport } from './remedy-ways';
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
export function remedyFor(limits: Limits, coupling: Coupling, before?: Coupling): string {
  const { graph, churn } = limits;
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
    limits,
    targets,
    names: listOf(
      targets.map(({ file, symbol }) => (symbol === 'default' ? `the default export of ${code(file)}` : code(symbol))),
    ),
    it: targets.length > 1 ? 'them' : 'it',
    user,
    userName: code(/^<|^default$/.test(user.symbol) ? from : user.symbol),
  };
  if (links[0].intrusion) return remedyForIntrusion(problem);
  if (score.strength === STRENGTH.symmetric) return remedyForCopy(limits, links[0].from, links[0].to);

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
    `Bring them closer: move the part of ${problem.userName} that needs ${problem.names} into ${isOwnModule ? code(to) : describeFolder(folderOf(to))}, behind ${graph.codebase.language.termsOf(from).newContract}.`
  );
}

function moveToOnlyUser({ graph, from, to, targets, names, it, userModules, moduleAt }: Situation): string | undefined {
  const isOnlyUser = userModules.every((module) => module === moduleAt(from)) && moduleAt(from) !== moduleAt(to);
  const isHeldInPlace = graph.isRouteFile(from) || targets.some((target) => graph.declarationOf(target)?.implicit);
  if (!isOnlyUser || isHeldInPlace || targets.some((target) => graph.publicNamesOf(target).length > 0))
    return undefined;
  return isEntangled(graph, to, targets)
    ? undefined
    : `Only ${describeFolder(moduleAt(from))} uses ${names}: move ${it} there.`;
}

/** Whether the targets run other code of their module, which they would depend on from afar once they are moved. */
function isEntangled(graph: Graph, file: string, targets: SymbolId[]): boolean {
  const { codebase, meanings } = graph;
  const isTarget = (name: string): boolean => targets.some(({ symbol }) => symbol === name.split('.')[0]);
  return (codebase.parse(file)?.uses().references ?? [])
    .filter(({ owner, usage }) => isTarget(owner) && usage !== 'type')
    .map((reference) => meanings.of(file, reference))
    .some(
      (used) =>
        used.kind === 'symbol' &&
        used.declaration.kind !== 'data' &&
        !(used.file === file && isTarget(used.declaration.name)) &&
        moduleOf(codebase.packages, used.file) === moduleOf(codebase.packages, file),
    );
}

function stayClose({ before, from, score, names, userName }: Situation): string | undefined {
  if (!before || before.score.distance >= score.distance || before.from === from) return undefined;
  return `Keep ${userName} in ${describeFolder(folderOf(before.from))}, close to ${names}, or move ${names} along with it.`;
}

/** An interface that the used class implements, or one beside the used function that has a method of its name. */
function takeContract({ graph, to, targets, names, user, userName, links }: Situation): string | undefined {
  if (isInheritance(links) || !takesArguments(graph, user)) return undefined;
  const parsed = graph.codebase.parse(to);
  const isContract = (id: SymbolId): boolean => graph.declarationOf(id)?.contract === true;
  // A contract that only names a type, as that of a parameter, cannot stand in for it, nor can a word in its comments.
  const offers = (contract: SymbolId, target: SymbolId): boolean =>
    graph.declarationOf(target)?.kind !== 'type' &&
    (declarationsIn(graph, to, contract.symbol).some(({ member }) => member?.name === target.symbol) ||
      (parsed?.behaviourOf(contract.symbol).form?.members?.own ?? []).some(({ name }) => name === target.symbol));
  const beside = [...(parsed?.outline.declarations.keys() ?? [])].map((symbol) => ({ file: to, symbol }));
  const [ancestors = [], ...others] = targets.map((target) => graph.ancestorsOf(target));
  const contract =
    ancestors.find((each) => isContract(each) && others.every((list) => list.map(idOf).includes(idOf(each)))) ??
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

function declareShared(situation: Situation): string | undefined {
  const { graph, limits, churn, from, to, links, names, userModules, moduleAt } = situation;
  const others = userModules.filter((module) => module !== moduleAt(to)).length;
  if (others < WIDELY_USED || churn.subdomainOf(to) === 'core') return undefined;
  const used = distinct(links.filter(({ strength }) => strength >= STRENGTH.functional).map((link) => link.to.symbol));
  const isMovable = !isInheritance(links) && used.every((symbol) => !graph.declarationOf({ file: to, symbol })?.member);
  const isSmallPart = isMovable && shareOf(graph, to, used) < 0.5 && used.length <= MOST_TO_PASS_IN;
  const split = isSmallPart
    ? `move ${listOf(used.map(code))} out of the busy ${code(to)} into ${quietPlace(limits, from, to)}, or `
    : '';
  return `${others} modules use ${names}. If they can rely on what it offers, ${split}${listAsGeneric(split ? 'the file' : code(to))}.`;
}

function passFromCaller(situation: Situation): string | undefined {
  const { graph, from, to, user, names, userName } = situation;
  const callers = canPassIn(situation) && !burdensCallers(situation) ? callersOf(graph, user) : [];
  const [caller] = sortBy(
    callers.filter((file) => file !== from && dependsOn(graph, file, to)),
    String,
  );
  return (
    caller &&
    `${code(caller)} calls ${userName} and already depends on ${describeImport(graph, to)}: let it pass ${names}, or the result, in.`
  );
}

const callersOf = (graph: Graph, user: SymbolId): string[] =>
  distinct(graph.namedUsersOf(user).flatMap(({ file, occurrence }) => (occurrence.usage === 'type' ? [] : file)));

const dependsOn = (graph: Graph, from: string, to: string): boolean =>
  linksOf(graph, from).some((link) => link.to.file === to && link.strength >= STRENGTH.functional);

/** Whether a caller would get the same finding, were it to fetch what it is to pass in. */
function burdensCallers({ graph, limits, from, to, user }: Situation): boolean {
  const mayFetch = (file: string): boolean =>
    graph.codebase.roleOf(file) !== 'source' ||
    graph.codebase.project.assembles?.(file) === true ||
    limits.isLoose(file, to, STRENGTH.functional) ||
    (file !== from && dependsOn(graph, file, to));
  return !callersOf(graph, user).every(mayFetch);
}

function splitOff({ graph, limits, churn, from, to, targets, links, names, it }: Situation): string | undefined {
  const isDeclared = churn.subdomainOf(to) !== undefined;
  if (isDeclared || isInheritance(links) || targets.some(({ symbol }) => declarationsIn(graph, to, symbol).length > 0))
    return undefined;
  const share = shareOf(
    graph,
    to,
    targets.map(({ symbol }) => symbol),
  );
  return share < SMALL_SHARE
    ? `Move ${names}, a small part of the busy ${code(to)}, into ${quietPlace(limits, from, to)}, and use ${it} from there.`
    : undefined;
}

function shareOf({ codebase }: Graph, file: string, symbols: string[]): number {
  const size = symbols.reduce((sum, symbol) => sum + (codebase.parse(file)?.textOf(symbol).length ?? 0), 0);
  return size / codebase.textOf(file).length;
}

function takeParameter(situation: Situation): string | undefined {
  const { graph, from, to, names, it, userName } = situation;
  if (!canPassIn(situation)) return undefined;
  const fix = `Give ${userName} a parameter for ${names}, or for the result, so that ${code(from)} need not import ${describeImport(graph, to)}.`;
  return burdensCallers(situation)
    ? `${fix} Its callers must be handed ${it} too, by code in ${describeFolder(folderOf(to))} or where the program starts.`
    : fix;
}

function suitFramework({ graph, from, to, targets, links, user, userName, names }: Situation): string | undefined {
  if (graph.isRouteFile(from))
    return `A router calls ${userName}, so nothing can be passed in. If pages can rely on what ${code(to)} offers, ${listAsGeneric('it')}.`;
  const isInjected = [user, ...targets].every((symbol) => graph.declarationOf(symbol)?.implicit);
  return graph.codebase.language.termsOf(from).injects && isInjected && !isInheritance(links)
    ? `Have ${userName} depend on an interface that ${names} provides under a token, or offer ${names} to other modules, as under ${code('exports')}.`
    : undefined;
}

const takesArguments = (graph: Graph, user: SymbolId): boolean =>
  ['function', 'class'].includes(graph.declarationOf(user)?.kind ?? '');

const isInheritance = (links: Coupling['links']): boolean => links.some(({ seen }) => seen.startsWith('extends '));

/**
 * A new parameter is no fix for a constant, a base class, a hook or many names, nor where a framework is the caller or
 * it would break a package's users.
 */
function canPassIn({ graph, links, targets, user }: Situation): boolean {
  if (graph.declarationOf(user)?.implicit || graph.isRouteFile(user.file)) return false;
  if (!takesArguments(graph, user) || targets.some(({ symbol }) => /^use[A-Z]/.test(symbol))) return false;
  return !isInheritance(links) && targets.length <= MOST_TO_PASS_IN && graph.publicNamesOf(user).length === 0;
}
