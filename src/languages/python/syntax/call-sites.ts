import type { CallSite } from '../../../source/behaviour';
import type { Node } from '../../tree-sitter/node';
import {
  FUNCTIONS,
  argumentsOf,
  callOf,
  findInScope,
  isCaught,
  lastNameOf,
  pathOf,
  positionalIn,
  wrapped,
} from './nodes';

/** In `Base.save(self, …)` the first argument is the receiver. */
const isUnbound = (call: Node, first: Node | undefined): boolean =>
  (first?.text === 'self' || first?.text === 'cls') && /^[A-Z]/.test(lastNameOf(call.get('function')?.get('object')));

const isSpread = ({ source, start }: Node): boolean => source.text[start] === '*';
const isSpecial = (argument: Node): boolean => argument.type === 'keyword_argument' || isSpread(argument);

/** Only where each is passed by its place. */
export function countArguments(call: Node): number | undefined {
  const all = argumentsOf(call);
  return all.some(isSpecial) || isUnbound(call, all[0]) ? undefined : all.length;
}

function argumentsGiven(call: Node): Pick<CallSite, 'arguments' | 'keywords'> {
  const [all, positional] = [argumentsOf(call), positionalIn(call)];
  return {
    arguments:
      isUnbound(call, all[0]) || positional.some(isSpread)
        ? undefined
        : positional.map((each) => ({ name: pathOf(each)?.at(-1), isAbsent: false })),
    keywords: all.some(({ type }) => type === 'dictionary_splat')
      ? undefined
      : all.flatMap((each) => (each.type === 'keyword_argument' ? (each.get('name')?.text ?? []) : [])),
  };
}

export function callSiteOf(callee: Node): CallSite | undefined {
  const call = callOf(callee);
  if (!call) return undefined;
  const { parent, field } = wrapped(call);
  const isAwaited = parent?.type === 'await';
  const result = isAwaited ? wrapped(parent) : wrapped(call);
  const { reads, isChecked } = readsOf(result);
  const isTested = field === 'condition' || parent?.type === 'not_operator' || parent?.type === 'assert_statement';
  return {
    ...argumentsGiven(call),
    catches: isCaught(call),
    waits: isAwaited || parent?.type === 'argument_list' || parent?.type === 'return_statement',
    misuse: isTested ? 'condition' : parent?.type === 'binary_operator' ? 'operand' : undefined,
    readsUnchecked: reads.length > 0 && !isChecked,
    reads,
  };
}

/** What is read from a result, at once or through the variable that takes it. */
function readsOf(result: Node): { reads: string[]; isChecked: boolean } {
  const memberOf = ({ parent, field }: Node): string[] =>
    field === 'object' || (field === 'value' && parent?.type === 'subscript')
      ? [parent?.get('attribute')?.text ?? '']
      : [];
  const variable = result.parent?.type === 'assignment' ? result.parent.get('left') : undefined;
  if (variable?.type !== 'identifier') return { reads: memberOf(result), isChecked: false };
  const uses = findInScope(result.around(...FUNCTIONS)?.get('body'), 'identifier').filter(
    ({ start, text, field }) => start > result.end && field !== 'attribute' && text === variable.text,
  );
  return { reads: uses.flatMap(memberOf), isChecked: uses[0] !== undefined && memberOf(uses[0]).length === 0 };
}
