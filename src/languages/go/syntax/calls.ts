import type { CallSite } from '../../../source/behaviour';
import type { Node } from '../../tree-sitter/node';
import { FUNCTIONS, argumentsOf, selectionOf } from './model';

/** The call of a name. The grammar reads `f[T](x)` as a conversion, which it cannot tell it from. */
export function callAround(node: Node): Node | undefined {
  const { parent } = node;
  if (node.field === 'function') return parent;
  return parent?.type === 'generic_type' && parent.parent?.type === 'type_conversion_expression'
    ? parent.parent
    : undefined;
}

/** A spread gives any number of arguments, and so may a call that is the only one. */
function passedIn(call: Node): Node[] | undefined {
  const passed = call.type === 'call_expression' ? argumentsOf(call) : call.all('operand');
  const last = passed.at(-1)?.type;
  return last === 'variadic_argument' || (passed.length === 1 && last === 'call_expression') ? undefined : passed;
}

export const countArguments = (call: Node): number | undefined => passedIn(call)?.length;

export function callSiteOf(node: Node): CallSite | undefined {
  const call = callAround(node);
  return (
    call && {
      arguments: passedIn(call)?.map((each) => ({
        name: each.type === 'identifier' ? each.text : selectionOf(each)?.name.text,
        isAbsent: false,
      })),
      catches: recoversAround(call),
      waits: true,
      readsUnchecked: false,
      reads: [],
    }
  );
}

/** Whether a function that holds a node defers a `recover`, or something that is named for one. */
export function recoversAround(node: Node): boolean {
  const around = node.around(...FUNCTIONS);
  const statements = around?.get('body')?.child('statement_list')?.children ?? [];
  return statements.some(({ type, text }) => type === 'defer_statement' && /recover/i.test(text));
}
