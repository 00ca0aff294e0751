import { LANGUAGES } from './code';

/**
 * Declares one test for each row and language. A row's `except` gives, for a language, the reason why the row cannot
 * apply to it. Its `failing` says what a language gets wrong today: that test passes only while the fault is there.
 * A row about one language's own ways names its `languages`.
 */
export function inEveryLanguage(rows, run) {
  describe.each(rows.map((row) => [row.name, row]))('%s', (_, row) => {
    for (const language of (row.languages ?? LANGUAGES).filter((each) => !row.except?.[each])) {
      const fault = row.failing?.[language];
      if (fault) test.concurrent.failing(`${language}, where ${fault}`, () => run(row, language));
      else test.concurrent(language, () => run(row, language));
    }
  });
}

/** The same reason for several languages. */
export const inAll = (languages, reason) => Object.fromEntries(languages.split(' ').map((each) => [each, reason]));
