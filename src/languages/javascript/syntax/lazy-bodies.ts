// Most of a large file is function bodies, and most questions concern few of them. Each is parsed on first use.
import { innermostAt } from './accepts';
import ts from './compiler';
import { hasModifier } from './syntax';

/** The positions of a body's two braces. */
type Body = [open: number, close: number];
type Parser = (code: string, whole?: string) => ts.SourceFile;

/** Below these, a second call of the parser costs more than it saves. */
const SMALLEST_FILE = 2000;
const SMALLEST_BODY = 200;
/** A line, at the top level or in a class, that ends a function's header. Its return type may have taken several. */
const HEADER =
  /^( {0,4}|\t)(?![ \t/*]|(?:export |default |abstract )*class |switch|declare |(?:if|for|while) |\} (?:else|catch))(?:.*\)(?:: [^\n]*[\w>\]}])?|\}[>\])]*(?: \| (?:null|undefined))?) (?:=> )?\{\r?$/gm;
const lineEnds = new Map<string, RegExp>();

/**
 * Guesses the bodies from indentation. The parser then checks each guess, so a wrong one costs time and no more.
 */
function guessBodies(text: string): Body[] {
  const bodies: Body[] = [];
  HEADER.lastIndex = 0;
  for (let header; (header = HEADER.exec(text));) {
    const indent = header[1] ?? '';
    const open = text.lastIndexOf('{', HEADER.lastIndex - 1);
    let outdent = lineEnds.get(indent);
    if (!outdent) lineEnds.set(indent, (outdent = new RegExp(`\\n(?!${indent}[ \\t]|[ \\t\\r]*\\n)`, 'g')));
    outdent.lastIndex = open;
    const close = (outdent.exec(text)?.index ?? text.length) + 1 + indent.length;
    if (text[close] !== '}' || !text.startsWith(indent, close - indent.length)) continue;
    const inside = text.slice(open, close);
    // An odd number of backticks may mean that the closing line is text in a template.
    if (inside.length >= SMALLEST_BODY && inside.split('`').length % 2 === 1) bodies.push([open, close]);
    HEADER.lastIndex = close;
  }
  return bodies;
}

function blankOut(text: string, bodies: Body[]): string {
  const parts = bodies.map(
    ([open, close], index) => text.slice(bodies[index - 1]?.[1] ?? 0, open + 1) + ' '.repeat(close - open - 1),
  );
  return parts.join('') + text.slice(bodies.at(-1)?.[1] ?? 0);
}

export const syntaxErrorsOf = (source: ts.SourceFile): ts.DiagnosticWithLocation[] =>
  (source as ts.SourceFile & { parseDiagnostics: ts.DiagnosticWithLocation[] }).parseDiagnostics;

/** Parses a file so that it reads like any other. A body with a syntax error calls `onError` when it is reached. */
export function parseLazily(text: string, parser: Parser, onError: () => void): ts.SourceFile {
  // The second round leaves out the guesses that proved to be something else, such as an object type.
  for (
    let bodies = text.length < SMALLEST_FILE ? [] : guessBodies(text), round = 0;
    bodies.length > 0 && round < 2;
    round++
  ) {
    const source = adopt(parser(blankOut(text, bodies), text));
    if (syntaxErrorsOf(source).length > 0) break;
    const blocks = bodies.map(([open, close]) => blockAt(source, open, close));
    if (blocks.includes(undefined)) {
      bodies = bodies.filter((_, index) => blocks[index]);
      continue;
    }
    Object.assign(source, { text, flags: source.flags | (/\bimport\s*[(.]/.test(text) ? MAY_IMPORT_INLINE : 0) });
    for (const [index, [open, close]] of bodies.entries())
      defer(blocks[index] as ts.Block, open, text.slice(open, close + 1), parser, onError);
    return source;
  }
  return adopt(parser(text));
}

/** The flags by which the compiler knows to expect `import()` and `import.meta` in a file. */
const MAY_IMPORT_INLINE = (ts.NodeFlags as unknown as Record<string, number>).PermanentlySetIncrementalFlags ?? 0;

/** Outside a function, what `await` means depends on the whole file. */
const ownerOf = (block: ts.Block) =>
  ts.findAncestor(block, ts.isFunctionLike) as ts.FunctionLikeDeclaration | undefined;

function blockAt(source: ts.SourceFile, open: number, close: number): ts.Block | undefined {
  const node = innermostAt(source, open);
  return ts.isBlock(node) && ownerOf(node) && node.end === close + 1 && node.statements.pos === open + 1
    ? node
    : undefined;
}

function defer(block: ts.Block, open: number, text: string, parser: Parser, onError: () => void): void {
  const owner = ownerOf(block) as ts.FunctionLikeDeclaration;
  const header = `${hasModifier(owner, ts.SyntaxKind.AsyncKeyword) ? 'async ' : ''}function${owner.asteriskToken ? '*' : ''} _()`;
  let statements: ts.NodeArray<ts.Statement> | undefined;
  const get = (): ts.NodeArray<ts.Statement> => {
    if (statements) return statements;
    const part = parser(header + text);
    if (syntaxErrorsOf(part).length > 0 || part.statements.length > 1) onError();
    statements = ((part.statements[0] as ts.FunctionDeclaration).body as ts.Block).statements;
    adopt(block, open - header.length);
    return statements;
  };
  Object.defineProperty(block, 'statements', { get });
}

/** Gives each node below `root` its parent, and shifts its place in the text. The parser's own pass is much slower. */
export function adopt<Root extends ts.Node>(root: Root, shift = 0): Root {
  type Editable = { pos: number; end: number; parent?: ts.Node; jsDoc?: ts.JSDoc[] };
  const hasComments = (root.flags & ts.NodeFlags.JavaScriptFile) !== 0;
  let parent: ts.Node = root;
  const visit = (node: ts.Node): void => {
    const above = parent;
    const editable = node as Editable;
    editable.parent = above;
    if (shift !== 0) {
      editable.pos += shift;
      editable.end += shift;
      if (hasComments) editable.jsDoc?.forEach((comment) => shiftComment(comment, shift));
    }
    if (node.kind < FIRST_COMPOUND) return;
    parent = node;
    ts.forEachChild(node, visit, visitList);
    parent = above;
  };
  const visitList = (nodes: ts.NodeArray<ts.Node>): void => {
    (nodes as Editable).pos += shift;
    (nodes as Editable).end += shift;
    nodes.forEach(visit);
  };
  ts.forEachChild(root, visit, visitList);
  return root;
}

/** JavaScript's types are in comments, where one node may stand in two places. */
function shiftComment(comment: ts.JSDoc, shift: number): void {
  const parts = new Set<ts.Node | ts.NodeArray<ts.Node>>([comment]);
  const add = (part: ts.Node | ts.NodeArray<ts.Node>): void => void parts.add(part);
  for (const part of parts) {
    Object.assign(part, { pos: part.pos + shift, end: part.end + shift });
    if ('kind' in part) ts.forEachChild(part, add, add);
    else part.forEach(add);
  }
}

const FIRST_COMPOUND = ts.SyntaxKind.FirstNode;
