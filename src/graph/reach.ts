import type { Declaration } from '../source/parsed-file';
import type { SymbolId } from './symbol-id';

/** A file as a whole, or a symbol. With `types`, uses as a type count too. A removed member brings its declaration. */
export interface Subject {
  file: string;
  symbol?: string;
  types?: boolean;
  removed?: Declaration;
  /** The tests that a file of the product holds, rather than the file. */
  asTest?: boolean;
}

/** Who reaches a subject in one step. */
export interface Reachers {
  through: Subject[];
  /** For a method: a test must also reach the class, or there is no object to call it on. */
  provided?: { holder: Subject; through: Subject[] };
}

/** The tests for which the runner loads a file, if it does. */
export type SetupScope = (file: string) => string[] | undefined;

export interface SetupTrace {
  /** Whether the set-up file calls one of them, or something that runs as its imports load does. */
  runsAny(subjects: Subject[]): boolean;
  complete: boolean;
}

/** How the tests of one tree are run, and what they reach. */
export interface TestRunners {
  /** Returns a search for what reaches a subject in one step. It starts at the `changed` files. */
  reachFinder(changed: string[]): (subject: Subject) => Reachers;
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
