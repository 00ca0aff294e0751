import { distinct } from '../../../collections';
import type { Budget, Lead, Reachers } from '../../../graph/reach';
import { type SymbolId, idOf } from '../../../graph/symbol-id';
import type { Declaration } from '../../../source/parsed-file';
import { mentions } from '../../../source/word-index';
import type { Graph } from '../model';
import { hasForeignBase, withAncestors } from '../search/ancestors';
import { componentFilesSeeing, findTemplateSites } from '../search/template-users';
import { handsOnWhole, memberNameIn } from '../search/users';
import { asTypeScript } from '../syntax/parse';
import { mentionsWithin } from './budget';
import { isTest, wholeFile } from './subjects';
import { unseenUsersOf } from './symbol-reach';

/** Past this many files, or searches of every test, a member's name says little and its class stands in for it. */
const MOST_ACCESSING_FILES = 25;
const MOST_MEMBER_SEARCHES = 60;
const MAY_HANDLE_BLINDLY = /\](?:!|\?\.)?\(/;

/** Returns a search for what reaches a member. It goes by names, not types: a wrong type would lose a test. */
export function memberReachFinder(graph: Graph, budget: Budget) {
  const { codebase } = graph;
  const searched = new Set<string>();
  const testsMentioning = (word: string): string[] => {
    searched.add(word);
    return codebase.testsMentioning(word);
  };
  const blindHandlers = new Map<string, Lead[]>();
  const handlingBlindly = (holder: SymbolId): Lead[] => {
    if (!blindHandlers.has(idOf(holder))) blindHandlers.set(idOf(holder), findBlindHandlers(graph, budget, holder));
    return blindHandlers.get(idOf(holder)) ?? [];
  };

  return (target: SymbolId, declaration: Declaration, types: boolean): Reachers<Lead> => {
    const { holder: symbol = '', name = '', style } = declaration.member ?? {};
    const holder = { file: target.file, symbol };
    if (style === 'literal') return { through: usersOfProperty(graph, budget, holder, name, types) };
    const inTemplates = findTemplateSites(graph, holder, name).map(({ component }) => component);
    const asHolder = (): Reachers<Lead> => ({
      through: [
        holder,
        ...inTemplates,
        ...injectingComponents(graph, holder).flatMap((file) => namingIn(graph, file, name, types)),
      ],
    });
    if (searched.size >= MOST_MEMBER_SEARCHES || runsWithHolder(declaration)) return asHolder();
    const files = name.startsWith('#') ? new Set([target.file]) : graph.accessorsOf(name).all;
    if (files.size > MOST_ACCESSING_FILES || mayRunUnnamed(graph, declaration, holder)) return asHolder();
    const isOpen = declaration.visibility !== 'private';
    const through = [
      ...[...files].flatMap((file) => (budget(file) ? namingIn(graph, file, name, types) : wholeFile(file))),
      ...(name.startsWith('#') ? [] : testsMentioning(name).map(wholeFile)),
      ...(isOpen ? handlingBlindly(holder) : []),
    ];
    return { through: inTemplates, provided: { holder, through } };
  };
}

/** A component is handed its services by their types, so that nothing in it need name the class as a value. */
const injectingComponents = (graph: Graph, holder: SymbolId): string[] =>
  componentFilesSeeing(graph, holder).filter(
    (file) => file !== holder.file && mentions(graph.codebase.textOf(file), holder.symbol),
  );

/** An object literal's property is reached by its name, or by whatever takes the whole object. */
function usersOfProperty(graph: Graph, budget: Budget, holder: SymbolId, name: string, types: boolean): Lead[] {
  const { mentions: found, unread } = mentionsWithin(graph, budget, holder, types);
  const tests = graph
    .exposuresOf(holder)
    .flatMap(({ importers }) => importers.map(({ from }) => from))
    .filter((file) => isTest(graph, file));
  const read = new Set(tests.filter(budget));
  const others = [...unread, ...tests.filter((file) => !read.has(file))].map((file) => ({ file, types }));
  const users = [...found, ...graph.mentionsIn(holder, (file) => read.has(file))]
    .filter(({ reference }) => types || reference.usage !== 'type')
    .filter((mention) => memberNameIn(mention) === name || handsOnWhole(mention))
    .map(({ file, reference }) => ({ file, occurrence: reference }));
  return [
    ...users,
    ...others,
    ...unseenUsersOf(graph, holder, unread),
    ...(dispatchesByName(graph, holder) ? [holder] : []),
  ];
}

/** What accesses a member of this name, or holds the name as a string. */
function namingIn(graph: Graph, file: string, name: string, types: boolean): Lead[] {
  const uses = asTypeScript(graph.codebase.parse(file))?.placesNaming(name);
  const accesses = (uses?.members ?? []).filter(({ usage }) => types || usage !== 'type');
  const strings = (uses?.strings ?? []).map((owner) => ({ owner, eager: false }));
  return [...accesses, ...strings].map((use) => ({ file, occurrence: use }));
}

/** What gives a new instance away, or calls by a computed name in a file that uses the class. */
function findBlindHandlers(graph: Graph, budget: Budget, holder: SymbolId): Lead[] {
  const { mentions: found, unread } = mentionsWithin(graph, budget, holder, true);
  const mentioned = found.filter(({ reference }) => !reference.viaThis);
  const givers = mentioned.filter(({ reference }) => reference.handedOn);
  const callers = distinct(mentioned.map(({ file }) => file)).flatMap((file) =>
    (graph.codebase.parse(file)?.computedCalls() ?? []).map((call) => ({ file, occurrence: call })),
  );
  return [
    ...givers.map(({ file, reference }) => ({ file, occurrence: reference })),
    ...callers,
    ...unread
      .filter(
        (file) =>
          MAY_HANDLE_BLINDLY.test(graph.codebase.textOf(file)) ||
          graph.codebase.textOf(file).includes(`new ${holder.symbol}`),
      )
      .map(wholeFile),
  ];
}

const runsWithHolder = ({ kind, implicit, member }: Declaration): boolean =>
  implicit || kind === 'constructor' || (kind !== 'function' && member?.style === 'instance');

function mayRunUnnamed(graph: Graph, { visibility }: Declaration, holder: SymbolId): boolean {
  if (dispatchesByName(graph, holder)) return true;
  // A framework calls the methods of a class that it decorates or is a base of, as React calls `render`.
  return visibility !== 'private' && (graph.declarationOf(holder)?.implicit === true || hasForeignBase(graph, holder));
}

function dispatchesByName(graph: Graph, holder: SymbolId): boolean {
  return withAncestors(graph, holder).some(({ file, symbol }) => graph.codebase.parse(file)?.dispatchers().has(symbol));
}
