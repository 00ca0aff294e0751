import type { Respelling } from '../../tree-sitter/respelling';

const asName = (found: string): string => '_'.repeat(found.length);

export const RESPELLINGS: Respelling[] = [
  // The items of an `extern` block.
  [/\b(?:safe(?= fn \w| static \w)|unsafe(?= static \w))/g, ''],
  // An attribute on a field in a pattern, on a closure's parameter, or on an element of a tuple.
  [/#\[cfg\([^\]\n]*\)\](?=\s*(?:ref |mut )*[a-z_]\w*\s*[,:}])|#(?<=[|(]\s*#)\[[^\]\n]*\]/g, ''],
  // A struct's pattern with type arguments or numbered fields, and the rest of one that is assigned to.
  [/::<(?:[^<>{};]|<(?:[^<>{};]|<[^<>{};]*>)*>)*>(?=\s*\{)/g, ''],
  [/\d(?<=[{,]\s*\d)(?=: )/g, 'n'],
  [/\.\.(?=\s*\}\s*=[^=>])/g, ''],
  // A closure's lifetimes, and a lifetime that leads the bounds of a trait object.
  [/\bfor<[^<>]*>(?=\s*(?:async |move )*\|)|'(?<=\bdyn ')\w+ *\+/g, ''],
  // A negative argument of a type, and a `where` on a struct with no fields.
  [/-(?<=\w<-)(?=\d)|-(?<=, -)(?=\d+>)|where(?<=\bstruct \w+(?:<[^;{}()]*>)?\s+where)[^;{}]*(?=;)/g, ''],
  // Keywords that name a macro, a bound on `()`, and an empty bound.
  [/\b(?:str|try)(?=!\s*[([{])|\(\)(?=: [A-Z])/g, asName],
  [/: (?<=\w: )(?=,)/g, ':_'],
  // Tokens that only a macro takes.
  [/~|\$(?=\s*[)\]}])/g, '!'],
];
