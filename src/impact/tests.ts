import { append } from '../collections';
import type { Graph } from '../graph/graph';
import { type Reachers, type Subject, reachFinder } from './test-reach';

/** A set of tests, one bit for each. */
type TestSet = bigint;

interface Node {
  subject: Subject;
  /** The node through which it was first found: one step nearer to the change. */
  parent?: Node;
  tests: TestSet;
  through: Node[];
  provided?: { holder: Node; tests: TestSet; through: Node[] };
}

export interface TestSelection {
  /** For each origin, the tests that reach it. */
  byOrigin: string[][];
  pathTo(test: string): string[];
  /** A set-up file of the test runner that reaches an origin. */
  setupFile?: string;
}

/**
 * Symbols are followed until their files add up to this much text. Beyond it whole files are, which needs no parsing
 * and can only select more. A change that reaches so far reaches most tests either way.
 */
const SYMBOL_BUDGET = 600_000;

/** Finds the tests that reach each origin, at any depth. An origin is a group of subjects. */
export function selectTests(graph: Graph, origins: Subject[][], isSetup: (file: string) => boolean): TestSelection {
  const tests = origins.length > 0 ? graph.codebase.tests() : [];
  if (tests.length === 0) return { byOrigin: origins.map(() => []), pathTo: () => [] };
  const bits = new Map(tests.map((test, index) => [test, 1n << BigInt(index)]));
  const everyTest = (1n << BigInt(tests.length)) - 1n;
  const toSet = (files: string[]): TestSet => files.reduce((set, file) => set | (bits.get(file) ?? 0n), 0n);

  const nodes = new Map<string, Node>();
  const firstReach = new Map<string, Node>();
  const nodeOf = (subject: Subject, parent?: Node): Node => {
    const key = `${subject.file}\0${subject.symbol ?? ''}\0${subject.types ?? false}`;
    let node = nodes.get(key);
    if (!node) nodes.set(key, (node = { subject, parent, tests: 0n, through: [] }));
    return node;
  };
  const starts = origins.map((subjects) => subjects.map((subject) => nodeOf(subject)));
  const reachersOf = reachFinder(graph);
  const counted = new Set<string>();
  let [spent, setup]: [number, Node | undefined] = [0, undefined];
  for (const node of nodes.values()) {
    const { file, symbol, types } = node.subject;
    const isAffordable = symbol === undefined || !node.parent || spent < SYMBOL_BUDGET;
    const found: Reachers = isAffordable
      ? reachersOf(node.subject)
      : { tests: [], through: [{ file, types: types ?? graph.declarationOf({ file, symbol })?.kind === 'type' }] };
    const link = (subjects: Subject[]): Node[] => subjects.map((each) => nodeOf(each, node));
    node.tests = toSet(found.tests);
    node.through = link(found.through);
    if (found.provided)
      node.provided = {
        through: link(found.provided.through),
        holder: nodeOf(found.provided.holder, node),
        tests: toSet(found.provided.tests),
      };
    for (const test of [...found.tests, ...(found.provided?.tests ?? [])])
      if (!firstReach.has(test)) firstReach.set(test, node);
    if (symbol === undefined && isSetup(file)) [node.tests, setup] = [everyTest, setup ?? node];
    for (const each of [...found.through, ...(found.provided?.through ?? [])]) {
      if (each.symbol !== undefined && !counted.has(each.file)) spent += graph.codebase.textOf(each.file).length;
      if (each.symbol !== undefined) counted.add(each.file);
    }
  }
  propagate([...nodes.values()]);

  const byOrigin = starts.map((group) => {
    const digits = group.reduce((set, node) => set | node.tests, 0n).toString(2);
    return tests.filter((_, index) => digits[digits.length - 1 - index] === '1');
  });
  const pathTo = (test: string): string[] => {
    const path: string[] = [];
    for (let node = firstReach.get(test) ?? setup; node; node = node.parent) {
      const { file, symbol } = node.subject;
      if (file !== test) path.push(symbol === undefined ? file : `${file}#${symbol}`);
    }
    return path;
  };
  return {
    byOrigin,
    pathTo,
    setupFile:
      setup && origins.length > 0 && byOrigin.some(({ length }) => length === tests.length)
        ? setup.subject.file
        : undefined,
  };
}

/** Gives each node the tests of those that reach it, until nothing changes. */
function propagate(nodes: Node[]): void {
  const dependents = new Map<Node, Node[]>();
  for (const node of nodes)
    for (const source of [...node.through, ...(node.provided ? [node.provided.holder, ...node.provided.through] : [])])
      append(dependents, source, node);
  const union = (start: TestSet, sources: Node[]): TestSet =>
    sources.reduce((set, source) => set | source.tests, start);
  const pending = new Set(nodes.toReversed());
  for (const node of pending) {
    pending.delete(node);
    const { provided } = node;
    const tests =
      union(node.tests, node.through) |
      (provided ? provided.holder.tests & union(provided.tests, provided.through) : 0n);
    if (tests === node.tests && node.through.length + Number(provided !== undefined) > 0) continue;
    node.tests = tests;
    for (const dependent of dependents.get(node) ?? []) pending.add(dependent);
  }
}
