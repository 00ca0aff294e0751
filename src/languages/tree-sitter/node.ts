import type { Parse } from './grammar';

/** The text that nodes point into. */
export class Source {
  private starts?: number[];

  constructor(
    readonly text: string,
    /** For code that the grammar leaves flat, as it does a macro's arguments. */
    readonly parse: Parse,
  ) {}

  lineAt(position: number): number {
    const starts = (this.starts ??= [0, ...[...this.text.matchAll(/\n/g)].map(({ index }) => index + 1)]);
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((starts[middle] ?? 0) <= position) low = middle;
      else high = middle;
    }
    return low + 1;
  }
}

const NONE: Node[] = [];

/**
 * A node of a syntax tree, copied out of WebAssembly: each step through the parser's own nodes is a costly call, and
 * its memory is never collected. Comments and the grammar's `dropped` tokens are left out.
 */
export class Node {
  private known = NONE;
  /** Gives the children of a body that is not yet parsed. */
  pending: (() => Node[]) | undefined = undefined;

  constructor(
    /** A token's type is its spelling. */
    readonly type: string,
    /** The field of its parent that it fills. */
    readonly field: string | undefined,
    /** It is no keyword, operator or punctuation. */
    readonly isNamed: boolean,
    readonly start: number,
    readonly end: number,
    public parent: Node | undefined,
    readonly source: Source,
  ) {}

  get children(): Node[] {
    if (this.pending) this.complete();
    return this.known;
  }

  set children(nodes: Node[]) {
    this.known = nodes;
  }

  complete(): void {
    if (!this.pending) return;
    this.known = this.pending();
    this.pending = undefined;
    for (const child of this.known) child.parent = this;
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
    return this.children.filter((child) => child.isNamed);
  }

  /** The first child in a field. */
  get(field: string): Node | undefined {
    return this.children.find((child) => child.field === field);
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
    if (visit(this) !== false) for (const child of this.children) child.walk(visit);
  }

  add(child: Node): void {
    if (this.known === NONE) this.known = [child];
    else this.known.push(child);
  }
}
