// How a text spells a name. A pattern for each name would take longer to compile than these take to run.
import { matchAt, placesOf, standsWhere } from '../../source/word-index';

const isQuote = (character: string | undefined): boolean => character === '"' || character === "'";

/** It stands alone between quotes. */
export const isQuoted = (text: string, name: string): boolean =>
  standsWhere(text, name, (start, end) => isQuote(text[end]) && text[start - 1] === text[end]);

/** The same, where anything may lead up to the name. */
export const endsString = (text: string, name: string): boolean =>
  standsWhere(text, name, (_, end) => isQuote(text[end]));

/** It may be a part of a quoted path to a file or a module. */
export const isInPath = (text: string, name: string): boolean =>
  standsWhere(
    text,
    name,
    (start, end) => `'"/.`.includes(text[start - 1] ?? ' ') && `'".:/`.includes(text[end] ?? ' '),
  );

/** Space, continued lines and comments, as any of the languages writes them between two tokens. */
const GAP = String.raw`[\s\\]*(?:(?:(?:#|\/\/).*\r?\n|\/\*[^]{0,200}?\*\/)\s*){0,4}`;
const ALIAS = new RegExp(String.raw`${GAP}\bas\s+([\w\x80-\uffff]*)`, 'y');

export const isRenamed = (text: string, name: string): boolean =>
  standsWhere(text, name, (_, end) => (matchAt(ALIAS, text, end)?.[1] ?? name) !== name);

const SELECTED = new RegExp(String.raw`(?<=(?:\.|::)${GAP}(?:r#)?)`, 'y');

/** It follows a dot or two colons. */
export const isSelected = (text: string, name: string): boolean =>
  standsWhere(text, name, (start) => matchAt(SELECTED, text, start) !== null);

/** A comment may stand between the dot and the next line. */
const AFTER_SELECTOR = /(?<=[.:\n][ \t]*(?:r#)?)/y;

export const mayFollowSelector = (text: string, at: number): boolean => matchAt(AFTER_SELECTOR, text, at) !== null;

export const endsAfterSelector = (text: string, name: string): Set<number> =>
  new Set(placesOf(text, name).flatMap((at) => (mayFollowSelector(text, at) ? at + name.length : [])));
