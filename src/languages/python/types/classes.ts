// A class's ancestors, and where its attributes are given.
import { append, memoize } from '../../../collections';
import type { Node } from '../../tree-sitter/node';
import { guarded } from '../../tree-sitter/scopes';
import { bindingsIn, nameOfParameter, parametersOf } from '../syntax/locals';
import { findInScope, lastNameOf, positionalIn } from '../syntax/nodes';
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

const ASSIGNED = /(?<=\.)\w+(?=(?:, *[\w.]+)*\)? *(?:[-+|]?=(?!=)|:|in ))/g;
const INERT = /^(?:object|Generic|Protocol|ABC|NamedTuple)$/;

export function createClasses(typeOf: (place: Place) => Type): Classes {
  const lineageOf = guarded({ order: [], isOpen: true }, (node: Node, file: string): Lineage => {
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
  /** Only the methods whose text assigns to the name are parsed. */
  const inMethods = memoize((node: Node) => {
    const methods = [...inBody(node).values()].flat().filter(({ type }) => type === 'function_definition');
    const byName = new Map<string, Node[]>();
    for (const method of methods) for (const name of new Set(method.text.match(ASSIGNED))) append(byName, name, method);
    return memoize((name: string) => (byName.get(name) ?? []).flatMap((method) => assignmentsIn(method, name)));
  });
  return {
    lineageOf: ({ file, node }) => lineageOf(node, file),
    find(order, name) {
      for (const holder of order) {
        const nodes = inBody(holder.node).get(name);
        // `store = None` in the body says less than `self.store = Store()` does.
        const isData = nodes?.every(({ type }) => type === 'identifier');
        if (nodes)
          return { holder, isInBody: true, nodes: isData ? [...nodes, ...inMethods(holder.node)(name)] : nodes };
      }
      const holder = order.find(({ node }) => inMethods(node)(name).length > 0);
      return holder && { holder, isInBody: false, nodes: inMethods(holder.node)(name) };
    },
  };
}

function assignmentsIn(method: Node, name: string): Node[] {
  const self = nameOfParameter(parametersOf(method).find(({ isNamed }) => isNamed))?.text;
  return findInScope(method.get('body'), 'attribute').filter((each) => {
    const around = each.parent?.type ?? '';
    const isTarget =
      each.field === 'left' ? /assignment$|^for_/.test(around) : /^(?:tuple_pattern|as_pattern_target)$/.test(around);
    return isTarget && each.get('attribute')?.text === name && each.get('object')?.text === self;
  });
}
