const NAME = String.raw`[\w\x80-\uffff]+`;
const NAMES = String.raw`${NAME}(?:\s*,\s*${NAME})*`;
const METHOD = new RegExp(String.raw`\bfunc\s*\((?:\s*${NAME}\b)?[\s*(]*(${NAME})[^()]*\)+\s*(${NAME})\s*\(`, 'g');
const SINGLE = new RegExp(String.raw`\b(?:func|type|var|const)\s+(${NAMES})`, 'g');
const GROUP = /\b(?:type|var|const)\s*\([^]*?(?:\n\)|$)/g;
const IN_GROUP = new RegExp(String.raw`[(;\n][ \t]*(${NAMES})`, 'g');

/** A file's top-level names and methods, with no parser. It may find too many, such as a function's variables. */
export function scanDeclared(text: string): Set<string> {
  const lists = [
    ...text.matchAll(SINGLE),
    ...(text.match(GROUP) ?? []).flatMap((group) => [...group.matchAll(IN_GROUP)]),
  ];
  return new Set([
    ...lists.flatMap(([, names = '']) => names.split(/\s*,\s*/)),
    ...[...text.matchAll(METHOD)].map(([, holder, name]) => `${holder}.${name}`),
  ]);
}
