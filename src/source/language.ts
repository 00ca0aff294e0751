/** What a path alone tells of a language's files. It needs no parser, so files can be chosen while one loads. */
export interface Language {
  /** As a message names it. */
  title: string;
  isCode: (path: string) => boolean;
  /** Code in a language that is not analysed. */
  isForeign: (path: string) => boolean;
  /** Code that is neither bundled nor installed. */
  isWorthReading: (path: string) => boolean;
  /** Manifests and configs that decide what imports mean, or how tests run. */
  isSettings: (path: string) => boolean;
  /** Manifests and lockfiles, which releases and dependency bots move whatever else changes. */
  isManifest: (path: string) => boolean;
  /** It only describes code that stands elsewhere. */
  isStub: (path: string) => boolean;
  /** No compiler checks its types. */
  isUntyped: (path: string) => boolean;
  /** Its path marks it as a test, or as something of a test's. */
  isAmongTests: (path: string) => boolean;
  /** A page that may import code, and is not analysed. */
  isPage: (path: string) => boolean;
  withoutExtension: (path: string) => string;
  /** The spellings of a specifier that mean the same package, the plain one first. */
  spellingsOf(specifier: string): string[];
}
