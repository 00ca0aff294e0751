import type { Behaviour, CallSite, Part } from './behaviour';
import type { Flow } from './flow';
import type { Offer } from './offers';
import type { Piece } from './pieces';
import type { Import, Target } from './targets';

/** The symbol that stands for a file's top-level statements. */
export const MODULE = '<module>';

export type DeclarationKind =
  | 'function'
  | 'constructor'
  | 'class'
  | 'object'
  | 'namespace'
  | 'enum'
  | 'type'
  /** A constant written out as a literal. */
  | 'data'
  /** A constant whose value comes from a call or from another name. */
  | 'computed'
  /** A top-level binding that can be assigned again. */
  | 'variable'
  | 'module';

export interface Declaration {
  /** `total`, or `Cart.add` for a member. */
  name: string;
  /** For a member: the declaration that holds it, and its own name there. */
  member?: { holder: string; name: string; style: 'instance' | 'static' | 'literal' };
  kind: DeclarationKind;
  line: number;
  /** It promises behaviour and has none: an interface of methods, a function type, an abstract class or method. */
  contract: boolean;
  visibility: 'public' | 'internal' | 'protected' | 'private';
  /** It may be run without being named: it is decorated, or the language calls it. */
  implicit: boolean;
  /** Loading the file runs it. */
  runsOnLoad: boolean;
  /** It is typed by, extends or implements something else. */
  derived: boolean;
  /** For a constant that stands by itself: the type in its file that it is one value of. */
  variantOf?: string;
  /** Whether a macro may give it a member of this name, which no text shows. */
  mayBeGiven?: (member: string) => boolean;
  /** A component's markup. */
  markup?: string;
}

/** A name that an import or re-export statement asks of another module. */
export interface Binding extends Target {
  import: Import;
  line: number;
  typeOnly: boolean;
  /** What the file calls it, in a language that says so. */
  local?: string;
}

export interface Outline {
  declarations: Map<string, Declaration>;
  /** The names of what it declares for its own tests, which are not among `declarations`. */
  testCode?: string[];
  imports: Import[];
  bindings: Binding[];
  exports: Map<string, Target>;
  /** Modules whose every name it hands on. */
  exportsAllOf: Import[];
  /** `assigned`: its `default` export is the module's own value. `object`: the exports are also its `default`. */
  exportStyle: 'named' | 'object' | 'assigned';
  /** It may export names that cannot be read off its text. */
  openExports: boolean;
  /** No compiler drops its unused imports, so each of them loads. */
  keepsImports: boolean;
}

export type Usage = 'call' | 'construct' | 'render' | 'extend' | 'type' | 'compare' | 'write' | 'index' | 'value';

/** The usages that run what they name. */
export const CALLS = new Set<Usage>(['call', 'construct', 'render']);

/** Where and how something is used. */
export interface Occurrence {
  /** The declaration that it stands in. */
  owner: string;
  line: number;
  usage: Usage;
  /** For a call with no spread. */
  argumentCount?: number;
  /** Loading the file runs it. */
  eager: boolean;
  /** Where it ends in the text, if it is in the file's own syntax. */
  position?: number;
}

export interface Reference extends Occurrence, Target {
  /** It is written `this.name`. */
  viaThis: boolean;
  /** For a type annotation: the variable, parameter or property that it types. */
  annotates?: string;
  /** For `x[key]`: what is done with the element. */
  elementUsage?: Usage;
  /** The code asks whether it is there, as in `if (x)` or `x?.()`. */
  probed?: boolean;
  /** It may mean nothing where it stands, as in the body of a macro. */
  speculative?: boolean;
  /** It makes an object that is at once given to another function. */
  handedOn?: boolean;
  /** The path goes round the type checker, as in `x['name']` or `(x as any).name`. */
  forced: boolean;
}

/** `x.name`, `x['name']`, `{ name } = x` or the type `X['name']`. */
export interface MemberUse extends Occurrence {
  position: number;
  /** The last name in the receiver: `store` in `this.store.save()`. */
  receiver?: string;
  /** What the whole chain starts from, where the receiver is a plain path from a top-level name or `this`. */
  reference?: Reference;
  forced: boolean;
}

export interface Switch {
  owner: string;
  line: number;
  /** Of its subject. */
  position: number;
  cases: string[];
}

export interface Uses {
  references: Reference[];
  members: Map<string, MemberUse[]>;
  /** The declarations in which each name-like string literal stands. */
  strings: Map<string, string[]>;
  /** Imports inside declarations and statements. */
  imports: Import[];
  switches: Switch[];
  /** Imports whose specifier is computed. */
  computedImports: { owner: string; line: number }[];
  /** Reads of environment variables. */
  environment: { name: string; owner: string; line: number }[];
  /** Declarations that call a member of `this` by a computed name. */
  dispatchers: Set<string>;
  /** Calls of a member by a computed name, as in `x[name]()`. */
  computedCalls: Occurrence[];
}

/** A declaration's structure, free of formatting, comments and its own name. */
export interface Shape {
  signature: string;
  whole: string;
  /** The same without its decorators or attributes, if it has any. */
  bare?: Shape;
}

/** A line that holds code, trimmed. */
export interface CodeLine {
  line: number;
  text: string;
}

export interface Arity {
  min: number;
  max: number;
}

/** A function's body, for comparison with others. */
export interface Logic {
  /** Its syntax in order, with local names made alike. */
  tokens: string[];
  /** Names and literals that a copy would keep. */
  landmarks: string[];
  /** Decisions and arithmetic: what tells logic from boilerplate. */
  steps: number;
}

/** All but `uses` look only at the declarations that may hold the answer, which is far quicker in a large file. */
export interface UseQueries {
  uses: () => Uses;
  usesIn: (name: string) => Uses;
  /** Those of the declarations whose text holds a word. */
  usesNaming: (word: string) => Uses;
  /** To one of the file's own top-level names. A class's uses of its members through `this` are left out. */
  referencesTo(name: string): Reference[];
  /** Through an import: to the module as a whole, and to one name of it or, with none given, to any. */
  referencesThrough(specifier: string, name: string | undefined): Reference[];
  dispatchers: () => Uses['dispatchers'];
  computedCalls: () => Uses['computedCalls'];
}

export interface ParsedFile extends UseQueries {
  /** Why it cannot be analysed in full, such as a syntax error. */
  problem(): string | undefined;
  /** The same, in the parts that have been looked at. */
  knownProblem(): string | undefined;
  /** Why one declaration cannot be, where a syntax error costs only the declaration that holds it. */
  problemIn?(name: string): string | undefined;
  outline: Outline;
  /**
   * How widely each name that it offers can be used, where `exports` does not tell. The greater number is the wider. A
   * member's name follows its holder's, and one that starts with `*` stands for all the names of another module.
   */
  reaches?(): Map<string, number>;
  /** A declaration's own text, without that of its members. */
  textOf(name: string): string;
  shapeOf(name: string): Shape;
  linesOf(name: string): CodeLine[];
  /** The lines on which the syntax around the start of a line begins, from the inside out. */
  linesAround(line: number): number[];
  behaviourOf(name: string): Behaviour;
  /** What a declaration, followed by the names in `rest`, may only be another name for. */
  aliasedBy(name: string, rest: string[]): Target[];
  partsOf(name: string): Part[];
  /** Its syntax, without that of its members. It is empty where that cannot be read. */
  piecesOf(name: string): Piece[];
  /** The fields, flags and variables that it declares by some library's convention. */
  offersOf(name: string): Offer[];
  /** Its calls and assignments, without those of its members. */
  flowOf(name: string): Flow;
  /** `undefined` if the occurrence is no call. */
  callSiteOf(occurrence: Occurrence): CallSite | undefined;
  /** One for each overload; `undefined` where the declaration does not settle it. */
  aritiesOf(name: string): Arity[] | undefined;
  /** Cyclomatic complexity. */
  complexityOf(name: string): number;
  logicOf(name: string): Logic;
  /** The members of an enum or of a union of literals. */
  variantsOf(name: string): string[] | undefined;
  /** Whether the author turned the compiler's checks off for a line. */
  isUnchecked(line: number): boolean;
  /** The accept comments, with the lines that each covers. The reason may be empty. */
  accepts(): { from: number; to: number; reason: string }[];
}
