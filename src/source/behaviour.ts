// What a symbol offers its callers, and what a call does with it, in terms that hold for any language.
// A fact that the syntax does not settle is `undefined`.
import type { Target } from './targets';

/** A value that is written out. */
export interface Literal {
  /** The same for equal values, however they are spelt. */
  key: string;
  written: string;
  /** Of a list; or of a record, each written as its name. */
  items?: Literal[];
}

/** A type as it is written. */
export interface Form {
  /** The same for two spellings of one type. */
  key: string;
  /** The keys of a union's parts; for any other type, its own. */
  alternatives: string[];
  /** Every value fits it. */
  isTop: boolean;
  members?: Members;
  /** For the type of a function. */
  signature?: Signature;
}

export interface Members {
  own: Slot[];
  /** The types from which it takes further members; `undefined` for one that cannot be followed. */
  bases: (Target | undefined)[];
  /** A key for all else, such as bases and type parameters. */
  frame: string;
}

/** A parameter, a named option or a member. */
export interface Slot {
  /** Empty for a parameter that is taken apart on the spot. */
  name: string;
  optional: boolean;
  /** A member that only its own package can name. */
  hidden?: boolean;
  /** A member that cannot be assigned to. */
  readonly?: boolean;
  /** It takes all further arguments. */
  variadic?: boolean;
  /** How a call gives it, in a language with keyword arguments. */
  passed?: 'position' | 'name' | 'either';
  type?: Form;
  default?: { key: string; literal?: Literal };
  /** The options that a parameter is taken apart into, or that its type spells out. */
  options?: Slot[];
  /** A key for what is done with a parameter on the spot, such as taking it apart or storing it. */
  binding?: string;
}

export interface Signature {
  parameters: Slot[];
  /** A key for the written type of the result, the type parameters and the modifiers. */
  frame: string;
}

export interface Result {
  isPromise?: boolean;
  /** The written type of the value, once a promise has settled. */
  type?: Form;
  /** The words for nothing, such as `null`, that it may give. Empty if it certainly gives something. */
  empty?: string[];
  /** For each object literal that it returns, if it returns nothing else, the members. */
  objects?: string[][];
}

export interface Throw {
  /** The type of the error; `undefined` if it may be any. */
  kind?: string;
  /** The error, as it is written. */
  written: string;
  /** Its message, with `…` for what is computed. */
  message?: string;
  /** It certainly leaves the function, rather than being caught there or raised by a callback. */
  escapes: boolean;
}

export interface Behaviour {
  /** How a function is run, in a language with getters: by reading its name, or by calling it. */
  access?: 'read' | 'call';
  /** For a function with one signature. */
  signature?: Signature;
  /** A key for a function's body. */
  body?: string;
  result?: Result;
  throws?: Throw[];
  /** For a type. */
  form?: Form;
  /** For an enum: other packages may match all its variants with no catch-all, and a compiler holds them to that. */
  isExhaustive?: boolean;
  /** For a constant. */
  value?: Literal;
}

export interface Argument {
  /** The last name in it, if it is no more than a name or a path. */
  name?: string;
  /** It asks for the default, as `undefined` does. */
  isAbsent: boolean;
  /** The options that it gives, if it spells all of them out. */
  options?: string[];
}

export interface CallSite {
  /** `undefined` if their number is not known. */
  arguments?: Argument[];
  /** The parameters that it gives by name, in a language that can; `undefined` if they are not all spelt out. */
  keywords?: string[];
  /** An error from the call is caught. */
  catches: boolean;
  /** A promise from the call would be waited for, or handed to something that waits. */
  waits: boolean;
  /** The result, with no waiting, is tested or computed with. */
  misuse?: 'condition' | 'operand';
  /** Something is read from the result before any check that there is one. */
  readsUnchecked: boolean;
  /** The members that are read from the result. */
  reads: string[];
}

/** A named function inside a symbol. */
export interface Part {
  name: string;
  /** A key for its code, less that of the parts inside it. */
  key: string;
  from: number;
  to: number;
  parts: Part[];
}
