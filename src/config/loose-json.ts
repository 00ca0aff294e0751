const STRING = /"(?:\\.|[^"\\\n])*"|'[^'\n]*'/.source;
const STRING_OR_COMMENT = new RegExp(`${STRING}|//[^\\n]*|/\\*[^]*?\\*/`, 'g');
const STRING_OR_LAST_COMMA = new RegExp(`${STRING}|,(?=\\s*[\\]}])`, 'g');

/** Blanks out comments and trailing commas, so that each line stays where it is. */
export function plainJson(text: string): string {
  const blank = (found: string) => (/^["']/.test(found) ? found : found.replace(/[^\n]/g, ' '));
  return text.replace(STRING_OR_COMMENT, blank).replace(STRING_OR_LAST_COMMA, blank);
}

/** The value of JSON as people write it; `undefined` if it is not JSON even so. */
export function parseLooseJson(text: string): unknown {
  return parse(text) ?? parse(plainJson(text));
}

/** A value's fields. Anything but an object has none. */
export const fieldsOf = (value: unknown): Record<string, unknown> => (typeof value === 'object' ? { ...value } : {});

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
