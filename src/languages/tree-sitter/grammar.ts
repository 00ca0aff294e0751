import { readFileSync } from 'node:fs';
import { Language, Parser } from 'web-tree-sitter';
import { lazy } from '../../collections';
import { type Kind, copyTree } from './copy';
import { Node, Source } from './node';
import { type Bodies, type Read, skim } from './skim';

export interface Grammar {
  /** The path of its WebAssembly, from a literal `require.resolve`, which the bundler points into `dist/vendor`. */
  path: string;
  comments: string[];
  /** Punctuation that says nothing that the tree does not. To leave it out makes trailing commas and the like alike. */
  dropped: string[];
  /** Node types that are read as others, where a formatter turns one into the other. */
  synonyms?: Record<string, string>;
  /** Rewrites syntax that is newer than the grammar as some that it knows, of the same length. Nodes keep their text. */
  respell?(text: string): string;
  bodies?: Bodies;
}

export interface SyntaxTree {
  /** It has no children if the code is nested too deeply. */
  root: Node;
  comments: Node[];
  /** What the parser could not read, and the tokens that it had to make up, which are empty. */
  errors: Node[];
  isTooDeep: boolean;
}

/** In a skimmed file, the body of each function is parsed when it is first looked into. */
export type Parse = (text: string, isSkimmed?: boolean) => SyntaxTree;

const start = lazy(() =>
  Parser.init({ wasmBinary: readFileSync(require.resolve('web-tree-sitter/web-tree-sitter.wasm')) }),
);

export async function loadGrammar(grammar: Grammar): Promise<Parse> {
  await start();
  const language = await Language.load(new Uint8Array(readFileSync(grammar.path)));
  const parser = new Parser().setLanguage(language);
  const kinds = new Map<number, Kind>();
  const kindOf = (id: number): Kind => {
    let kind = kinds.get(id);
    if (!kind) {
      const written = language.types[id] ?? 'ERROR';
      const type = grammar.synonyms?.[written] ?? written;
      const isNamed = type === 'ERROR' || language.nodeTypeIsNamed(id);
      kind = { type, isNamed, isComment: grammar.comments.includes(type), isDropped: grammar.dropped.includes(type) };
      kinds.set(id, kind);
    }
    return kind;
  };
  const read: Read = (text, source, placement) => {
    const spelt = grammar.respell?.(text) ?? text;
    let readsLeft = mostReadsOf(text);
    const tree = parser.parse((index) => (--readsLeft < 0 ? '' : spelt.slice(index)));
    if (!tree) throw new Error('A parser with a language and no time limit gives a tree');
    const cursor = tree.walk();
    try {
      if (readsLeft < 0) return unreadable(source);
      return copyTree(cursor, { source, kindOf, fields: language.fields, hasError: tree.rootNode.hasError }, placement);
    } finally {
      cursor.delete();
      tree.delete();
    }
  };
  return function parse(text, isSkimmed) {
    const source = new Source(text, parse);
    return (isSkimmed && grammar.bodies && skim(read, source, grammar.bodies)) || read(text, source);
  };
}

/**
 * The parser reads some 5,000 characters at a time, and reads to the end again for each comment or string that is never
 * closed. To count reads bounds that work, and gives the same result on any machine.
 */
const mostReadsOf = (text: string): number => 1000 + text.length / 100;

function unreadable(source: Source): SyntaxTree {
  const root = new Node('ERROR', undefined, true, 0, source.text.length, undefined, source);
  return { root, comments: [], errors: [root], isTooDeep: false };
}
