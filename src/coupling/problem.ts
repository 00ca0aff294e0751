import type { Graph } from '../graph/graph';
import type { SymbolId } from '../graph/symbol-id';
import type { Coupling } from './couplings';
import type { Limits } from './remedy-limits';

/** A coupling, with the words and facts that its fixes share. */
export interface Problem extends Coupling {
  graph: Graph;
  limits: Limits;
  /** The top-level symbols of the dependency that give it its strength. */
  targets: SymbolId[];
  names: string;
  it: 'it' | 'them';
  /** The symbol that uses them. */
  user: SymbolId;
  userName: string;
}
