import type { Graph } from '../../graph/graph';
import { type Declaration, MODULE, type Occurrence } from '../../source/parsed-file';

/** A file as a whole, or a symbol. With `types`, uses as a type count too. A removed member brings its declaration. */
export interface Subject {
  file: string;
  symbol?: string;
  types?: boolean;
  removed?: Declaration;
}

/** Who reaches a subject in one step. */
export interface Reachers {
  through: Subject[];
  /** For a method: a test must also reach the class, or there is no object to call it on. */
  provided?: { holder: Subject; through: Subject[] };
}

/** The tests for which the runner loads a file, if it does. */
export type SetupScope = (file: string) => string[] | undefined;

export const isTest = ({ codebase }: Graph, file: string): boolean => codebase.roleOf(file) === 'test';
export const wholeFile = (file: string): Subject => ({ file });

/** What stands around a use. What runs on load runs for every test that loads the file. */
export function subjectAt(graph: Graph, file: string, { owner, eager }: Pick<Occurrence, 'owner' | 'eager'>): Subject {
  return eager || owner === MODULE || isTest(graph, file) ? { file } : { file, symbol: owner };
}
