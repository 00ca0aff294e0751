// go.mod and go.work share one syntax: a verb and its words on a line, or a verb and a bracketed block of such lines.

export interface ModFile {
  module?: string;
  /** The paths of the modules that it requires. */
  requires: string[];
  /** Those of them that only other modules need. */
  indirect: Set<string>;
  /** The folders of a workspace, as written. */
  uses: string[];
  /** Modules that are taken from a folder, as written, instead of from a release. */
  replaces: Map<string, string>;
}

const WORD = /\/\/.*|"(?:[^"\\]|\\.)*"|`[^`]*`|=>|[()]|(?:(?!\/\/|=>)[^\s()])+/g;
const LOCAL = /^\.\.?(?:[\\/]|$)/;

export function readModFile(text: string): ModFile {
  const file: ModFile = { requires: [], indirect: indirectIn(text), uses: [], replaces: new Map() };
  for (const [verb, first, ...rest] of directivesIn(text)) {
    const target = rest[rest.indexOf('=>') + 1] ?? '';
    if (first === undefined) continue;
    if (verb === 'module') file.module = first;
    else if (verb === 'require') file.requires.push(first);
    else if (verb === 'use') file.uses.push(first.replaceAll('\\', '/'));
    else if (verb === 'replace' && LOCAL.test(target)) file.replaces.set(first, target.replaceAll('\\', '/'));
  }
  return file;
}

/** Each directive as its words, so that two files that differ only in layout or comments give the same. */
export function directivesIn(text: string): string[][] {
  let block: string[] = [];
  return text.split('\n').flatMap((line) => {
    const words = (line.match(WORD) ?? []).flatMap((word) =>
      word.startsWith('//') ? [] : word.replace(/^["`]|["`]$/g, ''),
    );
    if (words.at(-1) === '(') block = words.slice(0, -1);
    else if (words[0] === ')') block = [];
    else if (words.length > 0) return [[...block, ...words]];
    return [];
  });
}

export const indirectIn = (text: string): Set<string> =>
  new Set(text.match(/(?<=\s"?)[^\s"]+(?="?[ \t]+\S+[ \t]*\/\/[ \t]*indirect\b)/g));
