// Gathers a declaration's flow while a language reads its syntax.
import { sortBy } from '../collections';
import type { Assignment, Call, Expression, Flow, Parameter, Routine, Span } from '../source/flow';

const EVERYWHERE: Span = { start: 0, end: Infinity };
/** Methods that add to the list on which they are called. */
const ADDS = /^(?:push|append|extend|insert)$/;

export class FlowBuilder {
  private readonly flow: Flow = { calls: [], assignments: [], bases: [] };
  private currentBlock = EVERYWHERE;
  private currentRoutine: Routine | undefined;

  constructor(private readonly lineAt: (position: number) => number) {}

  finish(): Flow {
    return { ...this.flow, assignments: sortBy(this.flow.assignments, ({ at }) => at) };
  }

  extend(base: Expression): void {
    this.flow.bases.push(base);
  }

  call(callee: Expression, { start, end }: Span, given: Expression[], keywords: Call['keywords'] = []): Call {
    const [line, endLine] = [this.lineAt(start), this.lineAt(end)];
    const call: Call = { kind: 'call', callee, arguments: given, keywords, start, end, line, endLine };
    this.flow.calls.push(call);
    if (callee.kind === 'path' && ADDS.test(callee.names.at(-1) ?? ''))
      this.assign({ ...callee, names: callee.names.slice(0, -1) }, { kind: 'list', items: given }, end, 'adds');
    return call;
  }

  /** A decorator that is not called counts as one with no arguments. */
  decorate(routine: Expression, decorator: Expression, span: Span): void {
    const call = decorator.kind === 'call' ? decorator : this.call(decorator, span, []);
    if (routine.kind === 'routine') call.decorates = routine;
  }

  /** Only variables and the fields of `this` are kept track of. */
  assign(target: Expression | string, value: Expression, at: number, how: Assignment['how']): Expression {
    const names = typeof target === 'string' ? [target] : target.kind === 'path' ? target.names : [];
    if (names.length === (names[0] === 'this' ? 2 : 1))
      this.flow.assignments.push({ name: names.join('.'), value, at, block: this.currentBlock, how });
    return value;
  }

  block<Result>({ start, end }: Span, read: () => Result): Result {
    const outer = this.currentBlock;
    this.currentBlock = { start, end };
    const result = read();
    this.currentBlock = outer;
    return result;
  }

  routine({ start, end }: Span, read: () => void): Routine {
    const routine: Routine = { kind: 'routine', start, end, endLine: this.lineAt(end), parameters: [], results: [] };
    const outer = this.currentRoutine;
    this.currentRoutine = routine;
    this.block(routine, read);
    this.currentRoutine = outer;
    return routine;
  }

  /** The next parameter of the routine that is being read. */
  parameter(name: string, type?: Expression, fallback?: Expression): Parameter {
    const routine = this.currentRoutine as Routine;
    const parameter: Parameter = { kind: 'parameter', of: routine, name, type, fallback };
    routine.parameters.push(parameter);
    this.assign(name, parameter, routine.start, 'declares');
    return parameter;
  }

  result(value: Expression): Expression {
    this.currentRoutine?.results.push(value);
    return value;
  }
}

export const text = (content: string): Expression => ({ kind: 'text', text: content });
export const join = (parts: Expression[]): Expression => ({ kind: 'join', parts });
export const either = (options: Expression[]): Expression => ({ kind: 'either', options });
export const list = (items: Expression[]): Expression => ({ kind: 'list', items });
export const path = (names: string[], end: number): Expression => ({ kind: 'path', names, end });

export const member = (of: Expression, name: string, end: number): Expression =>
  of.kind === 'path' ? path([...of.names, name], end) : { kind: 'member', of, name };
