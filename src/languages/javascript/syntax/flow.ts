// It reads the compiler's tree, since a search for routes and their clients goes through whole applications.
import { type Expression, type Fields, type Flow, NOTHING, UNKNOWN, namesIn } from '../../../source/flow';
import { FlowBuilder, either, join, list, member, path, text } from '../../flows';
import ts from './compiler';
import type { Declared } from './declarations';
import type { OutlineBuilder } from './outline';
import { accessedName, isAssignment, isWrapper, pickedName, propertyName } from './syntax';

const Kind = ts.SyntaxKind;

export function flowOf({ name, member: place, kind, nodes }: Declared, { lineAt }: OutlineBuilder): Flow {
  const flow = new FlowBuilder(lineAt);
  const spanOf = ({ pos, end }: ts.TextRange) => ({ start: pos, end });
  const readAll = (all: readonly ts.Node[] = []): Expression[] => all.map(read);

  function read(node: ts.Node): Expression {
    if (ts.isIdentifier(node)) return node.text === 'undefined' ? NOTHING : path([node.text], node.end);
    if (ts.isStringLiteralLike(node) || ts.isNumericLiteral(node)) return text(node.text);
    if (node.kind === Kind.ThisKeyword) return path(['this'], node.end);
    if (node.kind === Kind.SuperKeyword) return path(['super'], node.end);
    if (node.kind === Kind.NullKeyword) return NOTHING;
    if (ts.isTypeReferenceNode(node)) return path(node.typeName.getText().split('.'), node.typeName.end);
    if (isWrapper(node) || ts.isAwaitExpression(node) || ts.isSpreadElement(node)) return read(node.expression);
    if (ts.isExpressionWithTypeArguments(node) || ts.isExportAssignment(node)) return read(node.expression);
    if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
      const [of, key] = [read(node.expression), accessedName(node)];
      return key === undefined ? UNKNOWN : member(of, key, node.end);
    }
    if (ts.isCallOrNewExpression(node)) return readCall(node);
    if (ts.isTemplateExpression(node))
      return join([
        text(node.head.text),
        ...node.templateSpans.flatMap(({ expression, literal }) => [read(expression), text(literal.text)]),
      ]);
    if (ts.isBinaryExpression(node)) return readOperation(node);
    if (ts.isConditionalExpression(node))
      return either(readAll([node.condition, node.whenTrue, node.whenFalse]).slice(1));
    if (ts.isArrayLiteralExpression(node)) return list(readAll(node.elements));
    if (ts.isObjectLiteralExpression(node)) return { kind: 'fields', entries: node.properties.flatMap(readEntry) };
    if (ts.isShorthandPropertyAssignment(node)) return read(node.name);
    if (ts.isPropertyAssignment(node) || ts.isPropertyDeclaration(node))
      return node.initializer ? read(node.initializer) : NOTHING;
    if (ts.isVariableDeclaration(node)) return readVariable(node);
    if (ts.isFunctionLike(node) && 'body' in node && node.body) return readFunction(node, node.body);
    if (ts.isReturnStatement(node)) return flow.result(node.expression ? read(node.expression) : NOTHING);
    const readParts = (): void => ts.forEachChild(node, (child) => void read(child));
    if (ts.isBlock(node) || ts.isIfStatement(node) || ts.isCaseClause(node)) flow.block(spanOf(node), readParts);
    else if (!ts.isTypeNode(node)) readParts();
    return UNKNOWN;
  }

  function readCall(node: ts.CallExpression | ts.NewExpression): Expression {
    const [callee, given] = [read(node.expression), readAll(node.arguments)];
    const [first, ...rest] = given;
    const written = namesIn(callee).join('.');
    if ((written === 'require' || node.expression.kind === Kind.ImportKeyword) && first?.kind === 'text')
      return { kind: 'import', specifier: first.text };
    // As in a loop, the parameter stands for all that it runs through.
    if (written.endsWith('.forEach') && first?.kind === 'routine' && first.parameters[0])
      first.parameters[0].fallback = callee;
    if (written === 'Object.assign' && first) flow.assign(first, either(rest), node.end, 'sets');
    return flow.call(callee, { start: node.expression.end, end: node.end }, given);
  }

  function readOperation({ left, operatorToken: { kind: operator }, right, end }: ts.BinaryExpression): Expression {
    const [first, second] = [read(left), read(right)];
    if (operator === Kind.EqualsToken) return flow.assign(first, second, end, 'sets');
    if (operator === Kind.PlusEqualsToken) return flow.assign(first, second, end, 'adds');
    if (operator === Kind.PlusToken) return join([first, second]);
    if (operator === Kind.BarBarToken || operator === Kind.QuestionQuestionToken) return either([first, second]);
    return operator === Kind.AmpersandAmpersandToken ? second : UNKNOWN;
  }

  function readEntry(entry: ts.ObjectLiteralElementLike): Fields['entries'] {
    if (ts.isSpreadAssignment(entry)) return [[undefined, read(entry.expression)]];
    return [[propertyName(entry.name) ?? '', read(entry)]];
  }

  /** The variable of a loop stands for all that it runs through. */
  function readVariable({ name: pattern, initializer, parent, end }: ts.VariableDeclaration): Expression {
    const source = ts.isForOfStatement(parent.parent) ? parent.parent.expression : initializer;
    const value = source ? read(source) : NOTHING;
    bind(pattern, value, end);
    return value;
  }

  function bind(pattern: ts.BindingName, value: Expression, at: number): void {
    if (ts.isIdentifier(pattern)) flow.assign(pattern.text, value, at, 'declares');
    else
      for (const element of pattern.elements) {
        if (ts.isOmittedExpression(element)) continue;
        const key = ts.isObjectBindingPattern(pattern) ? pickedName(element) : '';
        bind(element.name, key === undefined ? value : { kind: 'member', of: value, name: key }, at);
      }
  }

  function readFunction(node: ts.SignatureDeclaration, body: ts.Node): Expression {
    const routine = flow.routine(spanOf(node), () => {
      for (const each of node.parameters) {
        const own = ts.isIdentifier(each.name) ? each.name.text : '';
        const parameter = flow.parameter(own, each.type && read(each.type), each.initializer && read(each.initializer));
        if (own === '') bind(each.name, parameter, node.pos);
        if (ts.isParameterPropertyDeclaration(each, node))
          flow.assign(path(['this', own], 0), parameter, each.end, 'sets');
      }
      if (ts.isBlock(body)) readAll(body.statements);
      else flow.result(read(body));
    });
    for (const each of (ts.canHaveDecorators(node) && ts.getDecorators(node)) || [])
      flow.decorate(routine, read(each.expression), spanOf(each));
    if (ts.isFunctionDeclaration(node) && node.name) flow.assign(node.name.text, routine, node.pos, 'declares');
    return routine;
  }

  for (const node of nodes) {
    const isExport = kind !== 'module' && ts.isExpressionStatement(node) && isAssignment(node.expression);
    const value = read(isExport ? node.expression : node);
    if (ts.isExpressionWithTypeArguments(node)) flow.extend(value);
    else if (kind !== 'module') flow.assign(place?.name ?? name, value, node.end, 'sets');
  }
  return flow.finish();
}
