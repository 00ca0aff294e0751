// A file's imports, from its text alone.
import type { ImportHint } from '../../../graph/imports';
import { matchAt, placesOf } from '../../../source/word-index';

const FROM = /\bfrom\b[ \t]*([.\w\x80-\uffff]+)[ \t]*\bimport\b[ \t]*(\((?:#.*|[^)#])*|(?:\\\r?\n|[^\n#;])*)/g;
const PLAIN = /import(?<=(?:^|[:;])[ \t]*import)[ \t]+((?:\\\r?\n|[^\n#;])*)/gm;
const DOTTED_STRING = /['"]([A-Za-z_]\w*(?:[.:][A-Za-z_]\w*)+)['"]/g;
const LOADED_BY_NAME = /\b(?:importorskip|import_module|__import__)\(\s*(?:\w+ *= *)?['"](\w+)['"]/g;

export interface Scanned {
  hints: ImportHint[];
  /** Every word of its import statements, and `*`. */
  words: Set<string>;
}

export function scanImports(text: string): Scanned {
  const hints: ImportHint[] = [];
  const words = new Set<string>();
  const namesIn = (list: string): string[] =>
    list
      .replace(/#.*|[(\\]/g, '')
      .split(',')
      .flatMap((item) => {
        const parts = item.trim().split(/\s+/);
        for (const word of parts.flatMap((part) => part.split('.'))) words.add(word);
        return parts[0] || [];
      });
  const add = (specifier: string, position: number): unknown => hints.push({ specifier, position, pattern: false });
  for (const { 1: module, 2: list = '', index } of text.matchAll(FROM))
    for (const name of namesIn(list)) add(name === '*' ? `${module}` : `${module}:${name}`, index);
  for (const { 1: list = '', index } of text.matchAll(PLAIN)) for (const name of namesIn(list)) add(name, index);
  for (const { 1: dotted = '', index } of [...text.matchAll(DOTTED_STRING), ...text.matchAll(LOADED_BY_NAME)])
    hints.push({ specifier: dotted.replace(':', '.'), position: index, pattern: false, byPath: 'anywhere' });
  return { hints, words };
}

const PREFIX = /(?<=([\w\x80-\uffff]+)(?::|[\s\\]*\.[\s\\]*))/y;

/** The words that a name follows in dotted paths: `rates` in `rates.rate`. */
export const prefixesOf = (text: string, name: string): string[] =>
  placesOf(text, name).flatMap((at) => matchAt(PREFIX, text, at)?.[1] ?? []);
