const TITLE = /\b(?:describe|it|test|suite)(?:\.\w+)*\(\s*(['"`])(.{0,200}?)\1/g;

/** The titles of the tests and suites in a file's text. */
export const titlesIn = (text: string): string[] => Array.from(text.matchAll(TITLE), ([, , title = '']) => title);
