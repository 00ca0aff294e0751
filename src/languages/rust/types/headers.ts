// What the heads of a file's `impl` blocks and traits say, going by its text. It may find too many words.
const HEAD = /impl\b(?<=(?:^|[;{}\]])[ \t]*(?:unsafe\s+)?impl)[^{]{0,1000}/gm;
const TRAIT = /\btrait\s+\w+[^]*?(?:^\}|$(?![^]))/gm;
const TYPE_AT_TOP = /^(?:pub\S* )?(?:struct|enum) (\w+)/gm;
const WORD = /[\w\x80-\uffff]+|[([]/g;

export interface Implemented {
  /** The words of the types, with the brackets of tuples and slices. An `impl` beside its type is left out. */
  types: string[];
  traits: string[];
}

export function implementedIn(text: string): Implemented {
  const found: Implemented = { types: [], traits: [] };
  const own = new Set(Array.from(text.matchAll(TYPE_AT_TOP), (match) => match[1]));
  for (const { 0: head, index } of text.matchAll(HEAD)) {
    const parts = withoutArguments(head.slice('impl'.length)).split(/\bfor\b/);
    const type = (parts.length > 1 ? parts.slice(1).join(' ') : (parts[0] ?? '')).trim();
    const isAtTop = index === 0 || text[index - 1] === '\n';
    if (!isAtTop || !own.has(type)) found.types.push(...(type.match(WORD) ?? []));
    if (parts.length > 1) found.traits.push(...(parts[0]?.match(WORD) ?? []));
  }
  return found;
}

/** Without generic parameters, arguments and bounds. */
function withoutArguments(head: string): string {
  let rest = head.replace(/\/\/.*|->|\bfor(?=<')/g, ' ');
  for (let before; rest !== before;) rest = (before = rest).replace(/<[^<>]*>/g, ' ');
  return rest.replace(/\bwhere\b[^]*/, '');
}

export const traitMembersIn = (text: string): string[] =>
  (text.match(TRAIT) ?? []).flatMap((trait) => trait.match(/(?<=\b(?:fn|const)\s+)\w+/g) ?? []);
