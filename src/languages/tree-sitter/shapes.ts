// Syntax as text that formatting, comments and a declaration's own name do not alter.
import type { Logic, Shape } from '../../source/parsed-file';
import type { Declared, Dialect } from './dialect';
import type { Node } from './node';

type Speller = Pick<Dialect, 'spell' | 'logic' | 'decorator'>;

export function keyOf({ spell }: Speller, nodes: (Node | undefined)[], skips?: (node: Node) => boolean): string {
  const write = (node: Node): string => {
    const spelling = skips?.(node) ? '' : spell(node);
    if (typeof spelling === 'string') return spelling && `${spelling} `;
    if (spelling === true) return node.children.map(write).join('');
    if (node.children.length > 0) return `(${node.type} ${node.children.map(write).join('')})`;
    // A node whose tokens were all dropped, such as an empty list, holds only punctuation and space.
    const isEmpty = node.isNamed && /^[([{][^]*[)\]}]$/.test(node.text) && !/string|text|literal$/.test(node.type);
    return `${isEmpty ? node.type : node.text.replaceAll('\r\n', '\n')} `;
  };
  return nodes.map((node) => (node ? write(node) : '')).join('');
}

/** `isOthers` tells the nodes of other declarations. */
export function shapeOf(
  dialect: Speller,
  { nodes: own, context = [], names, bodies, implied = '' }: Declared,
  isOthers: (node: Node) => boolean,
): Shape {
  const nodes = [...context, ...own];
  const [unnamed, outer] = [new Set(names), new Set([...names, ...bodies])];
  const without = (skips: (node: Node) => boolean): Shape => ({
    signature: keyOf(dialect, nodes, (node) => outer.has(node) || skips(node)),
    whole: keyOf(dialect, nodes, (node) => unnamed.has(node) || skips(node)) + implied,
  });
  const [shape, { decorator }] = [without(isOthers), dialect];
  if (decorator === undefined || !shape.whole.includes(`(${decorator} `)) return shape;
  return { ...shape, bare: without((node) => node.type === decorator || isOthers(node)) };
}

/** One more than the number of decisions. */
export function complexityOf({ logic }: Speller, { bodies }: Declared): number {
  let decisions = 0;
  for (const body of bodies) body.walk(({ type }) => (decisions += Number(logic.decisions.includes(type))));
  return decisions + 1;
}

export function logicOf({ logic, spell }: Speller, { bodies }: Declared): Logic {
  const tokens: string[] = [];
  const landmarks = new Set<string>();
  let steps = 0;
  for (const body of bodies)
    body.walk((node) => {
      const spelling = spell(node);
      if (spelling === '' || logic.isRoutine?.(node)) return false;
      steps += Number(logic.decisions.includes(node.type) || logic.arithmetic.includes(node.type));
      if (!logic.isLandmark(node)) {
        // Keywords repeat what their statement's type says, and would make any two functions look alike.
        if (spelling !== true && (node.isNamed || !/^\w/.test(node.type))) tokens.push(node.type);
        return true;
      }
      const text = node.text.replace(/^\w*(['"`]+)([^]*)\1$/, '$2');
      tokens.push(`'${text}`);
      if (/^\w{3,}$/.test(text)) landmarks.add(text);
      return false;
    });
  return { tokens, landmarks: [...landmarks], steps };
}
