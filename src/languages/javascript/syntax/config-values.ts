// What a config plainly says. It is read as syntax and never run, so all that it computes is unknown.
import { type Table, type Value, isTable, listOf } from '../conventions/aliasing/values';
import ts from './compiler';
import { isAssignment, isFunctionValue, namePath, propertyName, unwrap, withinStack } from './syntax';

export { type Table, type Value, isTable, listOf };

/** Reads an expression in the plain reader's stead, and may hand it on to that. */
export type Guess = (node: ts.Expression, readPlainly: (node: ts.Expression) => Value) => Value;

const OWN_FOLDER = new Set(['__dirname', 'import.meta.dirname']);
const KEEPS_ARGUMENT = /^define(?:Config|Project|Workspace)$/;

/** The value that a config exports, or that a JSON file holds. A path in it is relative to the config's folder. */
export function readConfig(path: string, text: string): Value {
  return withinStack(() => {
    const source = parseConfig(path, text);
    return valueReader(source)(exportOf(source));
  });
}

export function parseConfig(path: string, text: string): ts.SourceFile {
  const isData = /^\s*(?:\/\/.*\n\s*)*[[{]/.test(text);
  const name = isData ? 'config.ts' : path;
  return ts.createSourceFile(name, isData ? `export default ${text}` : text, ts.ScriptTarget.Latest, true);
}

export const exportOf = (source: ts.SourceFile): ts.Expression | undefined =>
  source.statements.map(exportedBy).findLast((value) => value !== undefined);

function exportedBy(statement: ts.Statement): ts.Expression | undefined {
  if (ts.isExportAssignment(statement)) return statement.expression;
  const expression = ts.isExpressionStatement(statement) ? statement.expression : statement;
  return isAssignment(expression) && namePath(expression.left)?.join('.') === 'module.exports'
    ? expression.right
    : undefined;
}

/** A constant that code reaches into, as in `config.roots.push(…)`, may no longer be what was written. */
function plainConstants(source: ts.SourceFile): Map<string, ts.Expression | undefined> {
  const opened = new Set(source.text.match(/(?<![\w$./])[\w$]+(?=\.\w|\[)/g));
  const declarations = source.statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => (declarationList.flags & ts.NodeFlags.Const ? declarationList.declarations : []));
  return new Map(
    declarations.flatMap(({ name, initializer }) =>
      ts.isIdentifier(name) && !opened.has(name.text) ? [[name.text, initializer]] : [],
    ),
  );
}

/** One with flags is left unknown. */
const patternOf = (literal: string): Value =>
  literal.endsWith('/') ? { kind: 'pattern', source: literal.slice(1, -1) } : undefined;

export function valueReader(source: ts.SourceFile, guess?: Guess): (expression: ts.Expression | undefined) => Value {
  const constants = plainConstants(source);
  const named = new Map<string, Value>();

  function read(expression: ts.Expression | undefined): Value {
    const node = expression && unwrap(expression);
    return node && (guess ? guess(node, readPlainly) : readPlainly(node));
  }

  function readPlainly(node: ts.Expression): Value {
    if (ts.isStringLiteralLike(node)) return node.text;
    if (node.kind === ts.SyntaxKind.RegularExpressionLiteral) return patternOf(node.getText(source));
    if (ts.isArrayLiteralExpression(node))
      return node.elements.flatMap((each) => (ts.isSpreadElement(each) ? listOf(read(each.expression)) : [read(each)]));
    if (ts.isObjectLiteralExpression(node)) return readTable(node);
    if (ts.isCallExpression(node)) return readCall(node);
    if (isFunctionValue(node)) return ts.isBlock(node.body) ? undefined : read(node.body);
    if (OWN_FOLDER.has(node.getText(source))) return '.';
    return ts.isIdentifier(node) ? readConstant(node.text) : undefined;
  }

  function readConstant(name: string): Value {
    if (!named.has(name)) {
      // Unknown while it is being read, which ends a loop of names.
      named.set(name, undefined);
      const value = read(constants.get(name));
      named.set(name, isTable(value) ? { kind: 'table', fields: value.fields } : value);
    }
    return named.get(name);
  }

  function readTable(node: ts.ObjectLiteralExpression): Table {
    const fields = new Map<string, Value>();
    for (const property of node.properties) {
      if (ts.isSpreadAssignment(property)) {
        const spread = read(property.expression);
        // What is spread may replace any key, unless a guess will do.
        for (const key of isTable(spread) ? spread.fields.keys() : guess ? [] : fields.keys())
          fields.set(key, isTable(spread) ? spread.fields.get(key) : undefined);
      } else if (ts.isShorthandPropertyAssignment(property)) fields.set(property.name.text, read(property.name));
      else if (ts.isPropertyAssignment(property))
        fields.set(propertyName(property.name) ?? '', read(property.initializer));
    }
    return { kind: 'table', fields, text: node.getText(source) };
  }

  function readCall(call: ts.CallExpression): Value {
    const callee = namePath(call.expression)?.at(-1) ?? '';
    const values = call.arguments.map(read);
    if (KEEPS_ARGUMENT.test(callee)) return values.length === 1 ? values[0] : undefined;
    const isPath = (callee === 'join' || callee === 'resolve') && values.length > 0;
    return isPath && values.every((value) => typeof value === 'string') ? values.join('/') : undefined;
  }

  return read;
}
