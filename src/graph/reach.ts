import type { Tree } from '../git/tree';
import type { Occurrence } from '../source/parsed-file';
import type { SymbolId } from './symbol-id';

/** A file as a whole, or a symbol. With `types`, uses as a type count too. */
export interface Subject {
  file: string;
  symbol?: string;
  types?: boolean;
  /** It is given as it stood at base, because only there can be told what reached it. */
  atBase?: boolean;
  /** The tests that a file of the product holds, rather than the file. */
  asTest?: boolean;
}

/** A use, or else what reaches a subject with no use to show for it. */
export type Lead = Subject | { file: string; occurrence: Pick<Occurrence, 'owner' | 'eager'> & Partial<Occurrence> };

/** Who reaches a subject in one step. */
export interface Reachers<Step = Subject> {
  through: Step[];
  /** For a method: a test must also reach the class, or there is no object to call it on. */
  provided?: { holder: Subject; through: Step[] };
}

/** Whether a file may be looked into. One that may not counts as a whole, which can only select more tests. */
export type Budget = (file: string) => boolean;

/** The tests for which the runner loads a file, if it does. */
export type SetupScope = (file: string) => string[] | undefined;

export interface SetupTrace {
  /** Whether the set-up file calls one of them, or something that runs as its imports load does. */
  runsAny(subjects: Subject[]): boolean;
  complete: boolean;
}

/** How the tests of one tree are run, and what they reach. */
export interface TestRunners {
  /** Returns a search for all that may use a declared symbol, or that loads a file with no import to show for it. */
  leadFinder(budget: Budget): (subject: Subject) => Reachers<Lead>;
  /** The test code that may read a changed file as data, though the file itself may be code. */
  readersOf(path: string): string[];
  /** Why a changed path may affect any test, if it may. For a change that is not yet made, `base` is this tree. */
  untraceableReason(path: string, base: Tree): string | undefined;
  /** The `code` and the `tests` in a file that no declaration's shape shows, as when they stand in comments. */
  hiddenIn(file: string): { code?: string; tests?: string };
  scopeOf: SetupScope;
  /** The declarations of a config or set-up file that its runner may call. */
  calledByRunner(file: string): string[];
  /** `near` holds every file that may lead to a change. */
  traceSetup(setup: string, near: Set<string>): SetupTrace;
  /** Whether a test puts a mock in the place of a symbol: in the whole `file`, or for `some` of its cases. */
  mockOf(test: string, symbol: SymbolId): 'file' | 'some' | undefined;
  /** The titles of the tests in a file's text. */
  titlesIn: (text: string) => string[];
}
