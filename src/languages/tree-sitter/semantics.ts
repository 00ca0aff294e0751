// What a language says of one tree: its packages, what its names mean, and the types of its receivers.
import type { Tree } from '../../git/tree';
import type { Graph as CoreGraph } from '../../graph/graph';
import type { ImportClause, ImportHint } from '../../graph/imports';
import type { Crossing as CoreCrossing, Crossings, Reading } from '../../graph/link';
import type { Losses } from '../../graph/losses';
import type { Subject, TestRunners } from '../../graph/reach';
import type { SymbolId } from '../../graph/symbol-id';
import type { Mention, User } from '../../graph/users';
import type { Codebase as CoreCodebase } from '../../source/codebase';
import type { FileStore } from '../../source/file-store';
import type { Meanings } from '../../source/meanings';
import type { Packages } from '../../source/packages';
import type { Project } from '../../source/project';
import type { RoleSigns } from '../../source/roles';
import type { Declared, MemberSite, Outlined, ReferenceSite, SyntaxFile } from './dialect';

/** A tree's files, before anything is known of their roles. */
export interface Files<Own extends Outlined = Outlined> extends Pick<FileStore, 'scanner'> {
  tree: Tree;
  /** Those in this language. */
  files: string[];
  textOf: (path: string) => string;
  parse: (path: string) => SyntaxFile<Own> | undefined;
}

export interface Codebase<Own extends Outlined = Outlined> extends CoreCodebase {
  parse(path: string): SyntaxFile<Own> | undefined;
}

export interface Graph<Own extends Outlined = Outlined> extends CoreGraph {
  codebase: Codebase<Own>;
  semantics: Semantics;
  /**
   * Every use in the files that `includes` admits, in test code too. No guess is left out. For those who ask only
   * `whichTests` use it, a file's tests may show one use for all.
   */
  usersIn(symbol: SymbolId, includes: (file: string) => boolean, whichTests?: boolean): User[];
  /** In a test file, the search may end with a mention that `isEnough`. */
  mentionsIn(
    topLevel: SymbolId,
    includes: (file: string) => boolean,
    isEnough?: (found: Mention) => boolean,
  ): Mention[];
  /** Test code too. */
  declaredAt: (symbol: SymbolId) => Declared | undefined;
  /** The files that may spell a use of it, going by their text. */
  candidatesFor(symbol: SymbolId): string[];
}

/** What can be told with few files parsed, or none. */
export interface Layout {
  packages: Packages;
  project: Project;
  roleSigns: RoleSigns;
  /** A name that is certainly gone is `absent`; one that something unseen may define is `unknown`. */
  meanings: Meanings;
  imports: {
    /** Without parsing. It may find too many, and misses none. */
    scan(file: string): ImportHint[];
    /** The files that an import may load or take names from. */
    filesOf(from: string, hint: ImportHint): string[];
    /** The files that may import one, in their order. Files that share them get the same list. Default: all. */
    seersOf?(file: string): string[];
    /** Default: it may take any name, and not as a type alone. */
    clauseOf?(from: string, hint: ImportHint): ImportClause;
  };
}

export interface Crossing extends CoreCrossing {
  site: ReferenceSite | MemberSite;
  target: Declared;
}

export interface Semantics extends Pick<CoreGraph, 'ancestorsOf' | 'publicNamesOf' | 'entryPointsAt'> {
  /**
   * Whether a file that holds a top-level symbol's `name` may mean that symbol, going by text alone. It spares parsing
   * the files that only hold a namesake. `name` may be another that the symbol is imported under.
   */
  mayName?(file: string, symbol: SymbolId, name: string): boolean;
  /** The same for a member, in a file that has its name after a selector. Default: it may. */
  mayAccess?(file: string, member: SymbolId, name: string): boolean;
  /** Where `name` ends in a file's text, but for the places whose spelling shows that they cannot mean the symbol. */
  endsOfUses?(file: string, symbol: SymbolId, name: string): Set<number> | undefined;
  /** No path's meaning is a member, so only `membersAt` finds one. */
  needsTypesForMembers?: boolean;
  /** The members that an access means: none if it is not the repository's, and `undefined` if the type is unknown. */
  membersAt(file: string, site: MemberSite): SymbolId[] | undefined;
  /** Whether a call of `called`, a namesake in a base class, interface or trait, may run `member`. */
  answersFor(member: SymbolId, called: SymbolId, file: string, site: MemberSite): boolean;
  /** Whether any other member may answer for a call of this one. */
  mayDispatch(called: SymbolId): boolean;
  /** The type of the receiver, where that may be narrower than the one that declares the member. */
  receiverNameAt?(file: string, site: MemberSite): string | undefined;
  /** Whether a member only promises what others implement. */
  isAbstract?(member: SymbolId): boolean;
  /** Whether an access on a receiver of unknown type is likely enough to mean `member` that a reviewer should hear of it. */
  isProbable(file: string, site: MemberSite, member: SymbolId): boolean;
  /** Whether the receiver's type is wholly known, and has no such member. */
  lacksMember(file: string, site: MemberSite): boolean;
  losses?: Partial<Losses>;
  /** A member's class or type, which may stand in another file. Default: the one in its own. */
  holderOf?(member: SymbolId): SymbolId | undefined;
  /** All the members whose `holderOf` it is. */
  membersOf?: (holder: SymbolId) => SymbolId[];
  /** Its namesakes for other platforms, with which it shares its callers. */
  twinsOf?(symbol: SymbolId): SymbolId[];
  /** The further symbols that a name means on other platforms. */
  otherMeaningsOf?(file: string, site: ReferenceSite): SymbolId[];
  /** Uses that do not spell its name, such as the calls of a constructor. It is asked as `usersIn` is. */
  unnamedUsersOf?(symbol: SymbolId, includes: (file: string) => boolean, whichTests: boolean): User[];

  read(crossing: Crossing, natural: Reading): Reading;
  intrusionsIn?: Crossings['intrusionsIn'];
  isRouteFile?: CoreGraph['isRouteFile'];

  tests: Tests;
}

export interface Tests
  extends
    Pick<TestRunners, 'titlesIn' | 'untraceableReason'>,
    Partial<Pick<TestRunners, 'scopeOf' | 'mockOf' | 'hiddenIn'>> {
  /**
   * What reaches a subject with no use or import to show for it: the holder of a method that a library calls, the tests
   * that ask for a fixture or read a file, the files that share a package. The subject may be a file that is no code.
   */
  reachersOf(subject: Subject): Subject[];
}
