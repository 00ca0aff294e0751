import type { Item, Tone } from '../html/view';
import type { LinkTarget } from '../links';

/** What a command says, whether to a terminal or in Markdown. In every text, names stand between backticks. */
export interface Digest {
  headline: string;
  tone: Tone;
  summary: string[];
  /** Empty ones are not shown. */
  parts: Part[];
  closing: string;
  /** Where to find what a part's limit leaves out, such as "`--all` shows them". */
  rest: string;
  links: LinkTarget;
}

export interface Entry extends Item {
  /** What is listed under it. */
  entries?: Entry[];
  /** The commit in which its place, and those under it, are counted, if not the digest's. */
  commit?: string;
}

export interface Part {
  title: string;
  /** How to read it. */
  note?: string;
  entries?: Entry[];
  /** A heading that ends in `:` marks a column of figures. */
  table?: { headings: string[]; rows: string[][] };
  /** The most entries or rows to show. */
  limit?: number;
  /** Its entries are ranked. */
  numbered?: boolean;
}

export const sizeOf = ({ entries, table }: Part): number => (entries ?? table?.rows ?? []).length;

export function describeRest(part: Part, { rest }: Digest): string | undefined {
  const omitted = sizeOf(part) - (part.limit ?? Infinity);
  return omitted > 0 ? `… and ${omitted} more; ${rest}` : undefined;
}

export const SHOW_ALL = '`--all` shows them';

/** `.` stands for the whole repository. */
export function fileEntry({ file, reason = '' }: { file: string; reason?: string }): Entry {
  return file === '.' ? { title: reason } : { title: reason, place: { file, line: 0 } };
}
