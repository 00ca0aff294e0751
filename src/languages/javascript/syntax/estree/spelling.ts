// The canonical form of syntax. Every field of every node counts, but for the spellings that are made alike here.
import { textOf } from './convert';
import { type Callable, type Node, type TSESTree, Type, stringIn } from './nodes';

/** Fields that tell where and how something is written, and not what it means. */
const LAYOUT = new Set([
  ...['range', 'loc', 'parent', 'directive'],
  ...['shorthand', 'method', 'selfClosing', 'closingElement'],
]);
/** In these, braces make a scope of their own. */
const STATEMENT_LISTS = new Set([
  Type.Program,
  Type.BlockStatement,
  Type.StaticBlock,
  Type.SwitchCase,
  Type.TSModuleBlock,
]);

interface Options {
  /** It is left out, so that a renamed declaration keeps its key. */
  ownName?: string;
  /** Leaves nodes out. */
  skips?: (node: Node) => boolean;
}

/** A text that is equal only for the same code, whatever its layout, quotes and comments. */
export function keyOf(syntax: unknown, { ownName, skips }: Options = {}): string {
  const write = (value: unknown): string => {
    if (typeof value !== 'object' || value === null) return `${JSON.stringify(value)},`;
    if (Array.isArray(value)) return `[${value.map(write).join('')}]`;
    if (!isNode(value)) return writeFields(value);
    if (value.type === Type.EmptyStatement || skips?.(value)) return '';
    const inner = standsFor(value);
    return inner ? write(inner) : writeFields(respell(value, ownName));
  };
  const writeFields = (fields: object): string => {
    let text = '';
    for (const field of Object.keys(fields).sort()) {
      const value = (fields as Record<string, unknown>)[field];
      const written = LAYOUT.has(field) || isAbsent(value) ? '[]' : write(value);
      if (written !== '[]') text += `${field}:${written}`;
    }
    return `{${text}}`;
  };
  return write(syntax);
}

const isNode = (value: object): value is Node => 'range' in value;

const isAbsent = (value: unknown): boolean => value === undefined || value === null || value === false;

/** An arrow's expression is a `return`. */
export function bodyOf({ body }: Callable): unknown {
  return !body || body.type === Type.BlockStatement ? body : { type: Type.ReturnStatement, argument: body };
}

/** What a node only wraps: braces around one statement, a `|` before a lone type, braces around an attribute's value. */
function standsFor(node: Node): Node | undefined {
  const only = (nodes: Node[]): Node | undefined => (nodes.length === 1 ? nodes[0] : undefined);
  if (node.type === Type.BlockStatement && !STATEMENT_LISTS.has(node.parent.type))
    return only(node.body.filter(({ type }) => type !== Type.EmptyStatement));
  if (node.type === Type.TSUnionType || node.type === Type.TSIntersectionType) return only(node.types);
  return node.type === Type.JSXExpressionContainer ? node.expression : undefined;
}

/** A node's fields, as they would be in the plainest spelling. */
function respell(node: Node, ownName: string | undefined): object {
  switch (node.type) {
    case Type.Identifier:
      return node.name === ownName ? { ...node, name: '' } : node;
    case Type.Literal:
      return literal(node);
    case Type.TemplateLiteral:
      return node.expressions.length > 0 || isTagged(node) ? node : { string: stringIn(node) };
    case Type.TemplateElement:
      return { text: isTagged(node.parent) ? node.value.raw.replaceAll('\r\n', '\n') : node.value.cooked };
    case Type.ArrowFunctionExpression:
      return { ...node, expression: false, body: bodyOf(node) };
    case Type.LogicalExpression:
      return { ...node, left: undefined, right: operandsOf(node, node.operator) };
    case Type.JSXElement:
    case Type.JSXFragment:
      return { ...node, children: rendered(node.children) };
    case Type.TSEnumMember:
      return { ...node, id: unquoted(node.id) };
    default:
      // Syntax that typescript-estree has no node for goes by its text.
      if (!(node.type in Type)) return { unknown: textOf(node) };
      return 'key' in node && 'computed' in node && !node.computed ? { ...node, key: unquoted(node.key) } : node;
  }
}

function literal(node: TSESTree.Literal): object {
  if ('regex' in node) return { pattern: node.regex.pattern, flags: [...node.regex.flags].sort() };
  return { [typeof node.value]: String(node.value) };
}

/** A tag such as `String.raw` reads a template as it is written, so that there `\.` is not `.`. */
const isTagged = (node: Node): boolean =>
  node.parent?.type === Type.TaggedTemplateExpression && node.parent.quasi === node;

/** `'a': 1` is `a: 1`. */
const unquoted = (key: Node): object =>
  key.type === Type.Literal ? { type: Type.Identifier, name: String(key.value), range: key.range } : key;

/** `a && (b && c)` is `a && b && c`. */
function operandsOf(node: Node, operator: string): Node[] {
  if (node.type !== Type.LogicalExpression || node.operator !== operator) return [node];
  return [...operandsOf(node.left, operator), ...operandsOf(node.right, operator)];
}

/** Text as JSX renders it, so that rewrapped lines and `{' '}` make no difference. */
function rendered(children: TSESTree.JSXChild[]): (Node | string)[] {
  const items: (Node | string)[] = [];
  let text = '';
  for (const child of children) {
    const inner = standsFor(child) ?? child;
    const piece = inner.type === Type.JSXText ? withoutLayout(inner.value) : stringIn(inner);
    if (piece !== undefined) text += piece;
    else if (inner.type !== Type.JSXEmptyExpression) {
      items.push(text, inner);
      text = '';
    }
  }
  return [...items, text];
}

/** A space that does not break is text, and stays. */
const withoutLayout = (text: string): string =>
  text.replace(/^[ \t\r]*\n[ \t\r\n]*|[ \t\r]*\n[ \t\r\n]*$/g, '').replaceAll(/[ \t\r\n]+/g, ' ');
