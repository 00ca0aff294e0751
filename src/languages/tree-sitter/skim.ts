// Most files are parsed for what they declare and for a few functions. Their other bodies are cut out before parsing.
import { countBelow, lazy, memoize } from '../../collections';
import { matchAt } from '../../source/word-index';
import type { Node, Read, Source, SyntaxTree } from './node';

/** A function's body, or comments up to the end of a line. */
export interface Span {
  start: number;
  end: number;
  isBody: boolean;
}

export interface Bodies {
  /** In the order of the text. A wrong guess at a body costs time, as the file is then read in full. */
  spansIn(text: string): Span[];
  /** The shortest body. */
  stub: string;
  /** What makes a function of a body. The body's own indentation follows it. */
  head: string;
}

/** A shorter body is hardly more than its stub. */
const SHORTEST = 16;

const INDENT = /(?<=([ \t]*))/y;

interface Cut extends Span {
  /** Where its stub starts and ends in the text that is parsed. */
  at: number;
  after: number;
}

/** `undefined` if the guess at the bodies did not hold, or if they are to be checked and one has an error. */
export function skim(
  read: Read,
  source: Source,
  bodies: Bodies,
  isChecked: boolean,
  mistaken?: Map<number, Cut>,
): SyntaxTree | undefined {
  const { text } = source;
  const cuts: Cut[] = [];
  const open = new Map<number, Cut>();
  let [skeleton, from] = ['', 0];
  for (const { start, end, isBody } of bodies.spansIn(text)) {
    if (isBody && (end - start < SHORTEST || mistaken?.has(start))) continue;
    const at = skeleton.length + start - from;
    skeleton += text.slice(from, start) + (isBody ? bodies.stub : '\n');
    const cut = { start, end, isBody, at, after: skeleton.length };
    cuts.push(cut);
    if (isBody) open.set(start, cut);
    from = end;
  }
  skeleton += text.slice(from);

  const whole = lazy(() => read(text, source));
  const tree = read(skeleton, source, {
    positionOf: positionFinder(cuts),
    originOf(start, end) {
      const cut = open.get(start);
      // A block may take in the comments after it, but no code.
      if (!cut || (end > cut.end && !/^(?:\s|#.*)*$/.test(text.slice(cut.end, end)))) return undefined;
      open.delete(start);
      return { childrenOf: (body) => body.adopt(childrenOf(body, cut)) };
    },
  });

  /** `undefined` if it makes no function by itself. */
  function readAlone({ start, end }: Cut): Node | undefined {
    const indent = matchAt(INDENT, text, start)?.[1] ?? '';
    const head = bodies.head + indent;
    const { root, errors } = source.readAt(`${head}${text.slice(start, end)}\n`, start - head.length);
    return errors.length === 0 && root.children.length === 1 ? root.children[0] : undefined;
  }
  const alone = memoize(readAlone);

  function childrenOf(body: Node, cut: Cut): Node[] {
    const { start } = cut;
    if (alone(cut)) return alone(cut)?.get('body')?.children ?? [];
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
  if (open.size > 0) return mistaken ? undefined : skim(read, source, bodies, isChecked, open);
  return !isChecked || cuts.every((cut) => !cut.isBody || alone(cut)) ? tree : undefined;
}

/** Most positions lie between the same two cuts as the one before. */
function positionFinder(cuts: Cut[]): (index: number) => number {
  const starts = cuts.map(({ at }) => at);
  let [above, upTo, shift] = [0, 0, 0];
  return (index) => {
    if (index > above && index <= upTo) return index + shift;
    const passed = countBelow(starts, index);
    const cut = passed > 0 ? cuts[passed - 1] : undefined;
    above = cut ? cut.at : -1;
    upTo = starts[passed] ?? Infinity;
    shift = cut ? cut.end - cut.after : 0;
    return index + shift;
  };
}
