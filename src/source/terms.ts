/** How a language's own programmers say things. The arguments are worded already, as by `code`. */
export interface Terms {
  /** What promises behaviour and has none. */
  contract: string;
  /** One of those, as a fix would introduce it. */
  newContract: string;
  /** A type fulfils a contract without naming it, so that the one who needs it may declare it. */
  declaresOwnContracts?: boolean;
  /** The verb for leaving a function with an error. */
  fail: string;
  /** What an asynchronous function gives. */
  pending: string;
  /** The keyword that chooses among an enum's members, and one of its branches. */
  choice: { keyword: string; branch: string };
  /** What stands before a declaration to mark or wrap it, if not a decorator. */
  decorator?: string;
  hasDefaultArguments: boolean;
  /** What starts a comment that ends with its line. */
  comment: string;
  /** An import names a folder of files, not one of them. */
  importsFolders?: boolean;
  /** Other packages may import only what a manifest names as a way in. */
  entryPointsOnly?: boolean;
  /** A framework hands decorated classes to one another. */
  injects?: boolean;
  /** The name of a file or folder that is only for the code in the folder around it. */
  privatePlace?: RegExp;
  /** The name of a symbol that is only for the code near it. */
  privateName?: RegExp;
  /** The file that speaks for its folder. */
  frontFile?: string;
  /** What a name is that other modules may use. */
  exported: string;
  /** Advice to let other modules use some names, and to stop that. */
  expose(names: string, place: string): string;
  hide(name: string): string;
  /** Advice to make something hidden a part of what its package promises. */
  unhide(names: string, place: string): string;
}
