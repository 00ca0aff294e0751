// What a language knows of names that a change took away. The core finds their uses, and asks whether each must fail.
import type { Codebase } from '../source/codebase';
import type { Meaning } from '../source/meanings';
import type { Arity, Binding, MemberUse, Occurrence } from '../source/parsed-file';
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

/** A member that is no symbol, such as a field of a record or a method that an interface lists. */
export interface Field {
  name: string;
  /** For one that is called. */
  arity?: Arity;
}

/** A use of a field on a receiver whose type is known. */
export interface FieldUse extends Pick<Occurrence, 'line' | 'owner' | 'argumentCount'> {
  /** The types in which the name is sought, before their ancestors. */
  types: SymbolId[];
  /** None of them has it, or lets this code see it. */
  isLacking: boolean;
}

/** A function that a manifest names, as that of a command. */
export interface Script extends Place {
  written: string;
  meaning: Meaning;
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
  fieldsOf(type: SymbolId): Field[];
  fieldUsesIn(file: string, name: string): FieldUse[];
  /** Where a type that certainly lacks a method is given as an interface that lists it. */
  demandsFor(lost: LostMember): Place[];
  /** Whether some build holds both `file` and `other`, and no declaration of what `file` means by a name. */
  isMissingBeside(file: string, meant: SymbolId, other: string): boolean;
  /** The file that makes another part of the build. */
  includerOf(file: string): string | undefined;
  scripts(): Script[];
  /** For a call whose syntax does not show how many arguments it passes. */
  countArguments(file: string, call: Occurrence): number | undefined;
}

/** The answers of a language that has none of these things, or can prove nothing of them. */
export const NO_LOSSES: Losses = {
  isBuilt: () => true,
  isLenient: () => false,
  leadsNowhere: () => undefined,
  lacksMember: () => false,
  furtherBindingsIn: () => [],
  templatesUsing: () => [],
  closedBy: () => undefined,
  fieldsOf: () => [],
  fieldUsesIn: () => [],
  demandsFor: () => [],
  isMissingBeside: () => false,
  includerOf: () => undefined,
  scripts: () => [],
  countArguments: () => undefined,
};
