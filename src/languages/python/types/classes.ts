// A class's ancestors, and where its attributes are given.
import { append, memoize } from '../../../collections';
import type { Node } from '../../tree-sitter/node';
import { guarded } from '../../tree-sitter/scopes';
import { bindingsIn, nameOfParameter, parametersOf } from '../syntax/locals';
import { lastNameOf, positionalIn, walkScope } from '../syntax/nodes';
import type { Place, Type } from './values';

export interface Lineage {
  /** The class and its ancestors, in the order in which attributes are sought. */
  order: Place[];
  /** It has a base that is not the repository's, which may have any attribute and call any method. */
  isOpen: boolean;
}

export interface Attribute {
  holder: Place;
  /** Its definitions and names in the class body, or else the `self.name` that methods assign to. */
  nodes: Node[];
  isInBody: boolean;
}

export interface Classes {
  lineageOf(of: Place): Lineage;
  /** In the first of these classes that has it. One that a body declares goes before one that a method assigns. */
  find(order: Place[], name: string): Attribute | undefined;
}

const INERT = /^(?:object|Generic|Protocol|ABC)$/;

export function createClasses(typeOf: (place: Place) => Type): Classes {
  const lineageOf = guarded({ order: [], isOpen: true } as Lineage, (node: Node, file: string): Lineage => {
    const bases = positionalIn(node)
      .filter((base) => !INERT.test(lastNameOf(base)))
      .map((base) => typeOf({ file, node: base }).flatMap((value) => (value.kind === 'class' ? value.of : [])));
    const lineages = bases.flat().map((base) => lineageOf(base.node, base.file));
    // An ancestor that several bases share comes after all of them.
    const all = [{ file, node }, ...lineages.flatMap(({ order }) => order)];
    return {
      order: all.filter((each, index) => index === all.findLastIndex((other) => other.node === each.node)),
      isOpen: bases.some(({ length }) => length === 0) || lineages.some(({ isOpen }) => isOpen),
    };
  });
  const inBody = memoize((node: Node) => {
    const nodes = new Map<string, Node[]>();
    for (const local of bindingsIn(node.get('body')).locals) append(nodes, local.name, local.node);
    return nodes;
  });
  const inMethods = memoize((node: Node) => {
    const nodes = new Map<string, Node[]>();
    for (const method of [...inBody(node).values()].flat().filter(({ type }) => type === 'function_definition')) {
      const self = nameOfParameter(parametersOf(method).find(({ isNamed }) => isNamed))?.text;
      walkScope(method.get('body'), (each) => {
        const isTarget = each.field === 'left' || /^(?:tuple_pattern|as_pattern_target)$/.test(each.parent?.type ?? '');
        if (
          each.type === 'attribute' &&
          isTarget &&
          each.parent?.type !== 'binary_operator' &&
          each.get('object')?.text === self
        )
          append(nodes, each.get('attribute')?.text ?? '', each);
      });
    }
    return nodes;
  });
  return {
    lineageOf: ({ file, node }) => lineageOf(node, file),
    find(order, name) {
      for (const table of [inBody, inMethods])
        for (const holder of order) {
          const nodes = table(holder.node).get(name);
          if (!nodes) continue;
          const isInBody = table === inBody;
          // `store = None` in the body says less than `self.store = Store()` does.
          const isData = isInBody && nodes.every(({ type }) => type === 'identifier');
          return { holder, isInBody, nodes: isData ? [...nodes, ...(inMethods(holder.node).get(name) ?? [])] : nodes };
        }
      return undefined;
    },
  };
}
