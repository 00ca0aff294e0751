// Types as the code writes them. Pointers are looked through, as a selector does.
import type { Node } from '../../tree-sitter/node';
import type { LookUp, Named } from '../names/names';
import { localAt, typeParametersOf } from '../syntax/locals';
import { type GoFile, selectionOf } from '../syntax/model';

/** What type parameters stand for, by name. */
export type Given = ReadonlyMap<string, Type>;

/** A type of this repository: the spec of a named one, a literal such as `[]T`, or a function's declaration. */
export interface Own {
  file: GoFile;
  node: Node;
  given: Given;
}

/** One of the language or of a dependency. It is named as in `io.Reader`, if that is known. */
export interface Foreign {
  foreign: string;
  /** Its type arguments. */
  holds?: Type[];
}

/** `undefined` is a type that could not be told. */
export type Type = Own | Foreign | undefined;

export const FOREIGN: Foreign = { foreign: '' };
export const NOTHING_GIVEN: Given = new Map();
/** Longer than any chain of aliases but one that loops. */
const MOST_HOPS = 12;

export const isOwn = (type: Type): type is Own => type !== undefined && 'node' in type;

export interface WrittenTypes {
  /** What a name, or a package's name and one of its own, refers to. A local gives the node that declares it. */
  named: (file: GoFile, node: Node) => Named | Node | undefined;
  /** Also reads an expression that stands for a type, as in `(*T)(x)`. */
  written: (file: GoFile, node: Node | undefined, given?: Given) => Type;
  /** A part of a type, such as its element. */
  partOf: (type: Own, node: Node | undefined) => Type;
  underlying: (type: Type) => Type;
}

export function writtenTypes(lookUp: LookUp): WrittenTypes {
  function named(file: GoFile, node: Node): Named | Node | undefined {
    const { operand = node, name } = selectionOf(node) ?? {};
    if (!operand.type.endsWith('identifier')) return undefined;
    const local = localAt(operand);
    if (local) return name ? undefined : local;
    const from = name && file.own.imported.get(operand.text)?.import;
    const found = lookUp(file.path, {
      import: from,
      path: [...(from ? [] : [operand.text]), ...(name ? [name.text] : [])],
    });
    return found.kind === 'found' && found.rest.length > 0 ? undefined : found;
  }

  function written(file: GoFile, node: Node | undefined, given = NOTHING_GIVEN, hops = MOST_HOPS): Type {
    if (!node || hops === 0) return undefined;
    const read = (part: Node | undefined): Type => written(file, part, given, hops);
    switch (node.type) {
      case 'pointer_type':
      case 'parenthesized_type':
      case 'parenthesized_expression':
      case 'unary_expression':
        return read(node.named[0]);
      case 'type_elem':
      case 'type_constraint':
        return node.named.length === 1 ? read(node.named[0]) : FOREIGN;
      case 'negated_type':
        return read(node.named[0]);
      case 'generic_type':
        return instantiate(read(node.get('type')), (node.get('type_arguments')?.named ?? []).map(read));
      case 'index_expression':
        return instantiate(read(node.get('operand')), [read(node.get('index'))]);
    }
    if (node.type.endsWith('_type') && node.type !== 'qualified_type') return { file, node, given };
    const meant = named(file, node);
    if (!meant) return undefined;
    if (!('kind' in meant)) {
      if (given.has(meant.text) && given.get(meant.text)) return given.get(meant.text);
      const isParameter = meant.parent?.type === 'type_parameter_declaration';
      return isParameter ? written(file, meant.parent?.get('type'), given, hops - 1) : ofSpec(file, meant.parent, hops);
    }
    if (meant.kind === 'package') return { foreign: node.text };
    return meant.kind === 'found' ? ofSpec(meant.file, meant.declared.nodes[0], hops) : undefined;
  }

  function ofSpec(file: GoFile, node: Node | undefined, hops: number): Type {
    if (node?.type === 'type_alias') return written(file, node.get('type'), NOTHING_GIVEN, hops - 1);
    return node?.type === 'type_spec' ? { file, node, given: NOTHING_GIVEN } : undefined;
  }

  const partOf = ({ file, given }: Own, node: Node | undefined): Type => written(file, node, given);

  function underlying(type: Type): Type {
    let current = type;
    for (let hop = 0; isOwn(current) && current.node.type === 'type_spec'; hop++)
      current = hop < MOST_HOPS ? partOf(current, current.node.get('type')) : undefined;
    return current;
  }
  return { named, written, partOf, underlying };
}

/** A generic type or function with its type arguments. */
export function instantiate(generic: Type, types: Type[]): Type {
  if (!isOwn(generic)) return generic && { ...generic, holds: types };
  const given = typeParametersOf(generic.node).map(({ text }, index) => [text, types[index]] as const);
  return { ...generic, given: new Map([...generic.given, ...given]) };
}
