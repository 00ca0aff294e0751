import type { ParsedFile } from '../../source/parsed-file';
import type { Node, SyntaxTree } from './node';

export const ACCEPT_MARK = 'counterweight-accept';
const ACCEPT = /^[\s#/*!]*counterweight-accept\b:?(.*)/m;
/** The grammars agree on these words for statements that hold others. */
const HOLDS_STATEMENTS = /block$|declaration_list$/;
const STATEMENT = /_(?:statement|declaration|spec)$/;

/**
 * An accept comment covers its own line. Standing alone, it also covers the next line of code. Either way it covers
 * the whole of an import or a plain statement there, which a formatter may have wrapped.
 */
export function readAccepts({ root, comments }: SyntaxTree): ReturnType<ParsedFile['accepts']> {
  const { text } = root.source;
  if (!text.includes(ACCEPT_MARK)) return [];
  return comments().flatMap((comment) => {
    const [, rest] = ACCEPT.exec(comment.text) ?? [];
    if (rest === undefined) return [];
    const standsAlone = text.slice(text.lastIndexOf('\n', comment.start) + 1, comment.start).trim() === '';
    const line = standsAlone ? (firstAfter(root, comment.end)?.line ?? comment.line) : comment.line;
    const statement = plainStatementOn(root, line);
    return {
      from: Math.min(comment.line, statement?.line ?? line),
      to: statement?.endLine ?? line,
      reason: rest.replace(/\*\/.*/, '').trim(),
    };
  });
}

function firstAfter(node: Node, position: number): Node | undefined {
  if (node.start >= position) return node;
  for (const child of node.children) {
    const found = child.end > position ? firstAfter(child, position) : undefined;
    if (found) return found;
  }
  return undefined;
}

/** The innermost statement that spans a line, if it holds no block of others. */
function plainStatementOn(root: Node, line: number): Node | undefined {
  let found: Node | undefined;
  root.walk((node) => {
    if (node.line > line || node.endLine < line) return false;
    if (STATEMENT.test(node.type)) found = node;
    return true;
  });
  return found && !holdsBlock(found) ? found : undefined;
}

const holdsBlock = (node: Node): boolean => HOLDS_STATEMENTS.test(node.type) || node.children.some(holdsBlock);
