// Makes pieces of a language's own syntax nodes, as far down as they are asked for.
import type { Piece, PieceRole, Place } from '../source/pieces';

export interface PieceReader<Node> {
  childrenOf(node: Node): Node[];
  /** Whether its children stand in its stead. They take its place, unless it has none. */
  isSpliced(node: Node): boolean;
  roleOf(node: Node): PieceRole | undefined;
  placeOf(node: Node): Place | undefined;
  formOf(node: Node): string;
  keyOf(node: Node): string;
  textOf(node: Node): string;
  lineOf(node: Node): number;
}

export function piecesOf<Node>(reader: PieceReader<Node>, nodes: Node[], parent?: Piece, place?: Place): Piece[] {
  return nodes.flatMap((node) => {
    const own = place ?? reader.placeOf(node);
    return reader.isSpliced(node)
      ? piecesOf(reader, reader.childrenOf(node), parent, own)
      : new NodePiece(reader, node, parent, own);
  });
}

class NodePiece<Node> implements Piece {
  readonly role: PieceRole | undefined;
  private knownParts: Piece[] | undefined;
  private knownKey: string | undefined;
  private knownText: string | undefined;

  constructor(
    private readonly reader: PieceReader<Node>,
    private readonly node: Node,
    readonly parent: Piece | undefined,
    readonly place: Place | undefined,
  ) {
    this.role = reader.roleOf(node);
  }

  get parts(): Piece[] {
    return (this.knownParts ??= piecesOf(this.reader, this.reader.childrenOf(this.node), this));
  }

  get form(): string {
    return this.reader.formOf(this.node);
  }

  get key(): string {
    return (this.knownKey ??= this.reader.keyOf(this.node));
  }

  get text(): string {
    return (this.knownText ??= onOneLine(this.reader.textOf(this.node)));
  }

  get line(): number {
    return this.reader.lineOf(this.node);
  }
}

/** As a formatter would write it if it were short. */
const onOneLine = (text: string): string =>
  text
    .split('\n')
    .map((line) => line.trim().replace(/^(?:\/\/|# ).*/, ''))
    .filter(Boolean)
    .join('\n')
    .replace(/,?\n(?=[)\]])|\n(?=\??\.)|(?<=[([.])\n/g, '')
    .replaceAll('\n', ' ')
    .replace(/[;,]$/, '');
