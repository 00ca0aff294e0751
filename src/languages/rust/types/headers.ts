// What the heads of a file's `impl` blocks and traits say, going by its text. It may find too many words.
import { memoizeRecent } from '../../recent';

const HEAD = /impl\b(?<=(?:^|[;{}\]])[ \t]*(?:unsafe\s+)?impl)[^{]{0,1000}/gm;
const TRAIT = /trait(?<=\btrait)\s+\w+[^]*?(?:^\}|$(?![^]))/gm;
const TYPE_AT_TOP = /(?:struct|enum) (?<=^(?:pub\S* )?\w+ )(\w+)/gm;
const PARAMETER = /(?<=[<,\]\n]\s*\$?)[\w\x80-\uffff]+/g;
const WORD = /[\w\x80-\uffff]+|[([]/g;

export interface Implemented {
  /** The words of the types, with the brackets of tuples and slices. An `impl` beside its type is left out. */
  types: string[];
  traits: string[];
  /** The traits that are implemented for a type parameter. */
  blankets: string[];
}

export const implementedIn = memoizeRecent((text): Implemented => {
  const found: Implemented = { types: [], traits: [], blankets: [] };
  const own = new Set(Array.from(text.matchAll(TYPE_AT_TOP), (match) => match[1]));
  for (const { 0: head, index } of text.matchAll(HEAD)) {
    const parts = withoutArguments(head.slice('impl'.length)).split(/\bfor\b/);
    const type = (parts.length > 1 ? parts.slice(1).join(' ') : (parts[0] ?? '')).trim();
    const isAtTop = index === 0 || text[index - 1] === '\n';
    const words = type.match(WORD) ?? [];
    if (!isAtTop || !own.has(type)) found.types.push(...words);
    const traits = (parts.length > 1 && parts[0]?.match(WORD)) || [];
    found.traits.push(...traits);
    const parameters: string[] = /^impl\s*</.test(head) ? (head.match(PARAMETER) ?? []) : [];
    if (words.some((word) => parameters.includes(word))) found.blankets.push(...traits);
  }
  return found;
});

/** Without generic parameters, arguments and bounds. */
function withoutArguments(head: string): string {
  let rest = head.replace(/\/\/.*|->|\bfor(?=<')/g, ' ');
  for (let before; rest !== before;) rest = (before = rest).replace(/<[^<>]*>/g, ' ');
  return rest.replace(/\bwhere\b[^]*/, '');
}

export const traitMembersIn = (text: string): string[] =>
  (text.match(TRAIT) ?? []).flatMap((trait) => trait.match(/(?<=\b(?:fn|const)\s+)\w+/g) ?? []);
