/** A name by which the world outside the code reaches a declaration. */
export interface Offer {
  kind: 'field' | 'flag' | 'env';
  /** As on the wire, on the command line or in the environment. */
  name: string;
  line: number;
  /** It is a second spelling, or one that no one asked for. It keeps a name alive, and is not itself told of. */
  isQuiet?: boolean;
  /** What is given to the program is refused without it. */
  isRequired?: boolean;
  /** A field of a config file. */
  isSetting?: boolean;
  holds?: ValueKind;
}

/** What a field holds, as coarsely as the wire tells it. */
export type ValueKind = 'a number' | 'a string' | 'a boolean' | 'a list';

/** The `name` of a declaration's offer if it holds the whole environment, so that each of its members is a variable. */
export const EVERY_VARIABLE = '*';

/** How the names of variables are spelt. */
export const VARIABLE = /^[A-Z][A-Z\d]*(?:_+[A-Z\d]+)+$|^[A-Z]{3,}$/;
