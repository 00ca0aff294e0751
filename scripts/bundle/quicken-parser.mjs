// The compiler's parser makes some fifty calls for a lone name. V8 would inline them, but a run ends before it does.
import ts from 'typescript';
import { edit, functionNamed } from './edit.mjs';
import { SCANNER_EDIT, SCANNER_TABLES } from './quicken-scanner.mjs';

const { SyntaxKind: Kind } = ts;
/** Of the flags that a node takes from its children, the parser reads this one, and only emitters read the rest. */
const MAY_AWAIT = ts.TransformFlags.ContainsPossibleTopLevelAwait;

const isToken = (...kinds) => `(${kinds.map((kind) => `currentToken === ${kind}`).join(' || ')})`;
const isFollowedBy = (characters) => `${JSON.stringify(characters)}.includes(sourceText[scanner2.getTokenEnd()])`;
const startOf = (name) => new RegExp(String.raw`\n {2}function ${name}\(.*\) \{`);
const atStartOf = (name, code) => [startOf(name), (start) => start + code];

const PLAIN_TYPES = [Kind.Identifier, Kind.StringKeyword, Kind.NumberKeyword, Kind.BooleanKeyword, Kind.AnyKeyword];

/** Inside the parser, where the scanner is `scanner2`. */
const PARSER_EDITS = [
  [/(?<![\w.]|function )token\(\)/g, () => 'currentToken'],
  [/(?<!function )getNodePos\(\)/g, () => 'scanner2.getTokenFullStart()'],
  [/\n *Debug\.assert\(.*\);(?=\n)/g, () => ''],
  // Nodes are taken from an earlier tree only to spare work on the rare second pass for `await`.
  [/(?<!function )currentNode\(parsingContext2\)/g, () => 'undefined'],
  [/(?<!function )parseListElement\(kind, parseElement\)/g, () => 'parseElement()'],
  [/countNode\(new /g, () => '(new '],
  [/isKeyword\(currentToken\)/g, () => `(currentToken >= ${Kind.FirstKeyword} && currentToken <= ${Kind.LastKeyword})`],
  [/parseDiagnostics\.length = (\w+);/g, (write, length) => `if (parseDiagnostics.length !== ${length}) ${write}`],
  [
    /tryParse\(parseTypeArgumentsInExpression\)/g,
    (attempt) => `(${isToken(Kind.LessThanToken, Kind.LessThanLessThanToken)} ? ${attempt} : undefined)`,
  ],
  atStartOf(
    'parseAssignmentExpressionOrHigher',
    `if (${isToken(Kind.Identifier, Kind.StringLiteral, Kind.NumericLiteral)} && ${isFollowedBy(',;)]}')})
      return parsePrimaryExpression();`,
  ),
  [
    /(?=\n *if \(isStartOfFunctionTypeOrConstructorType\(\)\) \{\s*return parseFunctionOrConstructorType)/,
    () =>
      `if (${isToken(...PLAIN_TYPES)} && ${isFollowedBy(',;)]>')}) return allowConditionalTypesAnd(parseNonArrayType);`,
  ],
  atStartOf(
    'parseModifiers',
    `if (currentToken !== ${Kind.AtToken} && (currentToken < ${Kind.FirstKeyword} || currentToken > ${Kind.LastKeyword})) return;`,
  ),
];

const EDITS = [
  SCANNER_EDIT,
  [/\nvar Parser;[^]*?\n\}\)\(Parser \|\|/, (parser) => edit(parser, PARSER_EDITS)],
  [/\n *Debug\.(?:attachNodeArrayDebugInfo\(\w+|assert\(.*"Invalid token.*")\);/g, () => ''],
  ...Object.entries({
    propagateChildFlags: `(child) { return child ? child.transformFlags & ${MAY_AWAIT} : 0; }`,
    aggregateChildrenFlags: `(nodes) {
      let flags = 0;
      for (let at = 0; at < nodes.length; at++) flags |= nodes[at].transformFlags;
      nodes.transformFlags = flags & ${MAY_AWAIT};
    }`,
    isNodeArray: '(array) { return array.pos !== undefined && array.end !== undefined; }',
    setTextRangePosEnd: '(range, pos, end) { range.pos = pos; range.end = end; return range; }',
    visitNodes: `(visit, visitAll, nodes) {
      if (nodes && visitAll) return visitAll(nodes);
      for (let at = 0, result; nodes && at < nodes.length; at++) if ((result = visit(nodes[at]))) return result;
    }`,
  }).map(([name, rest]) => [functionNamed(name), () => `\nfunction ${name}${rest}`]),
];

/** The trees stay the same, as a test shows. */
export const quickenParser = (code) => edit(code, EDITS) + SCANNER_TABLES;
