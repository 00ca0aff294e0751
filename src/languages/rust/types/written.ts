// Types as they are written.
import { lazy } from '../../../collections';
import type { Node, Source } from '../../tree-sitter/node';
import { fileOf } from '../names/modules';
import type { Resolved } from '../names/resolved';
import { type Namespace, moduleAround, scopeOf } from '../syntax/items';
import { nameOf, namesOf } from '../syntax/paths';
import { lookUp } from '../syntax/targets';
import type { Types } from './inference';
import { STANDARD_LIBRARY } from './standard';
import { type Bindings, type Type, UNKNOWN, allOf, callable, tuple } from './type';

const NONE: Bindings = new Map();
let library: Node | undefined;

export const standardLibrary = (source: Source): Node => (library ??= source.readOther(STANDARD_LIBRARY).root);

export const typeParametersOf = (item: Node | undefined): Node[] =>
  item
    ?.get('type_parameters')
    ?.children.filter(({ type }) => type === 'type_parameter' || type === 'const_parameter') ?? [];

export const bindingsOf = ({ item, args }: Type): Bindings =>
  new Map(typeParametersOf(item).map((parameter, at) => [parameter, args[at] ?? UNKNOWN]));

export function readWritten(types: Types) {
  const standard = (name: string, at: Node): Node | undefined =>
    scopeOf(standardLibrary(at.source)).named.get(name)?.[0];
  const standardType = (name: string, at: Node, ...args: Type[]): Type => ({ name, item: standard(name, at), args });

  /** What the outline of the standard library has under a foreign name stands in for it. */
  function resolveAt(at: Node, names: string[], namespace: Namespace): Resolved {
    const found = lookUp(at, names, namespace);
    if ('item' in found) {
      const isPath = found.item.type === 'enum_item' && names[0] !== 'Self';
      return isPath
        ? types.resolver.follow(found.item, found.rest, namespace)
        : { items: [found.item], rest: found.rest };
    }
    const resolved = fileOf(at)
      ? types.resolver.lookUpIn(moduleAround(at), found)
      : { items: [], rest: [], foreign: names };
    const path = resolved.foreign ?? [];
    const [owner] = /^(?:Some|None)$/.test(path[1] ?? '')
      ? ['Option']
      : /^(?:Ok|Err)$/.test(path[1] ?? '')
        ? ['Result']
        : [];
    const whole = owner ? [owner, ...path.slice(1)] : path;
    const start = whole.findIndex(
      (name, index) => /^\p{Lu}/u.test(name) || (index === whole.length - 1 && whole[0] === 'std'),
    );
    const item = standard(whole[start] ?? '', at);
    return item ? { items: [item], rest: whole.slice(start + 1) } : resolved;
  }

  function written(node: Node | undefined, bindings = NONE): Type {
    return node ? types.limited(UNKNOWN, () => read(node, bindings)) : UNKNOWN;
  }

  function read(node: Node, bindings: Bindings): Type {
    const inner = (each: Node | undefined): Type => written(each, bindings);
    switch (node.type) {
      case 'reference_type':
      case 'pointer_type':
      case 'higher_ranked_trait_bound':
      case 'qualified_type':
        return inner(node.get('type'));
      case 'bracketed_type':
        return inner(node.named[0]);
      case 'dynamic_type':
      case 'abstract_type':
        return allOf([inner(node.get('trait'))]);
      case 'bounded_type':
      case 'trait_bounds':
        return allOf(
          node.named.filter(({ type }) => !/^(?:lifetime|removed_trait_bound|use_bounds)$/.test(type)).map(inner),
        );
      case 'array_type':
        return standardType('Slice', node, inner(node.get('element')));
      case 'unit_type':
      case 'tuple_type':
        return node.named.length === 1 && !node.text.includes(',')
          ? inner(node.named[0])
          : tuple(node.named.map(inner));
      case 'function_type':
        return callable(
          node.get('parameters')?.named.map((each) => inner(each.type === 'parameter' ? each.get('type') : each)) ?? [],
          lazy(() => inner(node.get('return_type'))),
        );
      case 'primitive_type':
        return { name: node.text, args: [] };
      default: {
        const names = namesOf(node);
        const path = node.get('path');
        if (names) return ofPath(node, names, bindings);
        return path ? types.assocOf(inner(path), nameOf(node)) : UNKNOWN;
      }
    }
  }

  /** `node` may be a path in an expression, of which `names` are the first. */
  function ofPath(node: Node, names: string[], bindings = NONE): Type {
    const {
      items: [item],
      rest,
      foreign,
    } = resolveAt(node, names, 'type');
    const given = node.get('type_arguments')?.named.filter(({ type }) => type !== 'lifetime') ?? [];
    const args = given.filter(({ type }) => type !== 'type_binding').map((each) => written(each, bindings));
    const stated = given.filter(({ type }) => type === 'type_binding');
    const assoc = Object.fromEntries(stated.map((each) => [nameOf(each), written(each.get('type'), bindings)]));
    if (!item) {
      const name = (foreign ?? names).at(-1) ?? '';
      return name === '_' || names[0]?.startsWith('$') ? UNKNOWN : { name, args, assoc };
    }
    const own = item.type === 'impl_item' ? scopeOf(item).named.get(rest[0] ?? '')?.[0] : undefined;
    if (own?.type === 'type_item') return rest.slice(1).reduce(types.assocOf, written(own.get('type'), bindings));
    const isVariable = names[0] === 'Self' || item.type === 'type_parameter';
    const start = (isVariable ? bindings.get(item) : undefined) ?? {
      ...ofItem(item, args, bindings, node),
      ...(stated.length > 0 && { assoc }),
    };
    return rest.reduce(types.assocOf, start.name === '?' ? UNKNOWN : start);
  }

  function ofItem(item: Node, given: Type[], bindings = NONE, at = item): Type {
    if (item.type === 'impl_item') return written(item.get('type'), bindings);
    if (item.type === 'type_parameter') return { name: nameOf(item), item, args: [], at };
    if (!/^(?:struct|enum|union|trait|type)_item$/.test(item.type)) return UNKNOWN;
    const isInType = at.type.includes('type');
    const args = typeParametersOf(item).map(
      (parameter, index) => given[index] ?? (isInType ? written(parameter.get('default_type')) : UNKNOWN),
    );
    const type = { name: nameOf(item), item, args };
    return item.type === 'type_item' ? written(item.get('type'), bindingsOf(type)) : type;
  }

  /** The traits that a parameter, a `dyn` or an `impl` type is known by, with those that they require. */
  function boundsOf(type: Type, bindings = NONE, seen = new Set<Node>()): Type[] {
    const { item, name } = type;
    const below = (each: Type): Type[] => boundsOf(each, bindings, seen);
    if (name === '+') return type.args.flatMap(below);
    if (!item || (item.type !== 'type_parameter' && item.type !== 'trait_item')) return type === UNKNOWN ? [] : [type];
    if (seen.has(item)) return [];
    seen.add(item);
    if (item.type === 'trait_item')
      return [type, ...(item.get('bounds') ? below(written(item.get('bounds'), bindingsOf(type))) : [])];
    const stated = [item.get('bounds')];
    for (let around = type.at?.parent; around; around = around.parent)
      for (const predicate of around.child('where_clause')?.named ?? [])
        if (predicate.get('left')?.text === name) stated.push(predicate.get('bounds'));
    return stated.flatMap((each) => (each ? below(written(each, bindings)) : []));
  }

  return { resolveAt, written, ofPath, ofItem, boundsOf, standardType };
}
