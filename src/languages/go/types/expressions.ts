// The type of an expression, as far as declarations settle it.
import type { Node } from '../../tree-sitter/node';
import { guarded } from '../../tree-sitter/scopes';
import { type GoFile, selectionOf, specWithValue } from '../syntax/model';
import { resultsOf } from './calls';
import type { Select } from './members';
import { FOREIGN, NOTHING_GIVEN, type Type, type WrittenTypes, instantiate, isOwn } from './written';
import { containers } from './containers';
import type { Types } from './inference';

const FUNCTIONS = ['function_declaration', 'func_literal'];

export function inferTypes(writtenTypes: WrittenTypes, select: Select): Types {
  const { named, written } = writtenTypes;
  const { elementOf, rangeOf } = containers(writtenTypes);
  const known = guarded<Node, [GoFile], Type>(undefined, infer);
  const typeOf = (node: Node | undefined, file: GoFile): Type => node && known(node, file);
  const types: Types = { ...writtenTypes, select, typeOf };

  function infer(node: Node, file: GoFile): Type {
    const inner = (field: string): Type => typeOf(node.get(field), file);
    switch (node.type) {
      case 'identifier':
      case 'selector_expression':
      case 'type_identifier':
      case 'qualified_type':
        return ofName(node, file);
      case 'call_expression':
      case 'type_conversion_expression':
        return resultsOf(types, file, node)(0);
      case 'composite_literal':
      case 'type_assertion_expression':
        return written(file, node.get('type'));
      case 'literal_value':
        return ofLiteral(node, file);
      case 'func_literal':
        return { file, node, given: NOTHING_GIVEN };
      case 'parenthesized_expression':
        return typeOf(node.named[0], file);
      case 'unary_expression':
        return node.child('<-') ? elementOf(inner('operand')) : inner('operand');
      case 'slice_expression':
        return inner('operand');
      case 'index_expression': {
        const operand = inner('operand');
        const isGeneric =
          isOwn(operand) && operand.node.get('type_parameters') && FUNCTIONS.includes(operand.node.type);
        return isGeneric ? instantiate(operand, [written(file, node.get('index'))]) : elementOf(operand);
      }
      case 'binary_expression':
        if (/^(?:[=!<>]=|[<>]|&&|\|\|)$/.test(node.get('operator')?.type ?? '')) return FOREIGN;
        return [inner('left'), inner('right')].find(isOwn) ?? inner('left');
      default:
        return /_literal$|^(?:true|false|nil|iota)$/.test(node.type) ? FOREIGN : undefined;
    }
  }

  /** The name of a type gives that type, so that `T.Method` is found as `x.Method` is. */
  function ofName(node: Node, file: GoFile): Type {
    const meant = named(file, node);
    if (meant && !('kind' in meant)) return ofDeclared(meant, file, node);
    if (meant?.kind === 'found') return ofDeclared(meant.declared.names[0] as Node, meant.file, node);
    if (meant) return meant.kind === 'package' ? FOREIGN : undefined;
    const selection = selectionOf(node);
    const selected = selection && select(typeOf(selection.operand, file), selection.name.text);
    if (selected?.kind === 'foreign') return { foreign: '', holds: selected.of.holds };
    if (selected?.kind === 'promised') return selected.type ?? FOREIGN;
    return selected && 'type' in selected ? selected.type : undefined;
  }

  /** `name` is where it is declared, and `use` where it is used. */
  function ofDeclared(name: Node, file: GoFile, use: Node): Type {
    const holder = name.parent?.type === 'expression_list' ? name.parent.parent : name.parent;
    if (!holder) return undefined;
    const index = (name.parent === holder ? holder.all('name') : (name.parent?.named ?? [])).indexOf(name);
    switch (holder.type) {
      case 'function_declaration':
      case 'variadic_parameter_declaration':
        return { file, node: holder, given: NOTHING_GIVEN };
      case 'parameter_declaration':
        return written(file, holder.get('type'));
      case 'type_spec':
        return { file, node: holder, given: NOTHING_GIVEN };
      case 'type_alias':
        return written(file, holder.get('type'));
      case 'range_clause':
        return rangeOf(typeOf(holder.get('right'), file), index);
      case 'type_switch_statement': {
        const cases = holder.children.find((each) => each.holds(use))?.all('type') ?? [];
        const isNarrowed = cases.length === 1 && cases[0]?.text !== 'nil';
        return isNarrowed ? written(file, cases[0]) : typeOf(holder.get('value'), file);
      }
    }
    const giver = specWithValue(holder);
    if (giver.get('type')) return written(file, giver.get('type'));
    const value = giver.get('value') ?? giver.get('right');
    const values = value?.type === 'expression_list' ? value.named : [value];
    if (index === 0 || values.length > 1) return typeOf(values[index], file);
    const [only] = values;
    const isCall = only?.type === 'call_expression' || only?.type === 'type_conversion_expression';
    // The second value of an assertion, a lookup or a receipt says whether there was one.
    return isCall ? resultsOf(types, file, only)(index) : FOREIGN;
  }

  /** `{…}`, whose type may be left to the literal around it. */
  function ofLiteral({ parent }: Node, file: GoFile): Type {
    if (parent?.type === 'composite_literal') return typeOf(parent, file);
    const outer = typeOf(parent?.around('literal_value'), file);
    return parent?.field === 'key' ? rangeOf(outer, 0) : elementOf(outer);
  }
  return types;
}
