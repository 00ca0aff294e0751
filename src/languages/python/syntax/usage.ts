// What the code around a name does with it.
import type { Usage } from '../../../source/parsed-file';
import type { MemberSite } from '../../tree-sitter/dialect';
import type { Node } from '../../tree-sitter/node';
import { countArguments } from './call-sites';
import { isForChecker, isForScript } from './imports';
import { FUNCTIONS, callOf, lastNameOf, wrapped } from './nodes';

const GROUPS = /^(?:tuple_pattern|list_pattern|tuple|as_pattern|as_pattern_target)$/;

export function occurrenceAt(node: Node, owner: string): Omit<MemberSite, 'name'> {
  const call = callOf(node);
  return {
    owner,
    line: (node.get('attribute') ?? node).line,
    position: node.end,
    usage: call ? 'call' : usageOf(node),
    argumentCount: call && countArguments(call),
    eager: isEager(node),
    node,
    forced: false,
  };
}

export function isInAnnotation({ parent }: Node): boolean {
  while (parent && parent.type !== 'type' && parent.type !== 'block') parent = parent.parent;
  return parent?.type === 'type';
}

function usageOf(node: Node): Usage {
  if (callOf(node)) return 'call';
  if (isInAnnotation(node)) return 'type';
  let self = wrapped(node);
  if (self.parent?.type === 'decorator') return 'call';
  if (self.parent?.type === 'subscript' && self.field === 'value') {
    const element = usageOf(self.parent);
    return element === 'value' ? 'index' : element;
  }
  while (self.parent && GROUPS.test(self.parent.type)) self = wrapped(self.parent);
  const { parent, field } = self;
  if (parent?.field === 'superclasses') return 'extend';
  if (parent?.type === 'delete_statement' || (field === 'left' && /assignment$/.test(parent?.type ?? '')))
    return 'write';
  if (parent?.type === 'except_clause' || node.around('case_pattern')) return 'compare';
  const callee = parent?.type === 'argument_list' ? lastNameOf(parent.parent) : '';
  if (callee === 'cast' && parent?.named[0] === self) return 'type';
  return /^is(?:instance|subclass)$/.test(callee) && parent?.named[1] === self ? 'compare' : 'value';
}

function isEager(start: Node): boolean {
  for (let node = start; node.parent; node = node.parent) {
    if (node.field === 'body' && FUNCTIONS.includes(node.parent.type)) return false;
    if (node.field === 'consequence' && (isForScript(node.parent) || isForChecker(node.parent))) return false;
  }
  return true;
}
