import type { Change, CouplingDelta, Report } from '../report/report';

/** A line of a file. Line 0 stands for the whole file. */
export interface Place {
  file: string;
  line: number;
  /** The line is gone at head, so it is counted in the base commit. */
  atBase?: boolean;
}

export interface LinkTarget {
  repositoryUrl?: string;
  head: string;
  base?: string;
}

/** GitHub shows these rendered, with no line to jump to, unless asked for the source. */
const RENDERED_FILE = /\.(md|mdx|markdown|rst|adoc|csv|tsv|ipynb|svg)$/i;

export function linkTarget({ base, head }: Report, repositoryUrl: string | undefined): LinkTarget {
  return { repositoryUrl, base, head };
}

export function isCommit(revision: string): boolean {
  return /^[\da-f]{7,64}$/.test(revision);
}

/** An edit to a body is linked where it starts. */
export function placeOfChange({ change, file, line, movedFrom, edit }: Change): Place {
  return change === 'removed'
    ? { file: movedFrom ?? file, line, atBase: true }
    : { file, line: change === 'body' ? (edit.line ?? line) : line };
}

export function placeOfCoupling({ evidence: { file, line }, after }: CouplingDelta): Place {
  return after ? { file, line } : { file, line, atBase: true };
}

export function placeLabel({ file, line }: Place): string {
  return line > 0 ? `${file}:${line}` : file;
}

/** Nothing is linked in a working tree or an index, which the server has never seen. */
export function urlOf({ file, line, atBase }: Place, { repositoryUrl, base, head }: LinkTarget): string | undefined {
  const commit = atBase ? base : head;
  if (!isWebUrl(repositoryUrl) || !commit || !isCommit(commit) || file === '.') return undefined;
  const anchor = line > 0 ? `${RENDERED_FILE.test(file) ? '?plain=1' : ''}#L${line}` : '';
  return `${repositoryUrl}/blob/${commit}/${encodePath(file)}${anchor}`;
}

export function isWebUrl(url: string | undefined): url is string {
  return url !== undefined && /^https?:\/\//.test(url);
}

export function encodePath(path: string): string {
  return path.replace(/[^\w./-]/gu, percentEncode);
}

export function percentEncode(text: string): string {
  return [...new TextEncoder().encode(text)]
    .map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`)
    .join('');
}
