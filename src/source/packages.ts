/** What is built and depended on as one: a package, a Go module or a crate. */
export interface Package {
  folder: string;
  name?: string;
  /** The file that declares it, or that would. */
  manifestPath: string;
  /** The names of the packages that it depends on. */
  dependencies: string[];
  /** The packages that one of its manifests asks for at run time. */
  needsIn?: (manifest: string) => string[];
  /** Its manifest does not tell those from what only its tests need. */
  mixesNeeds?: boolean;
  /** It is a library that others install, so that its public names are a promise. */
  isPublished?: () => boolean;
  /** Other packages of the repository can import it by name. */
  workspace: boolean;
  /** Why its manifest could not be read. */
  problem?: string;
}

export interface Packages<Kind extends Package = Package> {
  all: Kind[];
  /** The nearest package around a path; at worst the repository itself. */
  of(path: string): Kind;
  named(name: string): Kind | undefined;
  /** The folder below a file's package from which its modules are counted, such as `src`. */
  sourceRootOf(file: string): string | undefined;
  /** The folder that a file counts as part of, if that is not the one that holds it. */
  homeOf?(file: string): string | undefined;
}
