import type { Graph } from '../graph/graph';
import type { SymbolId } from '../graph/symbol-id';
import type { BlindSpot, ChangeKind } from '../report/report';
import type { Meaning } from '../source/meanings';
import type { Mishaps } from '../source/mishaps';

/** One file's paths at base and at head. One is missing if it was added or removed. */
export interface FilePair {
  before?: string;
  after?: string;
}

export interface RewiredExport {
  /** At head. */
  file: string;
  name: string;
  before: Meaning;
  after: Meaning;
}

export interface Sides {
  base: Graph;
  head: Graph;
}

export interface SymbolChange {
  kind: ChangeKind;
  before?: SymbolId;
  after?: SymbolId;
}

/** What is the same thing on both sides, though it may have been moved or renamed. */
export interface Identity {
  fileAtBase: (headPath: string) => string | undefined;
  fileAtHead(basePath: string): string | undefined;
  atBase(symbol: SymbolId): SymbolId | undefined;
  atHead(symbol: SymbolId): SymbolId | undefined;
}

export interface Diff extends Sides, Identity {
  /** Every path that differs. */
  paths: string[];
  /** The changed files of code that could be read on both sides, test files aside. */
  pairs: FilePair[];
  changes: SymbolChange[];
  rewiredExports: RewiredExport[];
  unreadable: BlindSpot[];
  mishaps: Mishaps;
}

export const subjectOf = ({ before, after }: SymbolChange): SymbolId => (after ?? before) as SymbolId;
