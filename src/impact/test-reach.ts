import { memoize } from '../collections';
import { folderOf, joinPath, nameOf, stemOf } from '../git/paths';
import { type Graph, basesOf } from '../graph/graph';
import { filesAccessing } from '../graph/member-users';
import type { Mention } from '../graph/references';
import { type SymbolId, idOf } from '../graph/symbol-id';
import { handsOnWhole, memberNameIn } from '../graph/users';
import { type Declaration, MODULE, type Occurrence } from '../source/parsed-file';
import { findWord, mentions } from '../source/word-index';

/** A file as a whole, or a symbol. With `types`, uses as a type count too. A removed member brings its declaration. */
export interface Subject {
  file: string;
  symbol?: string;
  types?: boolean;
  removed?: Declaration;
}

/** Who reaches a subject in one step. */
export interface Reachers {
  tests: string[];
  through: Subject[];
  /** For a method: a test must also reach the class, or there is no object to call it on. */
  provided?: { holder: Subject; tests: string[]; through: Subject[] };
}

/** Past this many files, or searches of every test, a member's name says little and its class stands in for it. */
const MOST_ACCESSING_FILES = 25;
const MOST_MEMBER_SEARCHES = 60;

export function reachFinder(graph: Graph): (subject: Subject) => Reachers {
  const { codebase, imports } = graph;
  const isTest = (file: string): boolean => codebase.roleOf(file) === 'test';
  let memberSearches = 0;
  const testsMentioning = memoize((word: string) => {
    memberSearches++;
    return codebase.tests().filter((test) => mentions(codebase.textOf(test), word));
  });

  /** What runs on load runs for every test that loads the file. */
  const subjectAt = (file: string, { owner, eager }: Pick<Occurrence, 'owner' | 'eager'>): Subject =>
    isTest(file) || eager || owner === MODULE ? { file } : { file, symbol: owner };

  function ofFile({ file, types }: Subject): Reachers {
    const edges = imports.importersOf(file).filter((edge) => types === true || !imports.clauseOf(edge).typeOnly);
    const through: Subject[] = edges.map(({ from }) => ({ file: from }));
    // A manual mock stands in for its namesake one folder up.
    if (nameOf(folderOf(file)) === '__mocks__') {
      const original = codebase.project.resolve(file, `../${stemOf(file)}`);
      through.push({ file: original.kind === 'file' ? original.path : joinPath(folderOf(file), `../${nameOf(file)}`) });
    }
    // A test may start a command as a process, which no import shows.
    const commands = codebase.project.entriesOf(file).filter(({ kind }) => kind === 'bin');
    const starters =
      commands.length > 0
        ? codebase.tests().filter((test) => /child_process|execa|\bspawn|\bexec/.test(codebase.textOf(test)))
        : [];
    return { tests: isTest(file) ? [file] : starters, through };
  }

  /** A plain import of the name shows that a test uses it, with no need to parse the test. */
  function inTests(target: SymbolId, types: boolean): Subject[] {
    const [sure, unsure] = [new Set<string>(), new Set<string>()];
    for (const { path, importers } of graph.exposuresOf(target))
      for (const edge of importers.filter(({ from }) => isTest(from))) {
        const { names, typeOnly } = imports.clauseOf(edge);
        const local = path.length === 1 ? names?.get(path[0] ?? '') : undefined;
        const text = codebase.textOf(edge.from);
        if (typeOnly && !types) continue;
        if (local === undefined) unsure.add(edge.from);
        else if (findWord(text, local, findWord(text, local) + 1) >= 0) sure.add(edge.from);
      }
    const parsed = graph.mentionsIn(target, (file) => unsure.has(file) && !sure.has(file));
    return [...sure, ...parsed.map(({ file }) => file)].map((file) => ({ file }));
  }

  /** Importers that cannot be analysed, or that choose by a computed name, may use anything. */
  function opaqueImporters(target: SymbolId): Subject[] {
    const edges = graph.exposuresOf(target).flatMap(({ importers }) => importers);
    const isOpaque = (file: string): boolean => !isTest(file) && codebase.problemWith(file) !== undefined;
    return edges
      .filter(
        ({ from, hint }) =>
          hint.pattern ||
          isOpaque(from) ||
          (!codebase.textOf(from).startsWith('from', hint.position) && isLoadedByPath(from, hint.specifier)),
      )
      .map(({ from }) => ({ file: from }));
  }

  const isLoadedByPath = (file: string, specifier: string): boolean =>
    !isTest(file) &&
    (codebase
      .parse(file)
      ?.uses()
      .imports.some((each) => each.kind === 'mock' && each.specifier === specifier) ??
      false);

  function ofMember(
    subject: Required<Pick<Subject, 'file' | 'symbol'>>,
    declaration: Declaration,
    counts: (mention: Mention) => boolean,
  ): Reachers {
    const { file } = subject;
    const { holder: holderName = '', name = '', style } = declaration.member ?? {};
    const holder = { file, symbol: holderName };
    if (style === 'literal') {
      const all = [...graph.mentionsOf(holder), ...graph.mentionsIn(holder, isTest)].filter(counts);
      const uses = all.filter((mention) => memberNameIn(mention) === name || handsOnWhole(mention));
      return {
        tests: [],
        through: [
          ...uses.map((each) => subjectAt(each.file, each.reference)),
          ...opaqueImporters(holder),
          ...(isDispatched(holder) ? [holder] : []),
        ],
      };
    }
    const files = filesAccessing(graph, subject, name);
    const runsUnnamed =
      declaration.kind === 'constructor' ||
      declaration.implicit ||
      (declaration.kind !== 'function' && style === 'instance');
    const isVague = files.length > MOST_ACCESSING_FILES || memberSearches >= MOST_MEMBER_SEARCHES;
    if (
      runsUnnamed ||
      isVague ||
      isDispatched(holder) ||
      (declaration.visibility !== 'private' && hasForeignBase(holder))
    )
      return { tests: [], through: [holder] };
    const through = files.flatMap((each) => {
      const uses = codebase.parse(each)?.uses();
      const named = (uses?.members.get(name) ?? []).map((use) => subjectAt(each, use));
      return [...named, ...(uses?.strings.get(name) ?? []).map((owner) => subjectAt(each, { owner, eager: false }))];
    });
    return {
      tests: [],
      through: [],
      provided: { holder, tests: name.startsWith('#') ? [] : testsMentioning(name), through },
    };
  }

  const isDispatched = (holder: SymbolId): boolean =>
    [holder, ...graph.ancestorsOf(holder)].some(({ file, symbol }) =>
      codebase.parse(file)?.uses().dispatchers.has(symbol),
    );

  /** A framework calls the methods of a class that extends its own, as React calls `render`. */
  const hasForeignBase = (holder: SymbolId): boolean =>
    [holder, ...graph.ancestorsOf(holder)].some(
      (each) =>
        graph.declarationOf(each)?.derived &&
        (basesOf(graph, each).length === 0 || basesOf(graph, each).includes(undefined)),
    );

  return (subject) => {
    const { file, symbol } = subject;
    const declaration = symbol === undefined ? undefined : (subject.removed ?? graph.declarationOf({ file, symbol }));
    if (symbol === undefined || !declaration || declaration.kind === 'module') return ofFile(subject);
    const target = { file, symbol };
    const types = subject.types === true || declaration.kind === 'type';
    const counts = ({ reference }: Mention): boolean => types || reference.usage !== 'type';
    if (declaration.member) return ofMember(target, declaration, counts);
    const users = graph
      .mentionsOf(target)
      .filter((mention) => (counts(mention) && !mention.reference.viaThis) || isExportedSibling(mention, symbol));
    const through = [
      ...users.map((each) => subjectAt(each.file, each.reference)),
      ...inTests(target, types),
      ...opaqueImporters(target),
    ];
    return {
      tests: [],
      through: through.filter((each) => each.symbol === undefined || idOf(each as SymbolId) !== idOf(target)),
    };
  };
}

/** `this.stop()` in `module.exports = { run() {…}, stop() {…} }`. */
const isExportedSibling = ({ reference }: Mention, symbol: string): boolean =>
  reference.viaThis && !reference.owner.startsWith(`${symbol}.`);
