import { type ParseError, createScanner, parse } from 'jsonc-parser';

/** The value of JSON with comments and trailing commas; `undefined` if it is not that. */
export function parseLooseJson(text: string): unknown {
  const errors: ParseError[] = [];
  try {
    const value: unknown = parse(text, errors, { allowTrailingComma: true });
    return errors.length === 0 ? value : undefined;
  } catch {
    // It is nested too deeply for the stack.
    return undefined;
  }
}

/** Blanks out comments, so that each line stays where it is. A glob in single quotes holds none. */
export function withoutComments(text: string): string {
  const scanner = createScanner(text);
  let plain = '';
  while (plain.length < text.length) {
    scanner.scan();
    const quoteEnd = text[plain.length] === "'" ? text.indexOf("'", plain.length + 1) : -1;
    if (quoteEnd >= 0) scanner.setPosition(quoteEnd + 1);
    const token = text.slice(plain.length, scanner.getPosition());
    plain += /^\/[/*]/.test(token) ? token.replace(/[^\n]/g, ' ') : token;
  }
  return plain;
}

/** A value's fields. Anything but an object has none. */
export const fieldsOf = (value: unknown): Record<string, unknown> => (typeof value === 'object' ? { ...value } : {});
