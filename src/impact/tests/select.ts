import { append, distinct, memoize } from '../../collections';
import type { Graph } from '../../graph/graph';
import type { Reachers, Subject } from '../../graph/reach';

/** A set of tests and set-up files, one bit for each. */
type TestSet = bigint;

interface Node {
  subject: Subject;
  /** The node through which it was first found: one step nearer to the change. */
  parent?: Node;
  tests: TestSet;
  through: Node[];
  provided?: { holder: Node; through: Node[] };
}

/** One change, or a group of them. If it never `runs`, as a type does not, no set-up file carries it to a test. */
export interface TestOrigin {
  subjects: Subject[];
  runs: boolean;
}

export interface TestSelection {
  /** For each origin, the tests that reach it. */
  byOrigin: string[][];
  /** The tests that reach an origin by themselves, with no set-up file, and in how few uses. */
  stepsFrom: (origin: number) => Map<string, number>;
  pathTo(test: string): string[];
  /** A file that the runner loads for every test, and that reaches an origin. Untraced, it is only known to load it. */
  setup?: { file: string; traced: boolean };
}

const NO_REACHERS: Reachers = { through: [] };

/** To trace a set-up file is costly. Where this share of its many tests is selected anyway, the rest are too. */
const NEARLY_ALL = 0.9;
const WORTH_SPARING = 100;

/** Finds the tests that reach each origin, at any depth. */
export function selectTests(graph: Graph, origins: TestOrigin[]): TestSelection {
  const { scopeOf } = graph.runners;
  const tests = origins.length > 0 ? graph.codebase.tests() : [];
  if (tests.length === 0) return { byOrigin: origins.map(() => []), stepsFrom: () => new Map(), pathTo: () => [] };
  const testSet = new Set(tests);
  const isTest = (file: string): boolean => testSet.has(file);
  const { starts, nodes, firstReach } = explore(graph, origins, isTest);
  propagate(nodes);

  const ends = [...firstReach.keys()];
  const setups = new Set<string>();
  const reachedBy = starts.map((group) => {
    const digits = union(0n, group).toString(2);
    return ends.filter((_, index) => digits[digits.length - 1 - index] === '1');
  });
  const selected = new Set(reachedBy.flat());
  const untraced = new Set<string>();
  const near = new Set(nodes.map(({ subject }) => subject.file));
  const traceOf = memoize((setup: string) => graph.runners.traceSetup(setup, near));
  const byOrigin = origins.map(({ subjects, runs }, origin) => {
    const reached = reachedBy[origin] ?? [];
    const own = reached.filter(isTest);
    const loaded = reached.filter((file) => {
      const scope = runs ? scopeOf(file) : undefined;
      if (scope === undefined) return false;
      const isSpared =
        scope.length >= WORTH_SPARING && scope.filter((test) => selected.has(test)).length >= NEARLY_ALL * scope.length;
      const isRun = !isSpared && subjects.some(traceOf(file).runs);
      if (isRun) setups.add(file);
      if (isSpared) untraced.add(file);
      return isRun || isSpared;
    });
    return distinct([...own, ...loaded.flatMap((file) => scopeOf(file) ?? [])]).sort();
  });
  const pathTo = (test: string): string[] => {
    const end = firstReach.has(test) ? test : [...setups, ...untraced].find((file) => scopeOf(file)?.includes(test));
    const path: string[] = [];
    for (let node = firstReach.get(end ?? test); node; node = node.parent) {
      const { file, symbol } = node.subject;
      if (file !== test) path.push(symbol === undefined ? file : `${file}#${symbol}`);
    }
    return path;
  };
  const stepsFrom = (origin: number): Map<string, number> => {
    const steps = countSteps(starts[origin] ?? []);
    const own = (reachedBy[origin] ?? []).filter(isTest);
    return new Map(own.map((test) => [test, Math.max(steps.get(test) ?? Infinity, 1)]));
  };
  const file = [...setups].find((each) => scopeOf(each)?.length === tests.length);
  return {
    byOrigin,
    stepsFrom,
    pathTo,
    setup: file === undefined ? undefined : { file, traced: traceOf(file).complete },
  };
}

/** Walks outwards from the origins. Tests and set-up files get their bits in the order of `firstReach`. */
function explore(graph: Graph, origins: TestOrigin[], isTest: (file: string) => boolean) {
  const { scopeOf } = graph.runners;
  const nodes = new Map<string, Node>();
  const nodeOf = (subject: Subject, parent?: Node): Node => {
    const key = `${subject.file}\0${subject.symbol ?? ''}\0${subject.asTest ? 'test' : (subject.types ?? false)}`;
    let node = nodes.get(key);
    if (!node) nodes.set(key, (node = { subject, parent, tests: 0n, through: [] }));
    return node;
  };
  const firstReach = new Map<string, Node>();
  const bits = new Map<string, TestSet>();
  const starts = origins.map(({ subjects }) => subjects.map((subject) => nodeOf(subject)));
  const reachersOf = graph.runners.reachFinder(starts.flat().map(({ subject }) => subject.file));
  for (const node of nodes.values()) {
    const { file, symbol } = node.subject;
    const { through, provided } = node.subject.asTest ? NO_REACHERS : reachersOf(node.subject);
    const link = (subject: Subject): Node => nodeOf(subject, node);
    if (symbol === undefined && (isTest(file) || scopeOf(file) !== undefined)) {
      node.tests = bits.get(file) ?? 1n << BigInt(bits.size);
      bits.set(file, node.tests);
      if (!firstReach.has(file)) firstReach.set(file, node);
    }
    const isCalled =
      symbol !== undefined &&
      scopeOf(file) !== undefined &&
      graph.runners.calledByRunner(file).some((name) => symbol === name || symbol.startsWith(`${name}.`));
    node.through = [...through, ...(isCalled ? [{ file }] : [])].map(link);
    node.provided = provided && {
      through: provided.through.map(link),
      holder: link(provided.holder),
    };
  }
  return { starts, nodes: [...nodes.values()], firstReach };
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

/** Each origin is walked by itself, and past so many nodes one test is as far as another. */
const MOST_NODES_COUNTED = 2000;

/** How far each whole file is from the starts. To reach a method's class is not to come near the method. */
function countSteps(starts: Node[]): Map<string, number> {
  const steps = new Map(starts.map((node) => [node, 0]));
  const files = new Map<string, number>();
  for (const [{ subject, through, provided }, count] of steps) {
    if (subject.symbol === undefined && !files.has(subject.file)) files.set(subject.file, count);
    if (steps.size > MOST_NODES_COUNTED) continue;
    for (const next of provided ? [...through, ...provided.through] : through)
      if (!steps.has(next)) steps.set(next, count + 1);
  }
  return files;
}
