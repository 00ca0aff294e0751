import { printable } from '../terminal-text';

/**
 * Everything but letters, digits and a few marks becomes an entity, and so does what Mermaid reads in those: a list
 * or a bare link (labels are Markdown), a `direction` statement (its lexer finds one anywhere on a line), and the
 * ligature that it uses to stand for entities.
 */
const ACTIVE = /[^\p{L}\p{N} ./,\u2026\xb7-]|^[ -]|(?<=^\d+|www)\.|(?<=direction) |\ufb02/giu;

export function mermaidText(text: string): string {
  return printable(text).replace(ACTIVE, (character) => `#${character.codePointAt(0)};`) || '#160;';
}
