// What a language knows of names that a change took away. The core finds their uses, and asks whether each must fail.
import type { Codebase } from '../source/codebase';
import type { Binding, MemberUse } from '../source/parsed-file';
import type { SymbolId } from './symbol-id';

/** The change that led to a tree. */
export interface Edits {
  base: { codebase: Codebase };
  /** Every path that differs. */
  paths: string[];
  pairs: { before?: string; after?: string }[];
  fileAtHead(basePath: string): string | undefined;
}

export interface LostMember {
  /** At head. */
  holder: SymbolId;
  /** What the holder was called at base. */
  formerHolder: string;
  name: string;
}

export interface Place {
  file: string;
  line: number;
}

export interface Losses {
  /** Whether a file is compiled or run, so that a use in it can fail. */
  isBuilt(file: string): boolean;
  /** Whether code in a file may set a name that a module lacks, or ask whether it is there. */
  isLenient(file: string): boolean;
  /** For an import that led to `formerPath`, and now to no file: whether it is sure that nothing else supplies it. */
  leadsNowhere(file: string, specifier: string, formerPath: string, edits: Edits): 'certain' | 'doubtful' | undefined;
  /** Whether the receiver of a use certainly has no such member. */
  lacksMember(file: string, use: MemberUse, lost: LostMember, edits: Edits): boolean;
  /** What a file imports outside its statements, such as the types in its comments. */
  furtherBindingsIn(file: string): Binding[];
  /** The templates that still take a member which is certainly gone. */
  templatesUsing(lost: LostMember): Place[];
  /** For a changed manifest: the key by which it let a specifier in, if it no longer does. */
  closedBy(manifest: string, edits: Edits): ((specifier: string) => string | undefined) | undefined;
}
