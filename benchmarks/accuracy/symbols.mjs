// The functions and methods of a checkout, read with the compiler alone so that no fault of ours can hide in the truth.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { git } from '../checkout.mjs';

const CODE = /\.[cm]?[jt]sx?$/;
const TEST =
  /(^|\/)(tests?|e2e|[\w.]+-tests|__\w+__|fixtures)\/|[.-](test|spec)[.-]|(^|\/)(setupTests|test-?(utils|helpers))[./]/i;
const PRODUCT = /^(src|lib|packages|[\w-]*app)\//;
const NOT_PRODUCT = /\.d\.ts$|\.(config|gen)\.|(^|\/)(scripts|examples?|vendor|dist)\//;

export const trackedFiles = (dir) => git(dir, ['ls-files', '-z']).split('\0');
export const codeFiles = (dir) => trackedFiles(dir).filter((file) => CODE.test(file));
export const isTestCode = (file) => TEST.test(file);
export const idOf = ({ file, symbol }) => `${file}#${symbol}`;

const parse = (dir, file) =>
  ts.createSourceFile(file, readFileSync(join(dir, file), 'utf8'), ts.ScriptTarget.Latest, true);

/** Each function and method with a body in product source. `at` is where its name starts, `body` its span. */
export function listCallables(dir) {
  return codeFiles(dir)
    .filter((file) => PRODUCT.test(file) && !NOT_PRODUCT.test(file) && !isTestCode(file))
    .flatMap((file) =>
      symbolsIn(parse(dir, file)).flatMap(({ symbol, name, value }) => {
        const isCallable = ts.isFunctionLike(value) && !ts.isAccessor(value) && value.body && name;
        if (!isCallable || ts.isComputedPropertyName(name)) return [];
        const body = { start: value.body.getStart(), end: value.body.end, isBlock: ts.isBlock(value.body) };
        return { file, symbol, kind: symbol.includes('.') ? 'method' : 'function', at: name.getStart(), body };
      }),
    );
}

/** Starts each callable's body with a statement. Returns a function that puts the files back. */
export function prepend(dir, callables, statementOf) {
  const originals = new Map(callables.map(({ file }) => [file, readFileSync(join(dir, file), 'utf8')]));
  const edited = new Map(originals);
  for (const callable of callables.toSorted((a, b) => b.body.start - a.body.start)) {
    const { start, end, isBlock } = callable.body;
    const text = edited.get(callable.file);
    const rest = isBlock ? text.slice(start + 1, end) : `return ${text.slice(start, end)} }`;
    edited.set(callable.file, `${text.slice(0, start)}{ ${statementOf(callable)}; ${rest}${text.slice(end)}`);
  }
  const write = (texts) => texts.forEach((text, file) => writeFileSync(join(dir, file), text));
  write(edited);
  return () => write(originals);
}

/** The name that a report gives to the symbol around a position. */
export function symbolAround(source, position) {
  return symbolsIn(source).findLast(({ node }) => node.pos <= position && position < node.end)?.symbol ?? '<module>';
}

/** Top-level declarations, each followed by its members. */
function symbolsIn(source) {
  return source.statements
    .flatMap(declaredBy)
    .flatMap((holder) => [
      holder,
      ...membersOf(holder.value).map((member) => ({ ...member, symbol: `${holder.symbol}.${member.symbol}` })),
    ]);
}

function declaredBy(node) {
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(named);
  if (ts.isExportAssignment(node)) return [{ symbol: 'default', node, value: unwrap(node.expression) }];
  if (ts.isExpressionStatement(node)) return assignedBy(node);
  if (!node.name && (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)))
    return [{ symbol: 'default', node, value: node }];
  return named(node);
}

function named(node) {
  const { name } = node;
  if (ts.isConstructorDeclaration(node)) return [{ symbol: 'constructor', node, value: node }];
  if (!name) return [];
  if (ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name))
    return name.elements.flatMap(named).map((element) => ({ ...element, node }));
  return [{ symbol: name.text ?? name.getText(), node, name, value: unwrap(node.initializer ?? node) }];
}

/** `exports.total = function …`, `res.send = function …` and `Cart.prototype.add = function …`. */
function assignedBy(node) {
  let [target, value] = [undefined, node.expression];
  while (ts.isBinaryExpression(value) && value.operatorToken.kind === ts.SyntaxKind.EqualsToken)
    [target, value] = [target ?? value.left, value.right];
  if (!target || !ts.isPropertyAccessExpression(target) || !ts.isFunctionLike(value)) return [];
  const symbol = target.getText().replace(/^(module\.)?exports\.|\.prototype(?=\.)/, '');
  return [{ symbol, node, name: target.name, value }];
}

function membersOf(value) {
  if (ts.isClassLike(value)) return value.members.flatMap(named);
  if (ts.isObjectLiteralExpression(value)) return value.properties.flatMap(named);
  const isNamespace = ts.isModuleDeclaration(value) && value.body && ts.isModuleBlock(value.body);
  return isNamespace ? value.body.statements.flatMap(declaredBy) : [];
}

function unwrap(node) {
  const isWrapper = ts.isParenthesizedExpression(node) || ts.isAsExpression(node) || ts.isSatisfiesExpression(node);
  return isWrapper ? unwrap(node.expression) : node;
}
