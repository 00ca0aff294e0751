import { lazy } from '../../../collections';
import type { Node } from '../../tree-sitter/node';
import { guarded } from '../../tree-sitter/scopes';
import { containerOf, fieldOf, fieldTypesOf, isFunction, parametersOf } from '../syntax/items';
import { binderOf } from '../syntax/locals';
import { codeIn, macroNameOf } from '../syntax/macros';
import { isCapitalised, namesOf } from '../syntax/paths';
import type { Types } from './inference';
import { type Bindings, FOREIGN, type Type, UNKNOWN, callable, complete, hasHoles, outOf, tuple } from './type';
import { bindingsOf, typeParametersOf } from './written';

/** What `?` gives. In a `Poll` it takes out the result that stands deepest. */
function tried(type: Type, isPolled = false): Type {
  const [inner = UNKNOWN] = type.args;
  if (type.name === 'Poll' || (isPolled && type.name === 'Option')) return { ...type, args: [tried(inner, true)] };
  return /^(?:Option|Result|Held)$/.test(type.name) ? inner : outOf(type);
}

export function inferExpressions(types: Types) {
  const inferred = guarded(UNKNOWN, infer);
  const typeOf = (node: Node | undefined): Type => (node ? inferred(node) : UNKNOWN);

  /** The first branch that says something, filled in from the others. */
  const either = (branches: (Node | undefined)[]): Type =>
    branches.reduce((type, branch) => (hasHoles(type) ? complete(type, typeOf(branch)) : type), UNKNOWN);

  function infer(node: Node): Type {
    const [first] = node.named;
    switch (node.type) {
      case 'self':
        return ofSelf(node);
      case 'identifier':
      case 'scoped_identifier': {
        const binder = node.type === 'identifier' ? binderOf(node) : undefined;
        return binder ? types.typeOfVariable(binder) : ofPath(node);
      }
      case 'field_expression':
        return ofField(typeOf(node.get('value')), node.get('field')?.text ?? '');
      case 'call_expression':
        return types.typeOfCall(node);
      case 'macro_invocation':
        return ofMacro(node);
      case 'struct_expression':
        return ofStruct(node);
      case 'try_expression':
        return tried(typeOf(first));
      case 'await_expression':
        return /^(?:Held|Result)$/.test(typeOf(first).name) ? typeOf(first) : types.assocOf(typeOf(first), 'Output');
      case 'unary_expression':
        // References are left out, so the first `*` is taken to be one's.
        return node.text.startsWith('**') ? (types.derefsOf(typeOf(first))[1] ?? typeOf(first)) : typeOf(first);
      case 'reference_expression':
        return typeOf(node.get('value'));
      case 'parenthesized_expression':
      case 'unsafe_block':
      case 'const_block':
      case 'else_clause':
        return typeOf(first);
      case 'expression_statement':
        return node.child(';') ? UNKNOWN : typeOf(first);
      case 'block':
        return typeOf(node.named.at(-1));
      case 'async_block':
        return { ...types.standardType('Future', node), assoc: { Output: typeOf(first) } };
      case 'if_expression':
        return either([node.get('consequence'), node.get('alternative')]);
      case 'match_expression':
        return either(node.get('body')?.named.map((arm) => arm.get('value')) ?? []);
      case 'tuple_expression':
      case 'unit_expression':
        return tuple(node.named.map(typeOf));
      case 'array_expression':
        return types.standardType('Slice', node, typeOf(first));
      case 'index_expression':
        return node.named[1]?.type === 'range_expression' ? typeOf(first) : ofElement(typeOf(first));
      case 'type_cast_expression':
        return types.written(node.get('type'));
      case 'closure_expression':
        return callable(
          [],
          lazy(() => (node.get('return_type') ? types.written(node.get('return_type')) : typeOf(node.get('body')))),
        );
      case 'binary_expression':
        return /^(?:[=!<>]=|[<>]|&&|\|\|)$/.test(node.get('operator')?.type ?? '') ? FOREIGN : typeOf(first);
      case 'string_literal':
      case 'raw_string_literal':
        return { name: 'str', args: [] };
      default:
        return /_literal$|^range_/.test(node.type) ? FOREIGN : UNKNOWN;
    }
  }

  function ofSelf(node: Node): Type {
    const method = node.around('function_item');
    const container = method && containerOf(method);
    const stated = method?.get('parameters')?.named[0]?.get('type');
    return stated ? types.written(stated) : container ? types.ofItem(container, []) : UNKNOWN;
  }

  function ofPath(path: Node): Type {
    const match = types.itemAt(path);
    if (!match) {
      const names = namesOf(path) ?? [];
      if (isCapitalised(names.at(-2)) && isCapitalised(names.at(-1))) return types.ofPath(path, names.slice(0, -1));
      return types.resolveAt(path, names, 'value').foreign && isCapitalised(names.at(-1))
        ? types.ofPath(path, names)
        : UNKNOWN;
    }
    const result = lazy(() => types.resultOf(match.item, match.bindings));
    const isCalled = isFunction(match.item) || fieldTypesOf(match.item).length > 0;
    return isCalled
      ? callable(
          parametersOf(match.item).map(() => UNKNOWN),
          result,
        )
      : result();
  }

  function ofField(holder: Type, name: string): Type {
    for (const type of types.derefsOf(holder)) {
      if (type.name === '()') return type.args[Number(name)] ?? UNKNOWN;
      const field = fieldOf(type.item, name);
      if (field) return types.written(field, bindingsOf(type).set(type.item as Node, type));
    }
    return outOf(holder);
  }

  function ofElement(holder: Type): Type {
    const output = types.assocOf(holder, 'Output');
    return output === UNKNOWN ? types.assocOf(holder, 'Item') : output;
  }

  function ofStruct(node: Node): Type {
    const name = node.get('name');
    const match = name && types.itemAt(name);
    if (!match) return name ? types.written(name) : UNKNOWN;
    const bindings: Bindings = new Map(match.bindings);
    for (const field of typeParametersOf(match.item).length > 0 ? (node.get('body')?.named ?? []) : []) {
      const [key, value] = [field.get('field') ?? field.named[0], field.get('value') ?? field.named[0]];
      types.unify(types.written(fieldOf(match.item, key?.text ?? '')), typeOf(value), bindings);
    }
    return types.resultOf(match.item, bindings);
  }

  function ofMacro(node: Node): Type {
    const tokens = node.child('token_tree');
    const first = lazy(() => {
      const [piece] = tokens ? (codeIn(tokens)[0]?.named ?? []) : [];
      return typeOf(piece?.type === 'expression_statement' ? piece.named[0] : piece);
    });
    switch (macroNameOf(node)) {
      case 'vec':
        return types.standardType('Vec', node, first());
      case 'format':
        return { name: 'String', args: [] };
      case 'ready':
        return first().name === 'Poll' ? (first().args[0] ?? UNKNOWN) : outOf(first());
      case 'dbg':
      case 'pin':
        return first();
      default:
        return /^(?:write(?:ln)?|matches|concat|env|include_\w+|format_args|quote\w*|json)$/.test(macroNameOf(node))
          ? FOREIGN
          : UNKNOWN;
    }
  }

  return { typeOf };
}
