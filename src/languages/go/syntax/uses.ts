import { append } from '../../../collections';
import type { Usage } from '../../../source/parsed-file';
import type { Declared, MemberSite, ReferenceSite, Sites, Walk } from '../../tree-sitter/dialect';
import type { Node } from '../../tree-sitter/node';
import { callAround, countArguments } from './calls';
import { localAt } from './locals';
import { type GoFile, argumentsOf, selectionOf, stringOf } from './model';

const NAMES = ['identifier', 'type_identifier', 'package_identifier'];
const ASSIGNMENTS = ['assignment_statement', 'inc_statement', 'dec_statement'];
const KEYED_BY_VALUE = ['map_type', 'slice_type', 'array_type', 'implicit_length_array_type'];

export function findUses(file: GoFile, declared: Declared, walk: Walk, found: Sites): void {
  const owner = declared.name;
  // To spread one of these into a site would cost more than all the rest.
  const occurrenceAt = (node: Node): Omit<MemberSite, 'name'> => {
    const call = callAround(node);
    return {
      owner,
      line: node.endLine,
      usage: call ? 'call' : usageOf(node),
      argumentCount: call && countArguments(call),
      eager: declared.runsOnLoad && !node.around('func_literal'),
      position: node.end,
      node,
      forced: false,
    };
  };
  const referenceFrom = (name: Node): ReferenceSite => {
    let [node, path] = [name, [name.text]];
    for (; node.parent && selectionOf(node.parent)?.operand === node; node = node.parent)
      path.push(node.parent.named[1]?.text ?? '');
    const from = path.length > 1 ? file.own.imported.get(name.text)?.import : undefined;
    if (from) path = path.slice(1);
    return Object.assign(occurrenceAt(node), { path, import: from, viaThis: false, annotates: annotatedBy(node) });
  };
  const access = (node: Node, name: string, receiver?: Node): void =>
    append(
      found.members,
      name,
      Object.assign(occurrenceAt(node), { name, receiver: receiver && (selectionOf(receiver)?.name ?? receiver).text }),
    );

  walk((node) => {
    // A method is part of its type, and no user of it.
    if (node.field === 'receiver') return false;
    if (node.type === 'call_expression') readCall(node, owner, found);
    else if (node.type === 'expression_switch_statement') readSwitch(node, owner, found);
    else if (node.type === 'selector_expression') {
      const { operand, name } = selectionOf(node) ?? {};
      const isPackage = operand?.type === 'identifier' && file.own.imported.has(operand.text) && !localAt(operand);
      if (name && !isPackage) access(node, name.text, operand);
    } else if (NAMES.includes(node.type) && isUse(node) && !localAt(node)) found.references.push(referenceFrom(node));
    return true;
  });
}

function isUse(name: Node): boolean {
  const { field, parent } = name;
  // `any` is only a spelling of `interface{}`.
  if (field === 'name' || name.text === '_' || (name.type === 'type_identifier' && name.text === 'any')) return false;
  return parent?.field !== 'alias' && !(parent?.field === 'left' && parent.parent?.child(':='));
}

/** The literal in which a name is a key, unless its written type shows that the key is a value and not a field. */
export function literalKeyedBy(name: Node): Node | undefined {
  const literal = name.type === 'identifier' && name.parent?.field === 'key' ? name.around('literal_value') : undefined;
  return KEYED_BY_VALUE.includes(literal?.parent?.get('type')?.type ?? '') ? undefined : literal;
}

function usageOf(node: Node): Usage {
  const { parent } = node;
  if (!parent) return 'value';
  if (parent.type === 'composite_literal') return 'construct';
  if (parent.type === 'generic_type') return usageOf(parent);
  if (node.type === 'type_identifier' || node.type === 'qualified_type') return isEmbedded(node) ? 'extend' : 'type';
  if (parent.type === 'index_expression' && node.field === 'operand')
    return usageOf(parent) === 'write' ? 'write' : 'index';
  const statement = parent.field === 'left' ? parent.parent : parent;
  return ASSIGNMENTS.includes(statement?.type ?? '') ? 'write' : 'value';
}

const isEmbedded = ({ parent }: Node): boolean => parent?.type === 'field_declaration' && !parent.get('name');

/** The parameter, field or variable that a type is written for. */
function annotatedBy(type: Node): string | undefined {
  const whole = type.parent?.type === 'pointer_type' ? type.parent : type;
  return whole.field === 'type' ? whole.parent?.get('name')?.text : undefined;
}

function readCall(call: Node, owner: string, found: Sites): void {
  const callee = call.get('function');
  const name = callee?.type === 'selector_expression' ? stringOf(argumentsOf(call)[0]) : undefined;
  if (name && /^os\.(?:Getenv|LookupEnv)$/.test(callee?.text ?? ''))
    found.environment.push({ name, owner, line: call.line });
}

function readSwitch(statement: Node, owner: string, found: Sites): void {
  const subject = statement.get('value');
  if (!subject) return;
  const values = statement.children.flatMap(
    (each) => (each.type === 'expression_case' && each.get('value')?.named) || [],
  );
  const cases = values.map((each) => (selectionOf(each)?.name ?? each).text);
  found.switches.push({ owner, line: subject.line, position: subject.end, cases });
}
