import type { Unreadable } from '../git/blobs';
import type { Terms } from './terms';

/** What a path alone tells of a language's files. It needs no parser, so files can be chosen while one loads. */
export interface Language {
  /** As a message names it. */
  title: string;
  isCode: (path: string) => boolean;
  /** Code in a language that is not analysed, which only all languages together can tell. */
  isForeign?: (path: string) => boolean;
  /** Code that is neither bundled nor installed, nor a document. */
  isWorthReading: (path: string) => boolean;
  /** What is read beside the code: manifests and configs, and the templates and documents that may use it. */
  isSettings: (path: string) => boolean;
  /** Manifests and lockfiles, which releases and dependency bots move whatever else changes. */
  isManifest: (path: string) => boolean;
  /** It only describes code that stands elsewhere. */
  isStub: (path: string) => boolean;
  /** No compiler checks its types. */
  isUntyped: (path: string) => boolean;
  /** Its path marks it as a test, or as something of a test's. */
  isAmongTests: (path: string) => boolean;
  /** A page that may use or show code where no analysis sees it. */
  isPage: (path: string) => boolean;
  /** Reads a file that is not UTF-8, if the language lets it name its own encoding and it does. */
  decode?: (bytes: Buffer) => string | Unreadable | undefined;
  /** The words in which to speak of a file. */
  termsOf: (path: string) => Terms;
  withoutExtension: (path: string) => string;
  /** The spellings of a specifier that mean the same package, the plain one first. */
  spellingsOf(specifier: string, from: string): string[];
}
