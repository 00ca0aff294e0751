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
