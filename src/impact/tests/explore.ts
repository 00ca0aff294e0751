// Walks outwards from the origins of a change, until to go further could change nothing.
import type { Diff } from '../../change/model';
import { append, memoize } from '../../collections';
import type { Reachers, Subject } from '../../graph/reach';
import { reachFinder } from './reach';

/** A set of tests and set-up files, one bit for each. */
type TestSet = bigint;

interface Node {
  subject: Subject;
  /** Its place in the order in which nodes are found, and followed. */
  place: number;
  /** The node through which it was first found: one step nearer to the change. */
  parent?: Node;
  tests: TestSet;
  through: Node[];
  provided?: { holder: Node; through: Node[] };
}

interface Exploration {
  nodes: Node[];
  /** The first node of each test and set-up file. */
  firstReach: Map<string, Node>;
  /** For each origin, the tests and set-up files that reach it. */
  reachedBy: string[][];
  /** For each origin, how far each test is. */
  steps: Map<string, number>[];
}

const NO_REACHERS: Reachers = { through: [] };

/** Each origin is walked by itself, and past so many nodes one test is as far as another. */
const MOST_NODES_COUNTED = 2000;

export function explore(diff: Diff, origins: Subject[][], tests: Set<string>): Exploration {
  const { starts, nodes, firstReach, follow } = openSearch(diff, origins, tests);
  const counts = starts.map((group) => countSteps(group, tests, follow));
  const steps = counts.map((count) => count.steps);
  // Only the whole search shows which set-up files are reached.
  const mayStop = (): boolean =>
    counts.every(({ isComplete }) => isComplete) &&
    ![...firstReach.keys(), ...diff.head.codebase.tree.paths].some(
      (path) => diff.head.runners.scopeOf(path) !== undefined,
    );
  if (follow(0) < nodes.length && !mayStop()) follow(Infinity);
  for (; ; follow(Math.ceil(1.1 * follow(0)))) {
    propagate(nodes);
    const ends = [...firstReach.keys()];
    const reachedBy = starts.map((group) => {
      const digits = union(0n, group).toString(2);
      return ends.filter((_, index) => digits[digits.length - 1 - index] === '1');
    });
    // No test reaches an origin but those whose steps were counted, and some of those may yet have to reach a class.
    if (follow(0) === nodes.length || reachedBy.every(({ length }, origin) => length === steps[origin]?.size))
      return { nodes, firstReach, reachedBy, steps };
  }
}

/** Tests and set-up files get their bits in the order of `firstReach`. */
function openSearch(diff: Diff, origins: Subject[][], tests: Set<string>) {
  const { runners } = diff.head;
  const { scopeOf } = runners;
  const nodes: Node[] = [];
  const known = memoize<string, Map<string, Node>>(() => new Map());
  const firstReach = new Map<string, Node>();
  const bits = new Map<string, TestSet>();
  function nodeOf(subject: Subject, parent?: Node): Node {
    const { file, symbol } = subject;
    const table = known(subject.atBase ? 'base' : subject.asTest ? 'test' : subject.types ? 'types' : 'values');
    const key = symbol ? `${file}\0${symbol}` : file;
    let node = table.get(key);
    if (node) return node;
    table.set(key, (node = { subject, place: nodes.length, parent, tests: 0n, through: [] }));
    nodes.push(node);
    if (symbol === undefined && !subject.atBase && (tests.has(file) || scopeOf(file) !== undefined)) {
      node.tests = bits.get(file) ?? 1n << BigInt(bits.size);
      bits.set(file, node.tests);
      if (!firstReach.has(file)) firstReach.set(file, node);
    }
    return node;
  }
  const starts = origins.map((subjects) => subjects.map((subject) => nodeOf(subject)));
  const reachersOf = reachFinder(
    diff,
    starts.flat().map(({ subject }) => subject.file),
  );

  let followed = 0;
  /** Follows the first `count` nodes, and tells how many are followed. The order is fixed, as budgets depend on it. */
  function follow(count: number): number {
    for (; followed < count && followed < nodes.length; followed++) {
      const node = nodes[followed] as Node;
      const { file, symbol } = node.subject;
      const { through, provided } = node.subject.asTest ? NO_REACHERS : reachersOf(node.subject);
      const link = (subject: Subject): Node => nodeOf(subject, node);
      const isCalled =
        symbol !== undefined &&
        scopeOf(file) !== undefined &&
        runners.calledByRunner(file).some((name) => symbol === name || symbol.startsWith(`${name}.`));
      node.through = [...through, ...(isCalled ? [{ file }] : [])].map(link);
      node.provided = provided && { through: provided.through.map(link), holder: link(provided.holder) };
    }
    return followed;
  }
  return { starts, nodes, firstReach, follow };
}

/** How far each test is from the starts. To reach a method's class is not to come near the method. */
function countSteps(starts: Node[], tests: Set<string>, follow: (count: number) => void) {
  const [distances, steps] = [new Map<Node, number>(), new Map<string, number>()];
  function add(node: Node, count: number): void {
    if (distances.has(node)) return;
    distances.set(node, count);
    const { file, symbol } = node.subject;
    if (symbol === undefined && tests.has(file) && !steps.has(file)) steps.set(file, count);
  }
  for (const node of starts) add(node, 0);
  for (const [node, count] of distances) {
    if (steps.size === tests.size) break;
    if (distances.size > MOST_NODES_COUNTED) return { steps, isComplete: false };
    follow(node.place + 1);
    for (const next of node.through) add(next, count + 1);
    for (const next of node.provided?.through ?? []) add(next, count + 1);
  }
  return { steps, isComplete: true };
}

const union = (start: TestSet, sources: Node[]): TestSet => sources.reduce((set, { tests }) => set | tests, start);

/** Gives each node the tests of those that reach it, until nothing changes. */
function propagate(nodes: Node[]): void {
  const dependents = new Map<Node, Node[]>();
  for (const node of nodes)
    for (const source of [...node.through, ...(node.provided ? [node.provided.holder, ...node.provided.through] : [])])
      append(dependents, source, node);
  const pending = new Set(nodes.toReversed());
  for (const node of pending) {
    pending.delete(node);
    const { provided } = node;
    const viaName = provided ? provided.holder.tests & union(0n, provided.through) : 0n;
    const tests = union(node.tests, node.through) | viaName;
    if (tests === node.tests) continue;
    node.tests = tests;
    for (const dependent of dependents.get(node) ?? []) pending.add(dependent);
  }
}
