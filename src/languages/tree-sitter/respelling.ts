// Valid code that a grammar refuses is parsed as code of the same length that it knows. Nodes keep their own text.

/** What to find, and what stands in its place. Spaces make up the length. */
export type Respelling = [pattern: RegExp, spelling: string | ((found: string) => string)] | ((text: string) => string);

export function respell(written: string, respellings: Respelling[]): string {
  return respellings.reduce((text: string, respelling) => {
    if (typeof respelling === 'function') return respelling(text);
    const [pattern, spelling] = respelling;
    return text.replace(pattern, (found) =>
      (typeof spelling === 'string' ? spelling : spelling(found)).padEnd(found.length),
    );
  }, written);
}
