import type { Subject } from '../../../graph/reach';
import type { Graph } from '../model';

export const isTest = ({ codebase }: Graph, file: string): boolean => codebase.roleOf(file) === 'test';
export const wholeFile = (file: string): Subject => ({ file });
