/** Controls, line separators, halves of surrogate pairs, and the marks that reorder text on screen. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;
const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/**
 * One line that neither a terminal nor a runner acts on. A runner takes `::` as a command at the start of a line,
 * where wrapping can put any word, and the older `##[` anywhere.
 */
export function printable(text: string): string {
  return text
    .replace(UNPRINTABLE, (character) => SHORT_ESCAPES[character] ?? unicodeEscape(character))
    .replace(/(?<!\S)::/g, '\\::')
    .replaceAll('##[', '##\\[');
}
