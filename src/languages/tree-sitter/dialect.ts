// What a language says of one file's syntax. It knows no other file, so that all trees can share what it finds.
import type { Behaviour, CallSite, Part } from '../../source/behaviour';
import type { Arity, Declaration, MemberUse, Outline, ParsedFile, Reference, Uses } from '../../source/parsed-file';
import type { Target } from '../../source/targets';
import type { Declaring, OfferConvention } from '../offers';
import type { FlowTable } from './flow';
import type { Grammar } from './grammar';
import type { Node, SyntaxTree } from './node';
import type { PieceTable } from './pieces';

export interface Declared extends Declaration {
  /** All of its syntax. Nodes of other declarations may stand inside, as members do, and are left to those. */
  nodes: Node[];
  /** Syntax that it shares with others, such as the head of the block that holds it. It counts as each one's own. */
  context?: Node[];
  /** Where it is named. That is no part of its shape. */
  names: Node[];
  /** The parts of it that can change while its signature stays. */
  bodies: Node[];
  /** What gives it meaning from outside its syntax, such as its place in a list or a directive in a comment. */
  implied?: string;
  /** Test code in a file of the product. It is neither a change nor a caller, and makes its file a test file too. */
  isTestCode?: boolean;
}

export interface Outlined extends Omit<Outline, 'declarations'> {
  /** Those that share a name, such as overloads and twins for two platforms, are merged into the first. */
  declared: Declared[];
  /** For each name that an import binds at the top of the file, what it stands for. */
  imported: Map<string, Target>;
}

/**
 * A name that is no local variable, with the path that follows it. With no import, the path starts at a name of the
 * file's own scope, which need not be declared in it.
 */
export interface ReferenceSite extends Reference {
  node: Node;
}

/** `x.name`, whatever `x` is. */
export interface MemberSite extends MemberUse {
  name: string;
  /** The whole access. */
  node: Node;
}

export interface Sites extends Uses {
  references: ReferenceSite[];
  members: Map<string, MemberSite[]>;
}

export interface Holder {
  declared: Declared;
  /** Where the words start. */
  places: number[];
  /** The references and members that spell one of the words, and maybe others. */
  sites: () => Pick<Sites, 'references' | 'members'>;
}

/** Visits the nodes of a declaration that are asked about, as `Node.walk` does. */
export type Walk = (visit: (node: Node) => unknown) => void;

/** `Own` is the dialect's outline, which may hold more than the layer asks for. */
export interface SyntaxFile<Own extends Outlined = Outlined> extends ParsedFile {
  path: string;
  tree: SyntaxTree;
  own: Own;
  /** By name, test code too. */
  declared: Map<string, Declared>;
  /** The declaration that a node is part of. */
  ownerOf: (node: Node) => Declared | undefined;
  /** Whether a declaration holds syntax that the grammar does not know. */
  isDamaged(declared: Declared): boolean;
  /** These leave test code out. */
  uses: () => Sites;
  usesNaming: (word: string) => Sites;
  usesIn: (name: string) => Sites;
  /** The declarations that hold any of these words, test code too. */
  holdersOf(words: string[]): Holder[];
  holdersOfMember(name: string): Holder[];
}

export interface Dialect<Own extends Outlined = Outlined> {
  grammar: Grammar;
  /** Matches text that holds the start of a declaration. An error that has swallowed one costs the whole file. */
  startsDeclaration: RegExp;
  outline(tree: SyntaxTree, path: string): Own;
  /** Adds a declaration's uses to `found`. */
  findUses(file: SyntaxFile<Own>, declared: Declared, walk: Walk, found: Sites): void;
  /** Node types that add a name to a path, where `findUses` reads the whole path at its first name. */
  selectors: string[];
  /** Where the documentation ends that a function's body starts with, going by its text. */
  endOfProse?(body: Node): number;
  /**
   * How a node counts in a shape, if not by its type and its children: as this text in place of all of it, where the
   * empty text leaves it out; or, for `true`, as its children alone, as brackets do.
   */
  spell(node: Node): string | true | undefined;
  /** The type of the node for a decorator or an attribute. */
  decorator?: string;
  pieces: PieceTable;
  flow: FlowTable;
  offers: OfferReader[];
  /** Node types, for complexity and for the search for copies. */
  logic: {
    /** Branches, loops and short-circuit operators. */
    decisions: string[];
    arithmetic: string[];
    /** Whether a node is an idiom that all code repeats, and so no sign of a copy. */
    isRoutine?(node: Node): boolean;
    /** Whether a node is a literal or a member's name, which a copy keeps while it renames its variables. */
    isLandmark(node: Node): boolean;
  };
  /** `keyOf` gives a key for the shape of some nodes. */
  behaviourOf(file: SyntaxFile<Own>, declared: Declared, keyOf: KeyOf): Behaviour;
  /** `undefined` if the node of a site is not called. */
  callSiteOf(file: SyntaxFile<Own>, node: Node): CallSite | undefined;
  /** Default: what the signature in `behaviourOf` allows. */
  aritiesOf?(file: SyntaxFile<Own>, declared: Declared): Arity[] | undefined;
  reachesOf?(file: SyntaxFile<Own>): Map<string, number>;
  variantsOf?(file: SyntaxFile<Own>, declared: Declared): string[] | undefined;
  partsOf?(file: SyntaxFile<Own>, declared: Declared, keyOf: KeyOf): Part[];
  aliasedBy?(file: SyntaxFile<Own>, declared: Declared, rest: string[]): Target[];
  /** Matches a comment that turns a checker off for its line. */
  unchecked?: RegExp;
}

export type KeyOf = (...nodes: (Node | undefined)[]) => string;

/** How one library declares fields, flags or variables. */
export type OfferReader = OfferConvention<Declaring & { declared: Declared }>;
