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
  hasDefaultArguments: boolean;
  /** What a name is that other modules may use. */
  exported: string;
  /** Advice to let other modules use some names, and to stop that. */
  expose(names: string, place: string): string;
  hide(name: string): string;
  /** Advice to make something hidden a part of what its package promises. */
  unhide(names: string): string;
}
