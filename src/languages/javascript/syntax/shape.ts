import type { TSESTree } from '@typescript-eslint/typescript-estree';
import { astConverter } from '@typescript-eslint/typescript-estree/use-at-your-own-risk';
import type { Shape } from '../../../source/parsed-file';
import type ts from './compiler';
import type { Declared } from './declarations';
import { type Tree, isTree, normalise } from './spelling';

type Settings = Parameters<typeof astConverter>[1];

const SETTINGS = {
  range: true,
  loc: true,
  allowInvalidAST: true,
  suppressDeprecatedPropertyWarnings: true,
} as Settings;
const FUNCTION = /^(?:Arrow)?Function(?:Expression|Declaration)$|^TS(?:DeclareFunction|EmptyBodyFunctionExpression)$/;

/**
 * ESTree has already dropped comments, parentheses, semicolons and trailing commas. Only the nodes of this declaration
 * are converted: the rest of a file can be a thousand times larger.
 */
export function shapeOf(declared: Declared, { source }: { source: ts.SourceFile }): Shape {
  const part = Object.create(source, {
    statements: { value: declared.nodes },
    parseDiagnostics: { value: [] },
    getChildren: { value: () => source.getChildren() },
  }) as ts.SourceFile;
  const nodes = (astConverter(part, SETTINGS, false).estree.body as TSESTree.Node[]).map((node) =>
    withoutExport(node as unknown as Tree, declared),
  );
  const ownName = declared.member?.name ?? declared.name;
  const write = (value: unknown): string => JSON.stringify(value, (key, inner) => normalise(key, inner, ownName));
  const isBodyOnly = declared.kind === 'module' || declared.kind === 'namespace';
  return {
    signature: declared.traits + write(isBodyOnly ? [] : nodes.map(signatureOf).filter(Boolean)),
    whole:
      declared.traits +
      write(nodes) +
      (declared.markup?.replaceAll(/<!--[^]*?-->|\s+/g, '').replaceAll("'", '"') ?? ''),
  };
}

function withoutExport(node: Tree, { kind }: Declared): Tree {
  if (node.type === 'ExpressionStatement' && kind !== 'module' && kind !== 'namespace') {
    let value = node.expression as Tree;
    while (value.type === 'AssignmentExpression') value = value.right as Tree;
    return { type: node.type, expression: value };
  }
  return node.type.startsWith('Export') && isTree(node.declaration) ? node.declaration : node;
}

/** What a user of the declaration depends on: no bodies, values or parameter names. */
function signatureOf(node: Tree): unknown {
  if (FUNCTION.test(node.type)) {
    // A written result says all that `async` would.
    const { typeParameters, returnType, async, generator } = node;
    return {
      parameters: (node.params as Tree[]).map(parameterOf),
      typeParameters,
      returnType,
      async: async && !returnType,
      generator,
    };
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
    case 'TSExportAssignment':
      return ofValue(node.expression);
    default:
      if (/Definition$|AccessorProperty$/.test(node.type)) {
        const access = node.accessibility === 'public' ? undefined : node.accessibility;
        const accessor = node.kind === 'get' || node.kind === 'set' ? node.kind : undefined;
        const type = node.typeAnnotation ?? ofValue(node.value);
        return [node.static, node.readonly, access, accessor, node.optional, type];
      }
      return node.type.startsWith('TS') && !/(?:As|Satisfies|NonNull)Expression$/.test(node.type) ? node : undefined;
  }
}

function parameterOf(node: Tree): unknown {
  if (node.type === 'TSParameterProperty') return parameterOf(node.parameter as Tree);
  const target = node.type === 'AssignmentPattern' ? (node.left as Tree) : node;
  return [node.type === 'RestElement', target !== node || target.optional, target.typeAnnotation];
}
