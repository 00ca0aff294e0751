import { type Call, type Expression, namesIn } from '../../source/flow';
import type { Evaluator } from './evaluator';
import { entriesIn, membersOf } from './members';
import { textsOf } from './texts';
import { type Context, type Given, type Value, ofKind } from './values';

/** A call in one run, with the questions that conventions ask of it. */
export class Site implements Given {
  /** The last name of what it calls. */
  readonly name: string;

  constructor(
    readonly evaluator: Evaluator,
    readonly call: Call,
    readonly context: Context,
  ) {
    this.name = namesIn(call.callee).at(-1) ?? '';
  }

  valuesOf(expression: Expression | undefined): Value[] {
    return this.evaluator.valuesOf(expression, this.context);
  }

  callees(): Value[] {
    return this.valuesOf(this.call.callee);
  }

  receivers(): Value[] {
    return this.evaluator.ownersOf(this.call.callee, this.context);
  }

  /** An argument, by its place or else by a keyword. */
  argument(index: number, ...keywords: string[]): Expression | undefined {
    return this.call.arguments[index] ?? this.call.keywords.find(([key = '']) => keywords.includes(key))?.[1];
  }

  at(index: number, ...keywords: string[]): Value[] {
    return this.valuesOf(this.argument(index, ...keywords));
  }

  textsAt(index: number, ...keywords: string[]): string[] {
    return textsOf(this.evaluator, this.at(index, ...keywords));
  }

  /** What it is given under one of these names, as a keyword or in a record. */
  option(...names: string[]): Value[] {
    const { evaluator, call, context } = this;
    const records = call.arguments.flatMap((each) => {
      const values = each.kind === 'routine' || each.kind === 'call' ? [] : this.valuesOf(each);
      return ofKind(values, 'literal').map((literal) => ({
        ...literal,
        fields: { ...literal.fields, type: undefined },
      }));
    });
    return names.flatMap((name) => [
      ...entriesIn(evaluator, call.keywords, context, name),
      ...membersOf(evaluator, records, name),
    ]);
  }

  optionTexts(...names: string[]): string[] {
    return textsOf(this.evaluator, this.option(...names));
  }
}
