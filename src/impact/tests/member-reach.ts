import { distinct, memoize } from '../../collections';
import { type Graph, basesOf } from '../../graph/graph';
import { filesAccessing } from '../../graph/member-sites';
import type { SymbolId } from '../../graph/symbol-id';
import { handsOnWhole, memberNameIn } from '../../graph/users';
import type { Declaration } from '../../source/parsed-file';
import { mentions } from '../../source/word-index';
import { type Reachers, type Subject, isTest, subjectAt } from './subject';
import { unseenUsersOf } from './symbol-reach';

/** Past this many files, or searches of every test, a member's name says little and its class stands in for it. */
const MOST_ACCESSING_FILES = 25;
const MOST_MEMBER_SEARCHES = 60;

/** Returns a search for what reaches a member. It goes by names, not types: a wrong type would lose a test. */
export function memberReachFinder(graph: Graph) {
  const { codebase } = graph;
  let searches = 0;
  const testsMentioning = memoize((word: string) => {
    searches++;
    return codebase.tests().filter((test) => mentions(codebase.textOf(test), word));
  });

  return (target: SymbolId, declaration: Declaration, types: boolean): Reachers => {
    const { holder: symbol = '', name = '', style } = declaration.member ?? {};
    const holder = { file: target.file, symbol };
    if (style === 'literal') return { tests: [], through: usersOfProperty(graph, holder, name, types) };
    const files = filesAccessing(graph, target, name);
    const isVague = files.length > MOST_ACCESSING_FILES || searches >= MOST_MEMBER_SEARCHES;
    if (isVague || mayRunUnnamed(graph, declaration, holder)) return { tests: [], through: [holder] };
    const isOpen = declaration.visibility !== 'private';
    const through = [
      ...files.flatMap((file) => namingIn(graph, file, name, types)),
      ...(isOpen ? handlingBlindly(graph, holder) : []),
    ];
    const tests = name.startsWith('#') ? [] : testsMentioning(name);
    return { tests: [], through: [], provided: { holder, tests, through } };
  };
}

/** An object literal's property is reached by its name, or by whatever takes the whole object. */
function usersOfProperty(graph: Graph, holder: SymbolId, name: string, types: boolean): Subject[] {
  const users = [...graph.mentionsOf(holder), ...graph.mentionsIn(holder, (file) => isTest(graph, file))]
    .filter(({ reference }) => types || reference.usage !== 'type')
    .filter((mention) => memberNameIn(mention) === name || handsOnWhole(mention))
    .map(({ file, reference }) => subjectAt(graph, file, reference));
  return [...users, ...unseenUsersOf(graph, holder), ...(dispatchesByName(graph, holder) ? [holder] : [])];
}

/** What accesses a member of this name, or holds the name as a string. */
function namingIn(graph: Graph, file: string, name: string, types: boolean): Subject[] {
  const uses = graph.codebase.parse(file)?.usesNaming(name);
  const accesses = (uses?.members.get(name) ?? []).filter(({ usage }) => types || usage !== 'type');
  const strings = (uses?.strings.get(name) ?? []).map((owner) => ({ owner, eager: false }));
  return [...accesses, ...strings].map((use) => subjectAt(graph, file, use));
}

/** What gives a new instance away, or calls by a computed name in a file that uses the class. */
function handlingBlindly(graph: Graph, holder: SymbolId): Subject[] {
  const mentioned = graph.mentionsOf(holder).filter(({ reference }) => !reference.viaThis);
  const givers = mentioned.filter(({ reference }) => reference.handedOn);
  const callers = distinct(mentioned.map(({ file }) => file)).flatMap((file) =>
    (graph.codebase.parse(file)?.computedCalls() ?? []).map((call) => subjectAt(graph, file, call)),
  );
  return [...givers.map(({ file, reference }) => subjectAt(graph, file, reference)), ...callers];
}

function mayRunUnnamed(graph: Graph, { kind, implicit, member, visibility }: Declaration, holder: SymbolId): boolean {
  const runsWithConstructor = kind === 'constructor' || (kind !== 'function' && member?.style === 'instance');
  if (runsWithConstructor || implicit || dispatchesByName(graph, holder)) return true;
  // A framework calls the methods of a class that it decorates or is a base of, as React calls `render`.
  return visibility !== 'private' && (graph.declarationOf(holder)?.implicit === true || hasForeignBase(graph, holder));
}

const withAncestors = (graph: Graph, holder: SymbolId): SymbolId[] => [holder, ...graph.ancestorsOf(holder)];

function dispatchesByName(graph: Graph, holder: SymbolId): boolean {
  return withAncestors(graph, holder).some(({ file, symbol }) => graph.codebase.parse(file)?.dispatchers().has(symbol));
}

function hasForeignBase(graph: Graph, holder: SymbolId): boolean {
  return withAncestors(graph, holder)
    .filter((each) => graph.declarationOf(each)?.derived)
    .map((each) => basesOf(graph, each))
    .some((bases) => bases.length === 0 || bases.includes(undefined));
}
