import type { Subject } from '../../../graph/reach';
import type { Graph } from '../../tree-sitter/semantics';
import type { TestFiles } from '../runners/test-files';
import type { Outline } from '../syntax/outline';

/** What one tool loads or calls with no import to show for it: given a tree, a search for what reaches a subject. */
export type Convention = (graph: Graph<Outline>, testFiles: TestFiles) => (subject: Subject) => Subject[];

export const wholeFiles = (files: string[]): Subject[] => files.map((file) => ({ file }));
