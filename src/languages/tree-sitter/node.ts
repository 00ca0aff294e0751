import { lineFinder } from '../../source/lines';

export interface SyntaxTree {
  /** It has no children if the code is nested too deeply. */
  root: Node;
  comments: () => Node[];
  /** What the parser could not read, and the tokens that it had to make up, which are empty. */
  errors: Node[];
  isTooDeep: boolean;
}

/** For a text that is not the source's own. */
export interface Placement {
  /** Where a position stands in the source. */
  positionOf: (index: number) => number;
  /** It sees where each node with the field `body` stands, and may give another origin for its children. */
  originOf?: (start: number, end: number) => Origin | undefined;
}

export type Read = (text: string, source: Source, placement?: Placement) => SyntaxTree;

/** The text that nodes point into. */
export class Source {
  private lines?: (position: number) => number;

  constructor(
    readonly text: string,
    private readonly read: Read,
  ) {}

  /** Parses a part of the text, dressed up as a file that would start at `start`. */
  readAt(file: string, start: number): SyntaxTree {
    return this.read(file, this, { positionOf: (index) => index + start });
  }

  /** Parses another text in the same language. */
  readOther(text: string): SyntaxTree {
    return this.read(text, new Source(text, this.read));
  }

  lineAt(position: number): number {
    return (this.lines ??= lineFinder(this.text))(position);
  }
}

/** What makes a node's children, when they are first asked for. */
export interface Origin {
  childrenOf(node: Node): Node[];
}

const NONE: Node[] = [];
const isNamed = (node: Node): boolean => node.isNamed;

/**
 * A node of a syntax tree, copied out of WebAssembly: each step through the parser's own nodes is a costly call, and
 * its memory is never collected. Comments and the grammar's `dropped` tokens are left out.
 */
export class Node {
  /** A token's type is its spelling. */
  declare readonly type: string;
  /** The field of its parent that it fills. */
  declare readonly field: string | undefined;
  /** It is no keyword, operator or punctuation. */
  declare readonly isNamed: boolean;
  declare readonly start: number;
  declare readonly end: number;
  declare parent: Node | undefined;
  declare readonly source: Source;
  /** What its origin knows it by. */
  declare readonly record: number;
  declare private origin: Origin | undefined;
  declare private known: Node[];

  // The fields are only declared, as each would else be set twice.
  constructor(
    type: string,
    field: string | undefined,
    isNamed: boolean,
    start: number,
    end: number,
    parent: Node | undefined,
    source: Source,
    origin?: Origin,
    record = 0,
  ) {
    this.type = type;
    this.field = field;
    this.isNamed = isNamed;
    this.start = start;
    this.end = end;
    this.parent = parent;
    this.source = source;
    this.record = record;
    this.origin = origin;
    this.known = NONE;
  }

  get children(): Node[] {
    if (this.origin) this.complete();
    return this.known;
  }

  /** Its children are made, or it has none. */
  get isComplete(): boolean {
    return !this.origin;
  }

  complete(): void {
    if (!this.origin) return;
    this.known = this.origin.childrenOf(this);
    this.origin = undefined;
  }

  /** Takes nodes of another tree for its children. */
  adopt(nodes: Node[]): Node[] {
    for (const node of nodes) node.parent = this;
    this.origin = undefined;
    return (this.known = nodes);
  }

  get text(): string {
    return this.source.text.slice(this.start, this.end);
  }

  get line(): number {
    return this.source.lineAt(this.start);
  }

  get endLine(): number {
    return this.source.lineAt(Math.max(this.start, this.end - 1));
  }

  get named(): Node[] {
    return this.children.filter(isNamed);
  }

  /** The first child in a field. */
  get(field: string): Node | undefined {
    if (this.origin) this.complete();
    const children = this.known;
    for (let at = 0; at < children.length; at++) if ((children[at] as Node).field === field) return children[at];
    return undefined;
  }

  all(field: string): Node[] {
    return this.children.filter((child) => child.field === field);
  }

  /** The first child of a type. */
  child(type: string): Node | undefined {
    return this.children.find((child) => child.type === type);
  }

  /** The nearest node around it that has one of these types. */
  around(...types: string[]): Node | undefined {
    let node = this.parent;
    while (node && !types.includes(node.type)) node = node.parent;
    return node;
  }

  holds({ start, end }: Pick<Node, 'start' | 'end'>): boolean {
    return this.start <= start && end <= this.end;
  }

  /** Visits it and all below it, in the order of the text. Where `visit` gives `false`, the children are skipped. */
  walk(visit: (node: Node) => unknown): void {
    if (visit(this) === false) return;
    if (this.origin) this.complete();
    const children = this.known;
    for (let at = 0; at < children.length; at++) (children[at] as Node).walk(visit);
  }
}

/** The innermost node at a position, or the innermost that `isMade` already. */
export function nodeAt(root: Node, position: number, isMade = false): Node {
  for (let node = root; ;) {
    if (isMade && !node.isComplete) return node;
    const { children } = node;
    let low = 0;
    let high = children.length;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((children[middle] as Node).start <= position) low = middle;
      else high = middle;
    }
    const child = children[low];
    if (!child || child.start > position || child.end <= position) return node;
    node = child;
  }
}
