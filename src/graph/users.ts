import type { Occurrence, Reference } from '../source/parsed-file';
import type { Edge } from './imports';
import type { SymbolId } from './symbol-id';

/** One place that uses a symbol. */
export interface User {
  file: string;
  occurrence: Occurrence;
  /** `named`: it names the symbol itself. `indirect`: through a base type or its holder. `probable`: by a guess. */
  certainty: 'named' | 'indirect' | 'probable';
  /** It calls a namesake in an interface, base class or trait, for which the symbol may run. */
  through?: Dispatch;
}

export interface Dispatch {
  /** Of the interface, base class or trait. */
  name: string;
  /** How many members the call may run, outside tests. To count them takes a search, so it waits to be asked. */
  implementations: () => number;
}

/** Whether a use can mean nothing but the symbol. */
export const isSure = ({ certainty, through }: User): boolean =>
  certainty !== 'probable' && (through === undefined || through.implementations() === 1);

export const ownerOf = ({ file, occurrence }: User): SymbolId => ({ file, symbol: occurrence.owner });

/** A reference that leads to a top-level declaration. */
export interface Mention {
  file: string;
  reference: Reference;
  /** The names that follow the declaration's own. */
  rest: string[];
  /** It names only a module or namespace around the declaration, as in `register(handlers)`. */
  enclosing: boolean;
}

/** One way to import a declaration: from `file`, by the names in `path`. */
export interface Exposure {
  file: string;
  path: string[];
  /** Where it gives only a part, as `exports.get = api.get` does: the names that lead to that part. */
  part: string[];
  /** The imports of `file` that may ask for it. */
  importers: Edge[];
}
