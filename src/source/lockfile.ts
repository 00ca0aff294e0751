import type { Codebase } from './codebase';
import type { Outline } from './parsed-file';
import type { Target } from './targets';

/** One installed version of a third-party package. */
export interface Locked {
  /** As the manifest that asks for it spells it. */
  name: string;
  /** What it is compared by, where a new major version has a new name. */
  family?: string;
  /** Its own name, if `name` is an alias. */
  aliasOf?: string;
  version: string;
  /** The name of a kind of checksum, a space, and whatever of that kind tells two builds of a version apart. */
  content?: string;
  /** It is listed for a workspace, but only because some other package needs it. */
  indirect?: boolean;
  needs: Locked[];
}

export interface Lock {
  packages: Locked[];
  /** By folder from the repository root: what each of the repository's own packages asks for. */
  workspaces: Map<string, Locked[]>;
}

/** A lockfile that is not of the form that its tool writes. */
export class LockError extends Error {}

/** What a language knows of its installed packages. */
export interface Ecosystem {
  /** The name of the file in which a workspace asks for packages. */
  manifest: string;
  /** Throws a `LockError` if it cannot. */
  read(path: string, text: string, codebase: Codebase): Lock;
  /**
   * For a manifest whose only changes that bear on tests are to which versions it asks for: the packages concerned.
   * `undefined` for any other file. A lockfile that holds settings too is asked about as well.
   */
  respecified(path: string, before: string, after: string): string[] | undefined;
  /** Whether a package runs or compiles the code, whether or not something also imports it. */
  isTool(name: string): boolean;
  /** `manifest` is that of the workspace whose code is asked about. */
  importsOf(name: string, where: { codebase: Codebase; lock: Lock; manifest: string }): Importing;
}

/** How code takes things from one package. */
export interface Importing {
  /** Whether a file may use it, going by its text and the specifiers in that. */
  mayUse(file: string, specifiers: string[]): boolean;
  /** The name that a target takes from it: empty for the package as a whole, and `undefined` if it means another. */
  nameIn(file: string, target: Target): string | undefined;
  /** Words of which a declaration holds one if `nameIn` answers for anything in it. Without them, each is read. */
  wordsIn?(outline: Outline): string[];
  /** Whether a compiler adds a use of it to a file. */
  isImplicitIn?(file: string): boolean;
}

export const isTable = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Parsed data is read as tables and texts, and what is neither as empty ones. */
export const tableOf = (value: unknown): Record<string, unknown> => (isTable(value) ? value : {});
export const textOf = (value: unknown): string => (typeof value === 'string' ? value : '');
export const tablesOf = (value: unknown): Record<string, unknown>[] => (Array.isArray(value) ? value.map(tableOf) : []);
