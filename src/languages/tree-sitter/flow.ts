import { type Expression, type Flow, NOTHING, type Span, UNKNOWN } from '../../source/flow';
import { FlowBuilder } from '../flows';
import type { Declared } from './dialect';
import type { Node } from './node';

/** How a grammar's nodes read, by type. Any other node is unknown, and only its parts are read. */
export type FlowTable = Record<string, (node: Node, flow: FlowReader) => Expression>;

export class FlowReader extends FlowBuilder {
  /** What the method that is being read calls its own object. */
  self = 'self';

  constructor(
    private readonly table: FlowTable,
    private readonly isOthers: (node: Node) => boolean,
    lineAt: (position: number) => number,
  ) {
    super(lineAt);
  }

  readonly read = (node: Node | undefined): Expression => {
    if (!node || this.isOthers(node)) return NOTHING;
    const reader = this.table[node.type];
    if (reader) return reader(node, this);
    this.readParts(node);
    return UNKNOWN;
  };

  readParts(node: Node | undefined): Expression[] {
    return node?.named.map(this.read) ?? [];
  }

  name({ text, end }: Node): Expression {
    return { kind: 'path', names: [text === this.self ? 'this' : text], end };
  }
}

export function flowIn(table: FlowTable, { nodes }: Declared, isOthers: (node: Node) => boolean): Flow {
  const reader = new FlowReader(table, isOthers, (position) => nodes[0]?.source.lineAt(position) ?? 1);
  nodes.forEach(reader.read);
  return reader.finish();
}

export const argumentSpanOf = (call: Node): Span => call.get('arguments') ?? call;

/** Readers that the grammars share. */
export const asName: FlowTable[string] = (node, flow) => flow.name(node);
export const asLastPart: FlowTable[string] = (node, flow) => flow.readParts(node).at(-1) ?? NOTHING;
export const asBlock: FlowTable[string] = (node, flow) => flow.block(node, () => asLastPart(node, flow));
export const asResult: FlowTable[string] = (node, flow) => flow.result(flow.readParts(node)[0] ?? NOTHING);

/** A table in which a key may name several types. */
export const byTypes = (table: FlowTable): FlowTable =>
  Object.fromEntries(Object.entries(table).flatMap(([types, read]) => types.split(' ').map((type) => [type, read])));
