const QUOTES = ['"', "'"];

/** Whether a text has the name alone between quotes. */
export const isQuoted = (text: string, name: string): boolean =>
  QUOTES.some((quote) => text.includes(quote + name + quote));

/** The same, where a path may lead up to the name. */
export const endsString = (text: string, name: string): boolean => QUOTES.some((quote) => text.includes(name + quote));
