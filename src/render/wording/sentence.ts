export interface Phrase {
  text: string;
  /** A name from the repository. */
  isName: boolean;
}

/** Splits a sentence at its backticks. One without a partner is plain text. */
export function phrases(sentence: string): Phrase[] {
  return sentence
    .split(/`([^`]+)`/)
    .map((text, index) => ({ text, isName: index % 2 === 1 }))
    .filter(({ text }) => text !== '');
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Cuts the middle out, since both ends of a path or a name tell it from its neighbours. */
export function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  const characters = [...text];
  if (characters.length <= length) return text;
  const start = Math.floor((length - 1) / 2);
  return `${characters.slice(0, start).join('')}…${characters.slice(start + 1 - length).join('')}`;
}

/** A name in lines of about a length, broken between its words. No part of it is lost, unless it is absurdly long. */
export function wrapName(name: string, length: number): string[] {
  const lines: string[] = [];
  const words = shorten(name, LONGEST_NAME).split(/(?<=[_/ -])(?![_/ -])|(?<=[^.])(?=\.\w)|(?<=\p{Ll})(?=\p{Lu})/u);
  const even = Math.ceil(Math.min(name.length, LONGEST_NAME) / Math.ceil(Math.min(name.length, LONGEST_NAME) / length));
  for (const word of words.map((each) => shorten(each, 2 * length))) {
    const last = lines.at(-1);
    const hasRoom =
      last !== undefined &&
      (last.length + word.length <= length ? last.length < even || word.length < 5 : last.length < 4);
    if (hasRoom) lines[lines.length - 1] += word;
    else lines.push(word);
  }
  return lines;
}

const LONGEST_NAME = 120;
