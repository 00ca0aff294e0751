// Most files are parsed for what they declare and for a few functions. Their other bodies are cut out before parsing.
import { lazy } from '../../collections';
import type { Placement } from './copy';
import type { SyntaxTree } from './grammar';
import type { Node, Source } from './node';

/** How to find function bodies in code that is laid out as usual. A wrong guess costs time, as the file is then read in full. */
export interface Bodies {
  /** Its second group is the body, and ends the match. */
  pattern: RegExp;
  /** Whether a body ends outside any string or comment, as far as a glance shows. */
  isWhole(body: string): boolean;
  /** The shortest body. */
  stub: string;
  /** What makes a function of a body. The body's own indentation follows it. */
  head: string;
}

export type Read = (text: string, source: Source, placement?: Placement) => SyntaxTree;

export const isPaired = (text: string, quote: string): boolean => text.split(quote).length % 2 === 1;

/** To parse a body by itself costs about as much as this much text. */
const SHORTEST = 60;

interface Cut {
  start: number;
  end: number;
  /** Where its stub starts in the text that is parsed. */
  at: number;
}

/** `undefined` if the guess at the bodies did not hold. */
export function skim(read: Read, source: Source, bodies: Bodies, mistaken?: Map<number, Cut>): SyntaxTree | undefined {
  const { text } = source;
  const cuts: Cut[] = [];
  let skeleton = '';
  for (const { 0: match, 2: body = '', index } of text.matchAll(bodies.pattern)) {
    if (body.length < SHORTEST || !bodies.isWhole(body)) continue;
    const [start, end] = [index + match.length - body.length, index + match.length];
    if (mistaken?.has(start)) continue;
    skeleton += text.slice(cuts.at(-1)?.end ?? 0, start);
    cuts.push({ start, end, at: skeleton.length });
    skeleton += bodies.stub;
  }
  skeleton += text.slice(cuts.at(-1)?.end ?? 0);

  const open = new Map(cuts.map((cut) => [cut.start, cut]));
  const whole = lazy(() => read(text, source));
  const tree = read(skeleton, source, {
    positionOf: (index) => positionOf(cuts, bodies.stub.length, index),
    isCut(body) {
      const cut = open.get(body.start);
      // A block may take in the comments after it, but no code.
      if (!cut || !/^(?:\s|#.*)*$/.test(text.slice(cut.end, body.end))) return false;
      body.pending = () => childrenOf(body, cut);
      return open.delete(body.start);
    },
  });

  function childrenOf(body: Node, { start, end }: Cut): Node[] {
    const indent = /[ \t]*$/.exec(text.slice(text.lastIndexOf('\n', start) + 1, start))?.[0] ?? '';
    const head = bodies.head + indent;
    const alone = read(`${head}${text.slice(start, end)}\n`, source, {
      positionOf: (index) => index - head.length + start,
    });
    const [only, ...others] = alone.root.children;
    if (alone.errors.length === 0 && others.length === 0 && only) return only.get('body')?.children ?? [];
    tree.errors.push(...(whole().isTooDeep ? [body] : whole().errors.filter((error) => body.holds(error))));
    let twin: Node | undefined;
    whole().root.walk((node) => {
      if (node.start === start && node.field === 'body') twin ??= node;
      return !twin && node.start <= start && start < node.end;
    });
    return twin?.children ?? [];
  }
  if (tree.errors.length > 0 || tree.isTooDeep) return undefined;
  // A function among the tokens of a macro, or inside a string, is no function.
  return open.size === 0 ? tree : mistaken ? undefined : skim(read, source, bodies, open);
}

function positionOf(cuts: Cut[], stubLength: number, index: number): number {
  let [low, high] = [-1, cuts.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if ((cuts[middle] as Cut).at < index) low = middle;
    else high = middle;
  }
  const cut = cuts[low];
  return cut ? cut.end + index - cut.at - stubLength : index;
}
