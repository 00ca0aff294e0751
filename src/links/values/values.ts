// What an expression may stand for. Each has a list of possible values, which is empty for the language's word for nothing.
import type { SymbolId } from '../../graph/symbol-id';
import type { Assignment, Call, Expression, Fields, Flow, Routine } from '../../source/flow';
import type { Reference } from '../../source/parsed-file';
import type { Site } from './site';

export type Value = string | List | Literal | Closure | Holder | Module | Thing;

export interface List {
  kind: 'list';
  items: () => Value[][];
}

/** A record that is written out. */
export interface Literal {
  kind: 'literal';
  fields: Fields;
  context: Context;
}

export interface Closure {
  kind: 'closure';
  routine: Routine;
  context: Context;
}

/** A class or an object of the repository, or an instance of that class. */
export interface Holder {
  kind: 'holder';
  id: SymbolId;
  /** It stands in where a member is not found, as when a base class comes from a library. */
  thing: Thing;
  madeBy?: Given;
}

export interface Module {
  kind: 'module';
  file: string;
}

/** A value that cannot be looked into. There is one for each place in the code, so it has an identity. */
export interface Thing {
  kind: 'thing';
  /** A library or the language gives it, a call makes it, a caller passes it, or another thing has it. */
  source: 'outside' | 'call' | 'parameter' | 'member';
  /** The names that the code has for it, for its type or for what made it. */
  label: string;
  /** The thing that has it, or whose method made it. */
  owners: () => Thing[];
  /** The call that makes it. */
  site?: Site;
  /** Where it stands, unless it comes from outside. */
  home?: SymbolId;
}

/** A declaration, ready to be evaluated. */
export interface Body {
  id: SymbolId;
  flow: Flow;
  assignments: Map<string, Assignment[]>;
  /** By where they end. */
  references: () => Map<number | undefined, Reference>;
}

/** A call, as seen from the function that it runs. */
export interface Given {
  call: Call;
  context: Context;
}

/** One run of a body. A routine that is not `bound` has things for its parameters. */
export interface Context {
  body: Body;
  self?: Holder;
  bound: Map<Routine, Given>;
  /** How many calls were followed to get here. */
  depth: number;
  known: Map<Expression, Value[]>;
}

/** In a text: a part that cannot be read, one that a caller gives, and a mark that the whole is only a likely reading. */
export const [HOLE, OPEN, GUESS] = ['\uE000', '\uE001', '\uE002'];

/** Further possible values are dropped. */
export const MOST_VALUES = 12;

export const ofKind = <Kind extends Exclude<Value, string>['kind']>(values: Value[], kind: Kind) =>
  values.filter((value): value is Extract<Value, { kind: Kind }> => typeof value !== 'string' && value.kind === kind);

/** The values with each list replaced by its items. A list that holds itself ends the search. */
export function flatten(values: Value[], seen = new Set<Value>()): Value[] {
  return values.flatMap((value) => {
    if (typeof value === 'string' || value.kind !== 'list') return value;
    if (seen.has(value)) return [];
    return flatten(value.items().flat(), seen.add(value));
  });
}

export const thingsIn = (values: Value[]): Thing[] =>
  values.flatMap((value) =>
    typeof value === 'string' ? [] : value.kind === 'holder' ? value.thing : value.kind === 'thing' ? value : [],
  );

/** A thing and those that it comes from, nearest first. A library that made one is not among them. */
export function chainOf(thing: Thing): Thing[] {
  const chain = new Set([thing]);
  for (const each of chain) for (const owner of each.owners()) if (owner.source !== 'outside') chain.add(owner);
  return [...chain];
}

export const rootsOf = (thing: Thing): Thing[] =>
  chainOf(thing).filter((each) => each.owners().every(({ source }) => source === 'outside'));
