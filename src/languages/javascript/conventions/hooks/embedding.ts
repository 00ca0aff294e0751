/** Code inside other files. */
export interface Embedding {
  format?: Format;
  templates?: Templates;
}

/** A stretch of a file's text. */
export interface Span {
  start: number;
  end: number;
}

export interface Region extends Span {
  /** A `script` is code of the file's module. `markup` uses its names, in tags and between braces. */
  part: 'script' | 'markup';
}

/** A kind of file that is a component: markup that holds code. */
export interface Format {
  extension: string;
  /** That of a script that names none. Default: `js`. */
  language?: 'ts' | 'jsx';
  /** Default: all is markup. What no region covers is prose. The `<script>` blocks in markup are found for it. */
  regionsOf?(text: string): Region[];
  /** Matches the expressions in markup that stand outside braces. */
  expressions?: RegExp;
  /** The top-level names that the framework takes from it unasked. */
  implicitNames?: string[];
  /** What `<script src>` takes from the other file. Default: the module as a whole. */
  externalExport?: string;
  /** It is prose first: no part of the product, and never at fault for its syntax. */
  isDocument?: boolean;
}

/** Templates that a decorator gives to a class, and whose expressions start at an instance of it. */
export interface Templates {
  package: string;
  decorator: string;
  /** The decorator's options that hold a template, and the path of one. */
  options: { inline: string; path: string };
  /** What such a file is mostly called, so that it can be read ahead. */
  usualPath: RegExp;
  expressionsIn(template: string): Span[];
  /** The names that a template declares, which hide the members of the class. Too many is the safer error. */
  localsIn(template: string): string[];
}
