import type { Meaning } from '../source/meanings';
import type { Declaration, MemberUse, Reference } from '../source/parsed-file';
import type { SymbolId } from './symbol-id';

/** How a link goes round a declared boundary. */
export type Intrusion = 'entry-point' | 'internal-folder' | 'hidden-member' | 'patch';

/** What kind of use was seen. */
export interface Reading {
  level: 'contract' | 'model' | 'functional' | 'intrusive';
  /** As a phrase: "calls `rate`". */
  seen: string;
  intrusion?: Intrusion;
}

interface Ends {
  from: SymbolId;
  to: SymbolId;
  line: number;
  /** The line of the import that it comes through. */
  importLine?: number;
  /** The member's name, if only the type of its receiver shows whose member it is. */
  typedMember?: string;
}

/** One piece of evidence that a file depends on another. */
export interface Link extends Ends, Omit<Reading, 'level'> {
  /** What the dependent names, if that only hands on `to`. */
  alias?: SymbolId;
  /** The use of an import that it rests on. */
  reference?: Reference;
  strength: number;
  /** What its strength would be within one package, if it goes through an entry point or round one. */
  strengthWithin?: number;
}

/** A reference, and the symbol that it leads to. */
export interface Naming {
  reference: Reference;
  meaning: Extract<Meaning, { kind: 'symbol' }>;
}

/** A use in `file` of a symbol that is declared in `home`. It is a reference, or a call on a type that one names. */
export interface Crossing extends Naming {
  file: string;
  site: Reference | MemberUse;
  home: string;
  target: Declaration;
}

/** What a language knows of the uses that cross from one file to another. */
export interface Crossings {
  /** The names that a reference to a whole module stands for. */
  namesTakenBy(reference: Reference, module: string): string[];
  /** The calls of methods that a file makes on the types that it names. */
  typedCallsIn(file: string, named: Naming[]): Crossing[];
  /** Corrects what the kinds of use and symbol suggest, where the language's own ways say otherwise. */
  read(crossing: Crossing, natural: Reading): Reading;
  /** How a use comes into another workspace package: by a declared `entry`, `past` them, or where none is declared. */
  wayInto(crossing: Crossing): { way: 'entry' | 'past'; name?: string } | undefined;
  /** The intrusions that no reference shows. */
  intrusionsIn(file: string): (Ends & Omit<Reading, 'level'>)[];
}
