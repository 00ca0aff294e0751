// Makes two spellings of the same code alike, such as those before and after a formatter's run.
import ts from './compiler';
import { decodeEntities } from './entities';

const Kind = ts.SyntaxKind;
const LOGICAL = new Set([Kind.AmpersandAmpersandToken, Kind.BarBarToken, Kind.QuestionQuestionToken]);
const LINKS = new Set([
  ...[Kind.PropertyAccessExpression, Kind.ElementAccessExpression, Kind.CallExpression, Kind.NonNullExpression],
]);
/** The flags that tell `const` from `let`, and `namespace` from `module` and `global`. */
const KEYWORDS = ts.NodeFlags.BlockScoped | ts.NodeFlags.Namespace | ts.NodeFlags.GlobalAugmentation;

/** What a node may say by a field that is no child of it. */
interface Marks {
  operator?: number;
  token?: number;
  keywordToken?: number;
  isTypeOf?: boolean;
  isTypeOnly?: boolean;
  isExportEquals?: boolean;
}

/** Without parentheses, nor the `|` that may lead a lone type. */
export function bare(node: ts.Node): ts.Node {
  if (ts.isParenthesizedExpression(node)) return bare(node.expression);
  if (ts.isParenthesizedTypeNode(node)) return bare(node.type);
  const types = ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node) ? node.types : undefined;
  return types?.length === 1 ? bare(types[0] as ts.Node) : node;
}

/** Writes syntax as a text that is equal only for the same code. The name of its declaration is left out. */
export class Speller {
  constructor(private readonly ownName: string) {}

  /** A statement, without the `export` before it. */
  unexported(node: ts.Node): string {
    const isExport = ({ kind, parent }: ts.Node): boolean =>
      parent === node && (kind === Kind.ExportKeyword || kind === Kind.DefaultKeyword);
    const { modifiers } = node as ts.HasModifiers;
    return modifiers?.some(isExport) ? this.plain(node, (each) => (isExport(each) ? '' : undefined)) : this.write(node);
  }

  /** The statement that would hold an expression. */
  statement(kind: ts.SyntaxKind, expression: ts.Node): string {
    return `(${kind} 0${this.write(expression)})`;
  }

  list(nodes: readonly (ts.Node | undefined)[] = []): string {
    return `[${nodes.map((node) => this.write(node)).join('')}]`;
  }

  write(written: ts.Node | undefined): string {
    if (!written) return '_';
    const node = bare(written);
    if (ts.isIdentifier(node)) return this.name(node.text);
    if (node.kind === Kind.EmptyStatement || node.kind === Kind.SemicolonClassElement) return '';
    if (node.kind <= Kind.PrivateIdentifier || ts.isTemplateLiteralToken(node)) return token(node);
    if (ts.isPropertyAssignment(node)) return `(:${this.key(node.name)}${this.write(node.initializer)})`;
    if (ts.isShorthandPropertyAssignment(node)) {
      const [name, fallback] = [this.write(node.name), node.objectAssignmentInitializer];
      return `(:${name}${fallback ? `(${Kind.EqualsToken}:${name}${this.write(fallback)})` : name})`;
    }
    if (ts.isMethodDeclaration(node) && ts.isObjectLiteralExpression(node.parent))
      return `(:${this.key(node.name)}${this.plain(node, (each) => (each === node.name ? '' : undefined), Kind.FunctionExpression)})`;
    if (ts.isAccessor(node) && ts.isObjectLiteralExpression(node.parent)) return `(:${this.plain(node)})`;
    if (ts.isBindingElement(node)) {
      const key = ts.isObjectBindingPattern(node.parent) ? this.key(node.propertyName ?? node.name) : '';
      return `(${key}${this.list([node.dotDotDotToken, node.name, node.initializer])})`;
    }
    if (ts.isBinaryExpression(node)) return `(${node.operatorToken.kind}:${this.operands(node)})`;
    if (ts.isForStatement(node))
      return `(for${this.list([node.initializer, node.condition, node.incrementor])}${this.body(node.statement)})`;
    if (ts.isTypeParameterDeclaration(node))
      return `(<${this.list(node.modifiers)}${this.list([node.name, node.constraint, node.default])})`;
    if (ts.isJsxElement(node)) return this.element(node.openingElement, node.children);
    if (ts.isJsxSelfClosingElement(node)) return this.element(node, []);
    if (ts.isJsxFragment(node)) return `(<>${this.children(node.children)})`;
    return this.plain(node);
  }

  private plain(node: ts.Node, instead?: (child: ts.Node) => string | undefined, kind = node.kind): string {
    const { operator, token, keywordToken, isTypeOf, isTypeOnly, isExportEquals } = node as Marks;
    const mark = operator ?? token ?? keywordToken ?? isTypeOf ?? isTypeOnly ?? isExportEquals;
    let text = `(${kind} ${Number(mark ?? node.flags & KEYWORDS)}`;
    ts.forEachChild(node, (child) => {
      text += instead?.(child) ?? this.child(child, node);
    });
    return `${text})`;
  }

  private child(child: ts.Node, parent: ts.Node): string {
    if (child === (parent as ts.NamedDeclaration).name) return this.key(child);
    if (ts.isArrowFunction(parent) && child === parent.body && !ts.isBlock(child))
      return `{${this.statement(Kind.ReturnStatement, child)}}`;
    const { body, statement, thenStatement, elseStatement } = parent as Partial<
      Record<'body' | 'statement' | 'thenStatement' | 'elseStatement', ts.Node>
    >;
    if (child === body || child === statement || child === thenStatement || child === elseStatement)
      return this.body(child);
    // In `(a?.b).c` the parentheses end the chain.
    const endsChain =
      ts.isParenthesizedExpression(child) &&
      LINKS.has(parent.kind) &&
      child === (parent as ts.CallExpression).expression &&
      isChain(bare(child));
    return endsChain ? `(${this.write(child)})` : this.write(child);
  }

  /** Braces around one statement make no difference. */
  private body(node: ts.Node): string {
    const only = ts.isBlock(node) && node.statements.length === 1 ? node.statements[0] : undefined;
    return only ? this.body(only) : `{${this.write(node)}}`;
  }

  /** `a && (b && c)` is `a && b && c`. */
  private operands({ left, operatorToken: { kind }, right }: ts.BinaryExpression): string {
    const operand = (node: ts.Node): string =>
      LOGICAL.has(kind) && ts.isBinaryExpression(node) && node.operatorToken.kind === kind
        ? this.operands(node)
        : this.write(node);
    return operand(bare(left)) + operand(bare(right));
  }

  /** `'a': 1` is `a: 1`. */
  private key(node: ts.Node): string {
    const isQuoted = (ts.isStringLiteral(node) || ts.isNumericLiteral(node)) && !ts.isModuleDeclaration(node.parent);
    return isQuoted ? this.name(node.text) : this.write(node);
  }

  private name(text: string): string {
    return text === this.ownName ? '@' : `@${JSON.stringify(text)}`;
  }

  private element(opening: ts.JsxOpeningLikeElement, children: readonly ts.JsxChild[]): string {
    const spelt = (name: ts.Node): string => JSON.stringify(name.getText().replaceAll(/\s/g, ''));
    const attributes = opening.attributes.properties.map((each) => {
      if (!ts.isJsxAttribute(each)) return this.write(each);
      const { name, initializer: value } = each;
      if (value && ts.isStringLiteral(value)) return `(${spelt(name)}${JSON.stringify(decodeEntities(value.text))})`;
      return `(${spelt(name)}${this.write(value && ts.isJsxExpression(value) ? value.expression : value)})`;
    });
    return `(<${spelt(opening.tagName)}${this.list(opening.typeArguments)}${attributes.join('')}>${this.children(children)})`;
  }

  /** Text as JSX renders it, so that rewrapped lines and `{' '}` make no difference. */
  private children(children: readonly ts.JsxChild[]): string {
    let [written, text] = ['', ''];
    for (const child of children) {
      const inner =
        ts.isJsxExpression(child) && !child.dotDotDotToken ? child.expression && bare(child.expression) : child;
      if (!inner) continue;
      if (ts.isStringLiteral(inner)) text += inner.text;
      else if (ts.isJsxText(inner))
        text += decodeEntities(inner.text)
          .replace(/^\s*\n\s*|\s*\n\s*$/g, '')
          .replaceAll(/\s+/g, ' ');
      else [written, text] = [written + JSON.stringify(text) + this.write(child), ''];
    }
    return written + JSON.stringify(text);
  }
}

function isChain(node: ts.Node): boolean {
  const { questionDotToken, expression } = node as ts.CallExpression;
  return LINKS.has(node.kind) && (questionDotToken !== undefined || isChain(expression));
}

/** A tag such as `String.raw` reads a template as it is written, so that there `\.` is not `.`. */
function isTagged(node: ts.Node): boolean {
  if (!ts.isTemplateLiteralToken(node)) return false;
  const { parent } = node;
  const template = ts.isNoSubstitutionTemplateLiteral(node) ? node : ts.isTemplateSpan(parent) ? parent.parent : parent;
  return ts.isTaggedTemplateExpression(template.parent) && template.parent.template === template;
}

/** A literal by its value, and any other token by its kind. */
function token(node: ts.Node): string {
  const { kind, text } = node as ts.LiteralLikeNode;
  if (isTagged(node)) return `(${kind}${JSON.stringify(node.getText().replaceAll('\r\n', '\n'))})`;
  if (ts.isStringLiteralLike(node)) return JSON.stringify(text);
  if (kind === Kind.BigIntLiteral) return `(${BigInt(text.slice(0, -1))}n)`;
  const value =
    kind === Kind.RegularExpressionLiteral ? text.replace(/\w*$/, (flags) => [...flags].sort().join('')) : text;
  return `(${kind}${JSON.stringify(value ?? '')})`;
}
