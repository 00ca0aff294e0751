// The templates that decorators give to classes, and the members that their expressions take.
import { append } from '../../../../collections';
import type { Templates } from '../../conventions/hooks/embedding';
import ts from '../compiler';
import type { TypeScriptFile } from '../parse';
import { namePath, propertyName, unwrap } from '../syntax';

export interface ClassTemplate {
  symbol: string;
  container: ts.ClassLikeDeclaration;
  /** The option's value: the template itself, or the path of its file. */
  value: ts.StringLiteralLike | ts.TemplateExpression;
  isInline: boolean;
}

export interface Step {
  name: string;
  called: boolean;
}

export interface TemplateAccess extends Step {
  /** The steps from the instance to the receiver; `undefined` if the receiver is something else. */
  via: Step[] | undefined;
  /** The last name in the receiver. */
  receiver: string | undefined;
  position: number;
}

export function classTemplatesIn(file: TypeScriptFile, { options, ...tool }: Templates): ClassTemplate[] {
  const isOfTool = ({ expression }: ts.CallExpression): boolean => {
    const target = file.targetOf(namePath(expression) ?? []);
    return target?.import?.specifier === tool.package && target.path.join('.') === tool.decorator;
  };
  return [...file.declared.values()].flatMap(({ name: symbol, container }) => {
    if (!container || !ts.isClassLike(container)) return [];
    const calls = (ts.getDecorators(container) ?? []).map(({ expression }) => expression).filter(ts.isCallExpression);
    const settings = calls.find(isOfTool)?.arguments.find(ts.isObjectLiteralExpression);
    return (settings?.properties.filter(ts.isPropertyAssignment) ?? []).flatMap(({ name, initializer }) => {
      const option = propertyName(name);
      const value = option === options.inline || option === options.path ? literalOf(file, initializer) : undefined;
      return value ? { symbol, container, value, isInline: option === options.inline } : [];
    });
  });
}

function literalOf({ declared }: TypeScriptFile, written: ts.Expression): ClassTemplate['value'] | undefined {
  const constant = ts.isIdentifier(written)
    ? declared.get(written.text)?.nodes.find(ts.isVariableDeclaration)
    : undefined;
  const value = unwrap(constant?.initializer ?? written);
  return ts.isStringLiteralLike(value) || ts.isTemplateExpression(value) ? value : undefined;
}

const TOKEN = /"[^"]*"|'[^']*'|[A-Za-z_$][\w$]*|\d[\w.]*|\?\.|\|\||\S/g;
const CLOSERS = new Set([')', ']', '}']);

/** By the name of the member. */
export function accessesIn(template: string, tool: Templates): Map<string, TemplateAccess[]> {
  const accesses = new Map<string, TemplateAccess[]>();
  const locals = new Set(tool.localsIn(template));
  for (const { start, end } of tool.expressionsIn(template)) {
    const tokens = [...template.slice(start, end).matchAll(TOKEN)];
    /** The chain that ends at the last token, and for each open bracket the one that ends before it. */
    let chain: { via: Step[] | undefined; receiver?: string } = { via: undefined };
    const open: (typeof chain)[] = [];
    for (const [at, { index, 0: token }] of tokens.entries()) {
      const [before, after] = [tokens[at - 1]?.[0], tokens[at + 1]?.[0]];
      if (token === '.' || token === '?.' || (token === '!' && after === '.')) continue;
      if ('([{'.includes(token)) open.push(token === '(' ? chain : { via: undefined });
      if (!/^[A-Za-z_$]/.test(token)) {
        chain = (CLOSERS.has(token) ? open.pop() : undefined) ?? { via: undefined };
        continue;
      }
      const isTaken = before === '.' || before === '?.';
      // A pipe, the key of an object, or a key of a directive's own syntax.
      const isLabel = before === '|' || (after === ':' && (before === '{' || before === ',' || before === ';'));
      if (!isTaken && (isLabel || token === 'this' || locals.has(token))) {
        chain = { via: token === 'this' ? [] : undefined, receiver: token };
        continue;
      }
      const step = { name: token, called: after === '(' };
      const { via, receiver } = isTaken ? chain : { via: [], receiver: 'this' };
      append(accesses, token, { ...step, via, receiver, position: start + index });
      chain = { via: via && [...via, step], receiver: token };
    }
  }
  return accesses;
}
