// Makes two spellings of the same code alike, such as those before and after a formatter's run.
import type { TSESTree } from '@typescript-eslint/typescript-estree';

export type Tree = { type: string } & Record<string, unknown>;

/** How it was written, not what it means. */
const SPELLING = new Set([
  'range',
  'loc',
  'raw',
  'directive',
  'shorthand',
  'method',
  'selfClosing',
  'closingElement',
  'parent',
]);
const BRACED = new Set(['consequent', 'alternate', 'body']);

export const isTree = (value: unknown): value is Tree => typeof value === 'object' && value !== null && 'type' in value;

/** A replacer for `JSON.stringify`. */
export function normalise(key: string, value: unknown, ownName: string): unknown {
  if (SPELLING.has(key) || value === false) return undefined;
  if (typeof value === 'bigint') return `${value}n`;
  if (Array.isArray(value))
    return key === 'children'
      ? jsxChildren(value as Tree[])
      : value.filter((item) => !isTree(item) || item.type !== 'EmptyStatement');
  if (!isTree(value)) return value;
  switch (value.type) {
    case 'Identifier':
      return value.name === ownName ? { ...value, name: '' } : value;
    case 'BlockStatement': {
      const [only, ...others] = value.body as Tree[];
      return BRACED.has(key) && only && others.length === 0 ? normalise(key, only, ownName) : value;
    }
    case 'ArrowFunctionExpression':
      return {
        ...value,
        expression: undefined,
        body: value.expression ? { type: 'ReturnStatement', argument: value.body } : value.body,
      };
    case 'TemplateLiteral': {
      const [only, ...others] = value.quasis as TSESTree.TemplateElement[];
      return key !== 'quasi' && others.length === 0 ? { type: 'Literal', value: only?.value.cooked } : value;
    }
    case 'JSXExpressionContainer':
      return key === 'value' ? normalise(key, value.expression, ownName) : value;
    case 'TemplateElement': {
      // A tag such as `String.raw` can read escapes that have no cooked form.
      const { cooked, raw } = value.value as TSESTree.TemplateElement['value'];
      return cooked ?? raw;
    }
    case 'Literal': {
      const { regex } = value as Partial<TSESTree.RegExpLiteral>;
      return regex ? { ...value, regex: [regex.pattern, ...[...regex.flags].sort()] } : value;
    }
    case 'TSUnionType':
    case 'TSIntersectionType': {
      const [only, ...others] = value.types as Tree[];
      return others.length === 0 ? normalise(key, only, ownName) : value;
    }
    case 'LogicalExpression':
      return { type: value.type, operator: value.operator, operands: operandsOf(value, value.operator) };
    default:
      return unquoted(value, value.type === 'TSEnumMember' ? 'id' : 'key');
  }
}

/** `a && (b && c)` is `a && b && c`. */
function operandsOf(node: Tree, operator: unknown): Tree[] {
  if (node.type !== 'LogicalExpression' || node.operator !== operator) return [node];
  return [...operandsOf(node.left as Tree, operator), ...operandsOf(node.right as Tree, operator)];
}

/** `'a': 1` is `a: 1`. */
function unquoted(node: Tree, field: 'id' | 'key'): Tree {
  const name = node[field];
  if (!isTree(name) || name.type !== 'Literal' || node.computed) return node;
  return { ...node, [field]: { type: 'Identifier', decorators: [], name: String(name.value) } };
}

/** Text as JSX renders it, so that rewrapped lines and `{' '}` make no difference. */
function jsxChildren(children: Tree[]): unknown[] {
  const result: unknown[] = [];
  for (const child of children) {
    const inner = child.type === 'JSXExpressionContainer' ? (child.expression as Tree) : child;
    if (inner.type === 'JSXEmptyExpression') continue;
    let text = inner.type === 'Literal' && typeof inner.value === 'string' ? inner.value : undefined;
    if (inner.type === 'JSXText')
      text = (inner.value as string).replace(/^\s*\n\s*|\s*\n\s*$/g, '').replaceAll(/\s+/g, ' ');
    if (text === undefined) result.push(child);
    else if (typeof result.at(-1) === 'string') result.push(`${result.pop() as string}${text}`);
    else if (text !== '') result.push(text);
  }
  return result;
}
