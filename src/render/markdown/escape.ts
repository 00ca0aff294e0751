import { printable } from '../terminal-text';
import { phrases, shorten, type Phrase } from '../wording/sentence';

/**
 * GitHub finds mentions, references, maths, emoji and bare links after it has parsed the Markdown, so a backslash
 * does not stop them. It skips code, so such a word is set as code.
 */
const ACTIVE_WORD = /[@$]|#\d|\bgh-\d|:[\w+-]+:|:\/\/|www\.|\b(?=\d*[a-f])[\da-f]{7,40}\b/i;
const WORD_IN_PUNCTUATION = /^(\(?)(.+?)([).,;]{0,2})$/;

/** Inside code, these would still forge a hidden marker, end a table cell or start a link definition. */
const ACTIVE_IN_CODE = /<(?=!--)|--(?=>)|\\(?=\|)|\](?=:)/g;
const ZERO_WIDTH_SPACE = '\u200b';

/** One absurd name must not take the room of a whole comment. */
const LONGEST_CODE = 500;

/** Any text as inline Markdown that shows it and does nothing else. */
export function escapeText(text: string): string {
  return write([{ text, isName: false }]);
}

/** As `escapeText`, but what stands between backticks is set as code. */
export function prose(sentence: string): string {
  return write(phrases(sentence));
}

/** For a table cell, pass it through `table`, which escapes its pipes. */
export function codeSpan(text: string): string {
  const content = printable(shorten(text, LONGEST_CODE)).replace(ACTIVE_IN_CODE, `$&${ZERO_WIDTH_SPACE}`) || ' ';
  const longestRun = (content.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
  const fence = '`'.repeat(longestRun + 1);
  const padding = /^[` ]|[` ]$/.test(content) && /[^ ]/.test(content) ? ' ' : '';
  return fence + padding + content + padding + fence;
}

function write(parts: Phrase[]): string {
  const runs: Phrase[] = [];
  for (const part of parts.flatMap(isolateActiveWords)) {
    const last = runs.at(-1);
    // Two code spans that touch would read as one longer fence.
    if (last?.isName === part.isName) last.text += part.text;
    else if (part.text) runs.push({ ...part });
  }
  const markdown = runs.map(({ text, isName }) => (isName ? codeSpan(text) : escapeMarks(text))).join('');
  return markdown
    .trim()
    .replace(/^[-+=:]/, '\\$&')
    .replace(/^(\d+)([.)])(?= |$)/, '$1\\$2');
}

function isolateActiveWords(part: Phrase): Phrase[] {
  if (part.isName) return [part];
  return printable(part.text)
    .split(/(\s+)/)
    .flatMap((word) => {
      if (!ACTIVE_WORD.test(word)) return [{ text: word, isName: false }];
      const [, ...pieces] = WORD_IN_PUNCTUATION.exec(word) ?? [];
      return pieces.map((text, index) => ({ text, isName: index === 1 }));
    });
}

const ENTITIES: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '|': '&#124;' };

function escapeMarks(text: string): string {
  return text.replace(/[\\`*_~[\]#!<>&|]/g, (mark) => ENTITIES[mark] ?? `\\${mark}`);
}
