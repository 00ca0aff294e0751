// A tree that has left WebAssembly is a list of numbers. Nodes are made of them as they are looked at.
import { lazy } from '../../collections';
import { Node, type Origin, type Placement, type Source, type SyntaxTree } from './node';
import { Part, type Records } from './records';

export interface Kind {
  type: string;
  isNamed: boolean;
  isComment: boolean;
}

/** By the numbers that a grammar gives them. */
export interface Vocabulary {
  kinds: Kind[];
  fields: (string | undefined)[];
}

const IN_PLACE: Placement = { positionOf: (index) => index };
const ERROR: Kind = { type: 'ERROR', isNamed: true, isComment: false };

class Copy implements Origin {
  private readonly cut = new Map<number, Origin>();
  private readonly numbers: Int32Array;
  private readonly positionOf: Placement['positionOf'];

  constructor(
    { numbers, marked }: Records,
    private readonly vocabulary: Vocabulary,
    private readonly source: Source,
    { positionOf, originOf }: Placement = IN_PLACE,
  ) {
    this.numbers = numbers;
    this.positionOf = positionOf;
    for (const record of originOf ? marked : []) {
      const origin = originOf?.(
        positionOf(numbers[record + Part.Start] as number),
        positionOf(numbers[record + Part.End] as number),
      );
      if (origin) this.cut.set(record, origin);
    }
  }

  childrenOf(parent: Node): Node[] {
    const { numbers } = this;
    const children: Node[] = [];
    const last = numbers[parent.record + Part.After] as number;
    for (let record = parent.record + Part.Count; record < last; record = numbers[record + Part.After] as number) {
      const kind = this.kindAt(record);
      if (!kind.isComment) children.push(this.make(record, kind, parent));
    }
    // An array that has grown keeps room for 17.
    return children.slice();
  }

  kindAt(record: number): Kind {
    return this.vocabulary.kinds[this.numbers[record + Part.Symbol] as number] ?? ERROR;
  }

  /** The node of a record at or below `node`. */
  find(node: Node, record: number): Node {
    if (node.record === record) return node;
    const child = node.children.findLast((each) => each.record <= record);
    return child ? this.find(child, record) : node;
  }

  comments(): Node[] {
    const comments: Node[] = [];
    for (let record = 0; record < this.numbers.length; record += Part.Count)
      if (this.kindAt(record).isComment) comments.push(this.make(record, this.kindAt(record), undefined));
    return comments;
  }

  private make(record: number, { type, isNamed }: Kind, parent: Node | undefined): Node {
    const { numbers, positionOf } = this;
    const field = this.vocabulary.fields[numbers[record + Part.Field] as number];
    const own = numbers[record + Part.After] === record + Part.Count ? undefined : this;
    const origin = (field === 'body' && this.cut.get(record)) || own;
    return new Node(
      type,
      field,
      isNamed,
      positionOf(numbers[record + Part.Start] as number),
      positionOf(numbers[record + Part.End] as number),
      parent,
      this.source,
      origin,
      record,
    );
  }
}

export function copyTree(records: Records, vocabulary: Vocabulary, source: Source, placement?: Placement): SyntaxTree {
  const copy = new Copy(records, vocabulary, source, placement);
  const root = new Node(copy.kindAt(0).type, undefined, true, 0, source.text.length, undefined, source, copy);
  return {
    root,
    comments: lazy(() => copy.comments()),
    errors: records.errors.map((record) => copy.find(root, record)),
    isTooDeep: false,
  };
}
