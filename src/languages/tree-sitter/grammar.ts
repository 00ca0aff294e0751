import { readFileSync } from 'node:fs';
import { Language, Parser } from 'web-tree-sitter';
import { memoizeRecent } from '../recent';
import { type Vocabulary, copyTree } from './copy';
import { Node, type Read, Source, type SyntaxTree } from './node';
import { Extent, type Records, recordTree } from './records';
import { type Respelling, respell } from './respelling';
import { type Bodies, skim } from './skim';
import { start } from './start';

export interface Grammar {
  /** The path of its WebAssembly, from a literal `require.resolve`, which the bundler points into `dist/vendor`. */
  path: string;
  comments: string[];
  /** Punctuation that says nothing that the tree does not. To leave it out makes trailing commas and the like alike. */
  dropped: string[];
  /** Node types that are read as others, where a formatter turns one into the other. */
  synonyms?: Record<string, string>;
  /** For a text that does not parse as it is written. */
  respellings: Respelling[];
  bodies: Bodies;
}

/**
 * In a `skimmed` file, the body of each function is parsed when it is first looked into. A `checked` one shows all of
 * its errors at once, and only a `whole` one has its comments.
 */
export type Reading = 'skimmed' | 'checked' | 'whole';
export type Parse = (text: string, reading: Reading) => SyntaxTree;

interface Unread {
  type: string;
  isTooDeep: boolean;
}
type Parsed = Records | Unread;

const faultsIn = (parsed: Parsed): number => ('numbers' in parsed ? parsed.errors.length : Infinity);

export async function loadGrammar(grammar: Grammar): Promise<Parse> {
  await start();
  const language = await Language.load(readFileSync(grammar.path));
  const parser = new Parser().setLanguage(language);
  const vocabulary = vocabularyOf(language, grammar);
  const extents = vocabulary.kinds.map(({ type, isNamed, isComment }) =>
    grammar.dropped.includes(type)
      ? Extent.Nothing
      : !isNamed || isComment || type === 'identifier'
        ? Extent.NoChildren
        : Extent.All,
  );
  const bodyField = language.fields.indexOf('body');
  function parseAsWritten(text: string): Parsed {
    let readsLeft = mostReadsOf(text);
    const tree = parser.parse((index) => (--readsLeft < 0 ? '' : text.slice(index)));
    if (!tree) throw new Error('A parser with a language and no time limit gives a tree');
    try {
      if (readsLeft < 0) return { type: 'ERROR', isTooDeep: false };
      return recordTree(tree, extents, bodyField) ?? { type: tree.rootNode.type, isTooDeep: true };
    } finally {
      tree.delete();
    }
  }
  function parse(text: string): Parsed {
    const written = parseAsWritten(text);
    const spelt = faultsIn(written) > 0 ? respell(text, grammar.respellings) : text;
    const mended = spelt === text ? written : parseAsWritten(spelt);
    return faultsIn(mended) < faultsIn(written) ? mended : written;
  }
  // The two versions of a file share most of their bodies.
  const parseOnce = memoizeRecent(parse);
  const read: Read = (text, source, placement) => {
    const parsed = parseOnce(text);
    return 'numbers' in parsed ? copyTree(parsed, vocabulary, source, placement) : bare(parsed, source);
  };
  return (text, reading) => {
    const source = new Source(text, read);
    return (reading !== 'whole' && skim(read, source, grammar.bodies, reading === 'checked')) || read(text, source);
  };
}

function vocabularyOf(language: Language, { synonyms, comments }: Grammar): Vocabulary {
  return {
    kinds: Array.from(language.types, (written = 'ERROR', id) => {
      const type = interned(synonyms?.[written] ?? written);
      return { type, isNamed: language.nodeTypeIsNamed(id), isComment: comments.includes(type) };
    }),
    fields: language.fields.map((field) => (field ? interned(field) : undefined)),
  };
}

/** The engine keeps one copy of a property's name, and compares that with a literal by its address alone. */
const interned = (name: string): string => Object.keys({ [name]: true })[0] ?? name;

/**
 * The parser reads some 5,000 characters at a time, and reads to the end again for each comment or string that is never
 * closed. To count reads bounds that work, and gives the same result on any machine.
 */
const mostReadsOf = (text: string): number => 1000 + text.length / 100;

function bare({ type, isTooDeep }: Unread, source: Source): SyntaxTree {
  const root = new Node(type, undefined, true, 0, source.text.length, undefined, source);
  return { root, comments: () => [], errors: isTooDeep ? [] : [root], isTooDeep };
}
