import type { Subject } from '../../../graph/reach';
import { type Occurrence, MODULE } from '../../../source/parsed-file';
import type { Graph } from '../model';

export const isTest = ({ codebase }: Graph, file: string): boolean => codebase.roleOf(file) === 'test';
export const wholeFile = (file: string): Subject => ({ file });

/** What stands around a use. What runs on load runs for every test that loads the file. */
export function subjectAt(graph: Graph, file: string, { owner, eager }: Pick<Occurrence, 'owner' | 'eager'>): Subject {
  return eager || owner === MODULE || isTest(graph, file) ? { file } : { file, symbol: owner };
}
