// Converts one declaration at a time, since the rest of its file can be a thousand times larger.
import { type ScopeManager, ScopeType, type Variable, analyze } from '@typescript-eslint/scope-manager';
import { TSError, type TSESTree, parseAndGenerateServices, simpleTraverse } from '@typescript-eslint/typescript-estree';
import { lazy } from '../../../../collections';
import ts from '../compiler';
import type { Declared } from '../declarations';
import type { OutlineBuilder } from '../outline';

type Node = TSESTree.Node;

interface Conversion {
  text: string;
  originals: { get(node: Node): ts.Node };
  scopes: () => ScopeManager;
}

/** ESTree is some hundred times the size of its text. Past this many characters, what was converted is let go. */
const MOST_HELD = 250_000;

let programs = new WeakMap<Declared, TSESTree.Program | undefined>();
let held = 0;
const conversions = new WeakMap<Node, Conversion>();

/** A declaration's nodes, without the `export` before them; `undefined` if typescript-estree refuses them. */
export function nodesOf(declared: Declared, { source }: OutlineBuilder): Node[] | undefined {
  if (!programs.has(declared)) {
    if (held > MOST_HELD) [programs, held] = [new WeakMap(), 0];
    for (const { pos, end } of declared.nodes) held += end - pos;
    programs.set(declared, convert(declared.nodes, source));
  }
  return programs.get(declared)?.body.map(withoutExport);
}

function convert(nodes: ts.Node[], source: ts.SourceFile): TSESTree.Program | undefined {
  // Worked out on the whole file, the table of lines is shared by all its excerpts.
  source.getLineStarts();
  // A member stands in for a statement: the converter goes by each node's own kind and parent.
  const excerpt = ts.factory.updateSourceFile(source, nodes as ts.Statement[]);
  // It finds tokens from the top down, and those are the whole file's.
  excerpt.getChildren = () => source.getChildren();
  try {
    const { ast, services } = parseAndGenerateServices(excerpt, { range: true, loc: true });
    simpleTraverse(ast, { visitors: {} }, true);
    const scopes = lazy(() => analyze(ast, { sourceType: 'module', lib: [] }));
    conversions.set(ast, { text: source.text, originals: services.esTreeNodeToTSNodeMap, scopes });
    return ast;
  } catch (error) {
    if (error instanceof TSError) return undefined;
    throw error;
  }
}

function withoutExport(node: Node): Node {
  const inner = 'declaration' in node ? node.declaration : undefined;
  return inner && /Declaration$|^TSDeclareFunction$/.test(inner.type) ? inner : node;
}

const conversionOf = (node: Node): Conversion =>
  node.parent ? conversionOf(node.parent) : (conversions.get(node) as Conversion);

export const textOf = (node: Node): string => conversionOf(node).text.slice(...node.range);

/** The compiler's node, for the questions that searches ask too. */
export const originalOf = (node: Node): ts.Node => conversionOf(node).originals.get(node);

/** The variable that a name means, if it is declared nearer than the file's top level. */
export function localVariable(name: TSESTree.Identifier): Variable | undefined {
  const scopes = conversionOf(name).scopes();
  for (let around: Node | undefined = name; around; around = around.parent) {
    const reference = scopes.acquire(around, true)?.references.find(({ identifier }) => identifier === name);
    if (reference?.resolved && reference.resolved.scope.type !== ScopeType.module) return reference.resolved;
  }
  return undefined;
}

/** A function's parameters, its `arguments` and what its body declares, by name. */
export const variablesOf = (owner: Node): Map<string, Variable> | undefined =>
  conversionOf(owner).scopes().acquire(owner, true)?.set;
