// Most of a large file is function bodies, and most questions concern few of them. Each is parsed on first use.
import { adopt } from './adopt';
import ts from './compiler';
import { type Braces, guessBodies, guessInnerBlocks } from './guess-blocks';
import { hasModifier, innermostAt } from './syntax';

type Parser = (code: string, whole?: string) => ts.SourceFile;

/** The one who reads the bodies. */
export interface BodyReader {
  /** Whether it now wants only some parts of a body, so that the blocks inside are worth putting off in turn. */
  readonly isSkimming: boolean;
  noteBrokenBody(): void;
}

/** The flags by which the compiler knows to expect `import()` and `import.meta` in a file. */
const MAY_IMPORT_INLINE = (ts.NodeFlags as unknown as Record<string, number>).PermanentlySetIncrementalFlags ?? 0;

export const syntaxErrorsOf = (source: ts.SourceFile): ts.DiagnosticWithLocation[] =>
  (source as ts.SourceFile & { parseDiagnostics: ts.DiagnosticWithLocation[] }).parseDiagnostics;

/** Parses a file so that it reads like any other. A syntax error in a body is noted when the body is reached. */
export function parseLazily(text: string, parser: Parser, reader: BodyReader): ts.SourceFile {
  // Outside a function, what `await` means depends on the whole file.
  const { source, blocks } = parseAround(text, guessBodies(text), (code) => adopt(parser(code, text)), ownerOf);
  if (blocks.length > 0)
    Object.assign(source, { text, flags: source.flags | (/\bimport\s*[(.]/.test(text) ? MAY_IMPORT_INLINE : 0) });

  const defer = (block: ts.Block): void => {
    const [open, end] = [block.statements.pos - 1, block.end];
    let statements: ts.NodeArray<ts.Statement> | undefined;
    const get = (): ts.NodeArray<ts.Statement> => {
      if (statements) return statements;
      const header = headerLike(ownerOf(block));
      const code = header + text.slice(open, end);
      const part = parseAround(code, reader.isSkimming ? guessInnerBlocks(code) : [], parser, Boolean);
      if (syntaxErrorsOf(part.source).length > 0 || part.source.statements.length > 1) reader.noteBrokenBody();
      statements = ((part.source.statements[0] as ts.FunctionDeclaration).body as ts.Block).statements;
      adopt(block, open - header.length);
      part.blocks.forEach(defer);
      return statements;
    };
    Object.defineProperty(block, 'statements', { get });
  };
  blocks.forEach(defer);
  return source;
}

/** Parses a text with the guessed blocks left empty, and gives those. */
function parseAround(
  text: string,
  guessed: Braces[],
  parser: Parser,
  mayWait: (block: ts.Block) => unknown,
): { source: ts.SourceFile; blocks: ts.Block[] } {
  // The second round leaves out the guesses that proved to be something else, such as an object type.
  for (let braces = guessed, round = 0; braces.length > 0 && round < 2; round++) {
    const source = parser(blankOut(text, braces));
    if (syntaxErrorsOf(source).length > 0) break;
    const blocks = braces.map(([open, close]) => {
      const node = innermostAt(source, open);
      const fits = ts.isBlock(node) && node.end === close + 1 && node.statements.pos === open + 1;
      return fits && mayWait(node) ? node : undefined;
    });
    if (blocks.every((block) => block !== undefined)) return { source, blocks };
    braces = braces.filter((_, index) => blocks[index]);
  }
  return { source: parser(text), blocks: [] };
}

function blankOut(text: string, blocks: Braces[]): string {
  const parts = blocks.map(
    ([open, close], index) => text.slice(blocks[index - 1]?.[1] ?? 0, open + 1) + ' '.repeat(close - open - 1),
  );
  return parts.join('') + text.slice(blocks.at(-1)?.[1] ?? 0);
}

const ownerOf = (block: ts.Block) =>
  ts.findAncestor(block, ts.isFunctionLike) as ts.FunctionLikeDeclaration | undefined;

/** A header below which `await` and `yield` mean what they do in a function. */
const headerLike = (owner: ts.FunctionLikeDeclaration | undefined): string =>
  `${owner && hasModifier(owner, ts.SyntaxKind.AsyncKeyword) ? 'async ' : ''}function${owner?.asteriskToken ? '*' : ''} _()`;
