import type { Piece, PieceRole, Place } from '../../source/pieces';
import { piecesOf } from '../pieces';
import type { Declared, Dialect } from './dialect';
import type { Node } from './node';
import { keyOf } from './shapes';

/** How a grammar's nodes read as pieces. */
export interface PieceTable {
  /** By type. */
  roles: Record<string, PieceRole | ((node: Node) => PieceRole | undefined)>;
  /** By `parent.field`, by `parent>type` for a child in no field, or else by field alone. */
  places: Record<string, Place>;
  /** The types whose children stand in their stead. */
  spliced: string[];
}

/** `isOthers` tells the nodes of other declarations. */
export function piecesIn(
  dialect: Pick<Dialect, 'spell' | 'logic' | 'pieces'>,
  { nodes }: Declared,
  isOthers: (node: Node) => boolean,
): Piece[] {
  const { roles, places, spliced } = dialect.pieces;
  const counts = (node: Node): boolean => node.isNamed && !isOthers(node) && dialect.spell(node) !== '';
  const isLeaf = (node: Node): boolean => typeof dialect.spell(node) === 'string' || node.children.length === 0;
  const key = (node: Node): string => keyOf(dialect, [node], isOthers);
  return piecesOf<Node>(
    {
      childrenOf: (node) => (isLeaf(node) ? [] : node.children.filter(counts)),
      isSpliced: ({ type }) => spliced.includes(type),
      roleOf(node) {
        const role = roles[node.type];
        return typeof role === 'function' ? role(node) : role;
      },
      placeOf: ({ parent, field = '', type }) =>
        places[`${parent?.type}.${field}`] ?? places[`${parent?.type}>${type}`] ?? places[field],
      formOf: (node) =>
        isLeaf(node)
          ? key(node)
          : [node, ...node.children.filter(({ isNamed }) => !isNamed)].map(({ type }) => type).join(' '),
      keyOf: key,
      textOf: ({ text }) => text,
      lineOf: ({ line }) => line,
    },
    nodes.filter(counts),
  );
}

/** A table of roles, written by role. */
export const rolesBy = (types: Partial<Record<PieceRole, string>>): Record<string, PieceRole> =>
  Object.fromEntries(
    Object.entries(types).flatMap(([role, list]) => list.split(' ').map((type) => [type, role as PieceRole])),
  );

/** What the three grammars call alike. */
export const USUAL_PLACES: PieceTable['places'] = {
  parameters: 'parameter',
  return_type: 'result',
  body: 'body',
  condition: 'condition',
  consequence: 'then',
  alternative: 'else',
  function: 'callee',
  arguments: 'argument',
};

export const roleOfOperation = (node: Node): PieceRole | undefined =>
  (({ '&&': 'and', and: 'and', '||': 'or', or: 'or' }) as const)[node.get('operator')?.type ?? ''];
