import { memoizeWeakly } from '../../../collections';
import type { Node } from '../../tree-sitter/node';

/** They speak to the linter, the formatter, the optimiser or the documentation, and change nothing that runs. */
const INERT =
  /^#!?\[(?:cfg_attr\(.*?,)?(?:(?:allow|warn|deny|forbid|expect|inline|cold|must_use|rustfmt|clippy)\b|doc(?!\(hidden))/;
const TEST_FUNCTION = /^#\[(?:\w+::)*(?:\w+_)?(?:test|rstest|test_case|quickcheck|proptest)[\](]/;

const byParent = new WeakMap<Node, Map<Node, Node[]>>();

/** The grammar puts an item's attributes before it, as its siblings. */
export function attributesOf(node: Node): Node[] {
  const { parent } = node;
  if (!parent) return [];
  let attributes = byParent.get(parent);
  if (!attributes) {
    byParent.set(parent, (attributes = new Map<Node, Node[]>()));
    let pending: Node[] = [];
    for (const child of parent.children) {
      if (child.type === 'attribute_item') pending.push(child);
      else if (pending.length > 0) [, pending] = [attributes.set(child, pending), []];
    }
  }
  return attributes.get(node) ?? (parent.type === 'expression_statement' ? attributesOf(parent) : []);
}

export const squeeze = ({ text }: Node): string => text.replaceAll(/\s/g, '');
export const isInert = (attribute: Node): boolean => INERT.test(squeeze(attribute));
export const hasAttribute = (node: Node, pattern: RegExp): boolean =>
  attributesOf(node).some((attribute) => pattern.test(squeeze(attribute)));
/** Some builds leave it out. */
export const isConditional = (node: Node): boolean => hasAttribute(node, /^#\[cfg\((?!test\))/);
export const isHidden = (node: Node): boolean => hasAttribute(node, /^#\[doc\(hidden/);

/** Whether an attribute, written without spaces, keeps its item out of every build but that of the tests. */
export function marksTest(attribute: string): boolean {
  const condition = /^#!?\[cfg\((.*)\)\]$/.exec(attribute)?.[1];
  return condition === undefined ? TEST_FUNCTION.test(attribute) : needsTest(condition);
}

function needsTest(condition: string): boolean {
  const [, operator, list = ''] = /^(all|any)\((.*)\)$/.exec(condition) ?? [];
  if (!operator) return condition === 'test' || condition === 'doctest';
  const parts = [''];
  let depth = 0;
  for (const character of list.replace(/,$/, '')) {
    depth += Number(character === '(') - Number(character === ')');
    parts.push(character === ',' && depth === 0 ? '' : `${parts.pop()}${character}`);
  }
  return operator === 'all' ? parts.some(needsTest) : parts.every(needsTest);
}

/** Whether a node, or an item around it, is compiled only for tests. */
export const isTestCode = (node: Node): boolean =>
  isMarkedTest(node) || (node.parent !== undefined && holdsTestCode(node.parent));

const holdsTestCode = memoizeWeakly(isTestCode);

function isMarkedTest(node: Node): boolean {
  const marks = (attribute: Node): boolean => marksTest(squeeze(attribute));
  const inner = node.type === 'mod_item' ? node.get('body')?.children.slice(0, 8) : undefined;
  return (
    attributesOf(node).some(marks) ||
    (inner?.some((each) => each.type === 'inner_attribute_item' && marks(each)) ?? false)
  );
}
