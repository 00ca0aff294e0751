import type { Logic } from '../../../source/parsed-file';
import ts from './compiler';
import type { Declared } from './declarations';
import { descend, isWrapper } from './syntax';

const Kind = ts.SyntaxKind;
const DECISIONS = new Set([
  ...[Kind.IfStatement, Kind.ConditionalExpression, Kind.CaseClause, Kind.CatchClause, Kind.ForStatement],
  ...[Kind.ForInStatement, Kind.ForOfStatement, Kind.WhileStatement, Kind.DoStatement],
  ...[Kind.AmpersandAmpersandToken, Kind.BarBarToken, Kind.QuestionQuestionToken],
]);
const ARITHMETIC = new Set([
  ...[Kind.AsteriskToken, Kind.SlashToken, Kind.MinusToken, Kind.PercentToken, Kind.AsteriskAsteriskToken],
  ...[Kind.PlusEqualsToken, Kind.MinusEqualsToken, Kind.AsteriskEqualsToken, Kind.SlashEqualsToken],
]);
/** Syntax that differs between two spellings of the same logic. */
const SILENT = new Set([
  ...[Kind.Block, Kind.VariableStatement, Kind.VariableDeclarationList, Kind.ExpressionStatement, Kind.JsxText],
  ...[
    Kind.EqualsGreaterThanToken,
    Kind.ExportKeyword,
    Kind.DefaultKeyword,
    Kind.ArrowFunction,
    Kind.FunctionExpression,
  ],
]);

/** One more than the number of decisions. */
export function complexityOf({ nodes }: Declared): number {
  let decisions = 0;
  for (const node of nodes) descend(node, ({ kind }) => (decisions += Number(DECISIONS.has(kind))));
  return decisions + 1;
}

export function logicOf({ nodes }: Declared): Logic {
  const tokens: string[] = [];
  const landmarks = new Set<string>();
  let steps = 0;
  for (const root of nodes)
    descend(root, (node) => {
      if (ts.isTypeNode(node) || ts.isTypeParameterDeclaration(node) || ts.isDecorator(node)) return false;
      if (node === root || SILENT.has(node.kind) || isWrapper(node)) return true;
      // A `switch` over many cases is a table, and fallbacks with `??` are plumbing.
      steps += Number(
        ARITHMETIC.has(node.kind) ||
          (DECISIONS.has(node.kind) && node.kind !== Kind.CaseClause && node.kind !== Kind.QuestionQuestionToken),
      );
      const isProperty =
        ts.isIdentifier(node) && ts.isPropertyAccessExpression(node.parent) && node.parent.name === node;
      if (!isProperty && !ts.isLiteralExpression(node)) return tokens.push(String(node.kind));
      tokens.push(`'${node.text}`);
      if (/^[\w$]{3,}$/.test(node.text)) landmarks.add(node.text);
      return true;
    });
  return { tokens, landmarks: [...landmarks], steps };
}
