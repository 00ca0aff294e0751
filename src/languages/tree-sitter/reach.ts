// Which tests reach a change, one step at a time.
import type { Diff, SymbolChange } from '../../change/model';
import { distinct } from '../../collections';
import type { Reachers, Subject } from '../../graph/reach';
import type { User } from '../../graph/users';
import { MODULE } from '../../source/parsed-file';
import { mentions } from '../../source/word-index';
import type { Declared, SyntaxFile } from './dialect';
import { holderOf } from './links';
import type { Graph } from './semantics';

/** A change that reaches further than this much text reaches most tests either way. */
const TEXT_BUDGET = 200_000;
/** So does one that reaches this many symbols. Whatever reaches a symbol loads its file, so past them files will do. */
const MOST_SYMBOLS = 300;

/** Returns a search for what reaches a subject in one step. Past a budget, files count as wholes and are not parsed. */
export function reachFinder(graph: Graph, changed: string[]): (subject: Subject) => Reachers {
  const { codebase, imports, semantics } = graph;
  const admitted = new Set(changed);
  let [left, symbols] = [TEXT_BUDGET, 0];
  const admits = (file: string): boolean => {
    const { length } = codebase.textOf(file);
    // To parse a test can spare that test alone, so tests get only the first half.
    if (!admitted.has(file) && left - length > (codebase.roleOf(file) === 'test' ? TEXT_BUDGET / 2 : 0)) {
      left -= length;
      admitted.add(file);
    }
    return admitted.has(file);
  };

  return (subject) => {
    const { file, symbol } = subject;
    const unseen = semantics.tests.reachersOf(subject);
    if (symbol === undefined) {
      const edges = imports.importersOf(file).filter((edge) => subject.types || !imports.clauseOf(edge).typeOnly);
      return { through: [...edges.map(({ from }) => ({ file: from })), ...unseen] };
    }
    if (++symbols > MOST_SYMBOLS && !changed.includes(file)) return { through: [{ file }, ...unseen] };
    const declared = graph.declaredAt({ file, symbol });
    if (!declared || declared.kind === 'module') return { through: [{ file }] };
    const target = { file, symbol };
    const unread = new Set<string>();
    const users = graph.usersIn(target, (each) => admits(each) || !unread.add(each), true);
    const wholes = [...unread].map((each) => ({ file: each }));
    const subjectsOf = (list: User[]): Subject[] => list.flatMap((user) => subjectsAt(graph, user));
    const sure = [...subjectsOf(users.filter(({ certainty }) => certainty !== 'probable')), ...unseen];
    const guessed = [...subjectsOf(users.filter(({ certainty }) => certainty === 'probable')), ...wholes];
    const holder = guessed.length > 0 ? holderOf(graph, target) : undefined;
    return holder ? { through: sure, provided: { holder, through: guessed } } : { through: [...sure, ...guessed] };
  };
}

/** What is reached where a use stands. A call that runs as a file loads can fail all that import the file. */
export function subjectsAt({ codebase }: Graph, { file, occurrence: { owner, eager, usage } }: User): Subject[] {
  if (codebase.roleOf(file) === 'test' || owner === MODULE) return [{ file }];
  const declared = codebase.parse(file)?.declared.get(owner);
  const self = { file, symbol: owner };
  if (declared?.isTestCode) return [{ file, asTest: true }, ...(declared.visibility === 'private' ? [] : [self])];
  return eager && (usage === 'call' || usage === 'construct') ? [self, { file }] : [self];
}

export function subjectsOfChange(diff: Diff, { kind, before, after }: SymbolChange): Subject[] {
  const [base, head] = [diff.base as Graph, diff.head as Graph];
  if (after) {
    const isWhole = after.symbol === MODULE || (kind !== 'moved' && head.declarationOf(after)?.runsOnLoad);
    return [after, ...(isWhole ? [{ file: after.file }] : [])];
  }
  if (!before) return [];
  // What reached a removed symbol can be told only at base.
  const reachers = [
    ...base.usersIn(before, () => true, true).flatMap((user) => subjectsAt(base, user)),
    ...base.semantics.tests.reachersOf(before),
    ...(base.declarationOf(before)?.runsOnLoad ? [{ file: before.file }] : []),
  ];
  return reachers.flatMap(({ file, symbol, asTest }): Subject | [] => {
    const path = diff.fileAtHead(file);
    if (symbol !== undefined) return diff.atHead({ file, symbol }) ?? [];
    return path === undefined ? [] : { file: path, asTest };
  });
}

/** Changes that are no symbol: tests, assets, files that could not be analysed, and names that lead elsewhere. */
export function otherSubjects(diff: Diff): Subject[] {
  const [base, head] = [diff.base as Graph, diff.head as Graph];
  const analysed = new Set(diff.pairs.map(({ after }) => after));
  const importersAtBase = (file: string): string[] =>
    base.imports.importersOf(file).flatMap(({ from }) => diff.fileAtHead(from) ?? []);
  const files = diff.paths.flatMap((path) => {
    if (analysed.has(path)) return [];
    return head.codebase.tree.has(path) ? path : [path, ...importersAtBase(path)];
  });
  const askers = diff.rewiredExports.flatMap(({ file, name }) =>
    importersAtBase(diff.fileAtBase(file) ?? file).filter((from) => {
      const parsed = mentions(head.codebase.textOf(from), name) ? head.codebase.parse(from) : undefined;
      return [...(parsed?.outline.bindings ?? []), ...(parsed?.usesNaming(name).references ?? [])].some((target) => {
        const resolution = target.import && head.codebase.project.resolve(from, target.import.specifier);
        return resolution?.kind === 'file' && resolution.path === file && target.path.includes(name);
      });
    }),
  );
  const retested = diff.pairs.flatMap(({ before, after }) =>
    after !== undefined && isRetested(base.codebase.parse(before ?? ''), head.codebase.parse(after))
      ? { file: after, asTest: true }
      : [],
  );
  return [...distinct([...files, ...askers]).map((file) => ({ file })), ...retested];
}

function isRetested(old: SyntaxFile | undefined, current: SyntaxFile | undefined): boolean {
  const [then = [], now = []] = [old, current].map((file) =>
    [...(file?.declared.values() ?? [])].filter(({ isTestCode }) => isTestCode),
  );
  const differs = ({ name }: Declared): boolean =>
    old?.textOf(name) !== current?.textOf(name) && old?.shapeOf(name).whole !== current?.shapeOf(name).whole;
  return then.length !== now.length || now.some(differs);
}
