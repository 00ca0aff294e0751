import type { TSESTree } from '@typescript-eslint/typescript-estree';
import { astConverter } from '@typescript-eslint/typescript-estree/use-at-your-own-risk';
import type { Shape } from '../parsed-file';
import type ts from './compiler';
import type { Declared } from './declarations';

type Tree = { type: string } & Record<string, unknown>;
type Settings = Parameters<typeof astConverter>[1];

const SETTINGS = {
  range: true,
  loc: true,
  allowInvalidAST: true,
  suppressDeprecatedPropertyWarnings: true,
} as Settings;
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
const FUNCTION = /^(?:Arrow)?Function(?:Expression|Declaration)$|^TS(?:DeclareFunction|EmptyBodyFunctionExpression)$/;

const isTree = (value: unknown): value is Tree => typeof value === 'object' && value !== null && 'type' in value;

/**
 * ESTree has already dropped comments, parentheses, semicolons and trailing commas. Only the nodes of this declaration
 * are converted: the rest of a file can be a thousand times larger.
 */
export function shapeOf(declared: Declared, source: ts.SourceFile): Shape {
  const part = Object.create(source, {
    statements: { value: declared.nodes },
    parseDiagnostics: { value: [] },
    getChildren: { value: () => source.getChildren() },
  }) as ts.SourceFile;
  const nodes = (astConverter(part, SETTINGS, false).estree.body as TSESTree.Node[]).map((node) =>
    withoutExport(node as unknown as Tree),
  );
  const ownName = declared.member?.name ?? declared.name;
  const write = (value: unknown): string => JSON.stringify(value, (key, inner) => normalise(key, inner, ownName));
  const isBodyOnly = declared.kind === 'module' || declared.kind === 'namespace';
  const optional: string[] = [];
  const withoutOptional = (key: string, inner: unknown): unknown => {
    if (!Array.isArray(inner) || (key !== 'body' && key !== 'members')) return normalise(key, inner, ownName);
    const members = inner as Tree[];
    optional.push(...members.filter((member) => member.optional).map(write));
    return members.filter((member) => !member.optional);
  };
  return {
    required: declared.kind === 'type' ? JSON.stringify(nodes, withoutOptional) : '',
    optional,
    signature: declared.traits + write(isBodyOnly ? [] : nodes.map(signatureOf).filter(Boolean)),
    whole:
      declared.traits +
      write(nodes) +
      (declared.markup?.replaceAll(/<!--[^]*?-->|\s+/g, '').replaceAll("'", '"') ?? ''),
  };
}

function withoutExport(node: Tree): Tree {
  return node.type.startsWith('Export') && isTree(node.declaration) ? node.declaration : node;
}

function normalise(key: string, value: unknown, ownName: string): unknown {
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
    default:
      // `'a': 1` is `a: 1`.
      if (!isTree(value.key) || value.key.type !== 'Literal' || value.computed) return value;
      return { ...value, key: { type: 'Identifier', decorators: [], name: String(value.key.value) } };
  }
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

/** What a user of the declaration depends on: no bodies, values or parameter names. */
function signatureOf(node: Tree): unknown {
  if (FUNCTION.test(node.type)) {
    const { typeParameters, returnType, async, generator } = node;
    return { parameters: (node.params as Tree[]).map(parameterOf), typeParameters, returnType, async, generator };
  }
  const ofValue = (value: unknown): unknown =>
    isTree(value) && FUNCTION.test(value.type) ? signatureOf(value) : undefined;
  switch (node.type) {
    case 'VariableDeclarator':
      return (node.id as Tree).typeAnnotation ?? ofValue(node.init);
    case 'Property':
      return ofValue(node.value);
    case 'ExpressionStatement':
      return signatureOf(node.expression as Tree);
    case 'AssignmentExpression':
      return signatureOf(node.right as Tree);
    case 'TSExportAssignment':
      return ofValue(node.expression);
    default:
      if (/Definition$|AccessorProperty$/.test(node.type)) {
        const access = node.accessibility === 'public' ? undefined : node.accessibility;
        const accessor = node.kind === 'get' || node.kind === 'set' ? node.kind : undefined;
        return [node.static, access, accessor, node.optional, node.typeAnnotation ?? ofValue(node.value)];
      }
      return node.type.startsWith('TS') && !/(?:As|Satisfies|NonNull)Expression$/.test(node.type) ? node : undefined;
  }
}

function parameterOf(node: Tree): unknown {
  if (node.type === 'TSParameterProperty') return parameterOf(node.parameter as Tree);
  const target = node.type === 'AssignmentPattern' ? (node.left as Tree) : node;
  const keys = target.type === 'ObjectPattern' ? (target.properties as Tree[]).map(({ key }) => key) : undefined;
  return [node.type === 'RestElement', target !== node || target.optional, target.typeAnnotation ?? keys];
}
