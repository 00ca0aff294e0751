import type { Node } from '../../tree-sitter/node';
import { guarded } from '../../tree-sitter/scopes';
import { argumentsOf, fieldOf, parametersOf } from '../syntax/items';
import { binderOf } from '../syntax/locals';
import type { Types } from './inference';
import { FOREIGN, type Type, UNKNOWN, complete, hasHoles, isSame, outOf } from './type';
import { bindingsOf, typeParametersOf } from './written';

export function inferPatterns(types: Types) {
  /** The type of the value that a pattern, or a part of one, is matched against. */
  const typeOfPattern = guarded(UNKNOWN, (node: Node): Type => {
    const { parent } = node;
    const parts = parent?.children.filter((each) => each.field !== 'type') ?? [];
    // After `..`, parts count from the end.
    const isAfterRest = parts.slice(0, parts.indexOf(node)).some(({ type }) => type === 'remaining_field_pattern');
    const place = isAfterRest ? parts.indexOf(node) - parts.length : parts.indexOf(node);
    switch (parent?.type) {
      case undefined:
        return UNKNOWN;
      case 'let_declaration':
      case 'let_condition':
      case 'parameter': {
        const stated = types.written(parent.get('type'));
        return hasHoles(stated) ? complete(stated, types.typeOf(parent.get('value'))) : stated;
      }
      case 'closure_parameters':
        return parent.parent
          ? (types.expectedAt(parent.parent).args[parametersOf(parent.parent).indexOf(node)] ?? UNKNOWN)
          : UNKNOWN;
      case 'for_expression':
        return types.assocOf(types.typeOf(parent.get('value')), 'Item');
      case 'match_pattern':
        return types.typeOf(parent.around('match_expression')?.get('value'));
      case 'tuple_pattern': {
        const whole = typeOfPattern(parent);
        return whole.name === '()' ? (whole.args.at(place) ?? UNKNOWN) : outOf(whole);
      }
      case 'slice_pattern':
        return node.type === 'captured_pattern' ? typeOfPattern(parent) : types.assocOf(typeOfPattern(parent), 'Item');
      case 'tuple_struct_pattern':
        return ofField(parent, String(place));
      case 'field_pattern':
        return parent.parent ? ofField(parent.parent, parent.get('name')?.text ?? '') : UNKNOWN;
      default:
        return parent?.type.endsWith('_pattern') ? typeOfPattern(parent) : UNKNOWN;
    }
  });

  function ofField(pattern: Node, name: string): Type {
    const path = pattern.get('type');
    const match = path && types.itemAt(path);
    if (!match) {
      // As `Json(value): Json<T>`, where another crate wraps a single value.
      const whole = typeOfPattern(pattern);
      return name === '0' && whole.args.length === 1 && path?.text === whole.name
        ? (whole.args[0] ?? UNKNOWN)
        : outOf(whole);
    }
    const made = types.resultOf(match.item, match.bindings);
    const given = typeParametersOf(made.item).length > 0 ? typeOfPattern(pattern) : made;
    const fallback = given === FOREIGN || given.name === 'Held' ? { ...made, args: made.args.map(() => given) } : made;
    const whole = types.derefsOf(given).find((each) => isSame(each, made)) ?? fallback;
    return types.written(fieldOf(match.item, name), bindingsOf(whole).set(whole.item as Node, whole));
  }

  /** A variable that starts empty, as `None` or `Vec::new()` does, has the type of what is later put in it. */
  const typeOfVariable = guarded(UNKNOWN, (binder: Node): Type => {
    let type = typeOfPattern(binder);
    const block = binder.parent?.type === 'let_declaration' ? binder.parent.parent : undefined;
    block?.walk((node) => {
      if (!hasHoles(type) || node.end < binder.end) return false;
      if (node.type === 'identifier' && node.text === binder.text && binderOf(node) === binder)
        type = complete(type, shownBy(node, type));
      return true;
    });
    return type;
  });

  function shownBy(use: Node, type: Type): Type {
    const { parent, field } = use;
    if (field === 'left' && parent?.type === 'assignment_expression') return types.typeOf(parent.get('right'));
    if (parent?.type !== 'field_expression') return types.expectedAt(use);
    if (!/^(?:push\w*|insert)$/.test(parent.get('field')?.text ?? '') || !parent.parent) return UNKNOWN;
    return { ...type, args: argumentsOf(parent.parent).slice(-type.args.length).map(types.typeOf) };
  }

  return { typeOfVariable };
}
