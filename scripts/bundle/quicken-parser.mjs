// The compiler's scanner makes several calls for each character, and reaches a letter after some seventy comparisons.
// That is cheap once optimised, which a run is too short for. So the plainest tokens are read by patterns first, and
// the parser's busiest helpers make fewer calls.
import ts from 'typescript';

const { SyntaxKind: Kind, TokenFlags: Flags } = ts;
const SINGLES = {
  '(': Kind.OpenParenToken,
  ')': Kind.CloseParenToken,
  '{': Kind.OpenBraceToken,
  '}': Kind.CloseBraceToken,
  '[': Kind.OpenBracketToken,
  ']': Kind.CloseBracketToken,
  ',': Kind.CommaToken,
  ';': Kind.SemicolonToken,
  ':': Kind.ColonToken,
};
const kindAt = (character) => SINGLES[character] ?? (/[A-Za-z_$]/.test(character) ? Kind.Identifier : 0);
const KINDS = Array.from({ length: 128 }, (_, code) => kindAt(String.fromCharCode(code)));

const TABLES = String.raw`
var quickKinds = [${KINDS}], quickWord = /[\w$]+(?![\w$\\\x80-\uffff])/y, quickSpace = /[ \t]+/y, quickLines = /[ \t\r\n]+/y,
  quickLine = /.*/y, quickString = /'[^'\\\r\n]*'|"[^"\\\r\n]*"/y;
`;

/** Whatever is unusual, or passes the end of the range, falls through. The directives in comments serve only diagnostics. */
const SHORT_CUTS = `
if (skipTrivia2 && pos < end) {
  const code = text.charCodeAt(pos);
  const kind = code < 128 ? quickKinds[code] : 0;
  if (kind === ${Kind.Identifier}) {
    quickWord.lastIndex = pos;
    if (quickWord.test(text) && quickWord.lastIndex <= end) {
      tokenValue = text.substring(pos, pos = quickWord.lastIndex);
      return getIdentifierToken();
    }
  } else if (kind !== 0) return pos++, token = kind;
  else if (code === 32 && text.charCodeAt(pos + 1) !== 32) { pos++; continue; }
  else if (code === 32 || code === 9 || code === 10 || code === 13) {
    const pattern = code === 32 || code === 9 ? quickSpace : (tokenFlags |= ${Flags.PrecedingLineBreak}, quickLines);
    pattern.lastIndex = pos;
    pattern.test(text);
    pos = pattern.lastIndex < end ? pattern.lastIndex : end;
    continue;
  } else if (code === 39 || code === 34) {
    quickString.lastIndex = pos;
    if (quickString.test(text) && quickString.lastIndex <= end) {
      tokenValue = text.substring(pos + 1, (pos = quickString.lastIndex) - 1);
      return token = ${Kind.StringLiteral};
    }
  } else if (code === 47) {
    const next = text.charCodeAt(pos + 1);
    if (next === 47 || next === 42) {
      quickLine.lastIndex = pos;
      quickLine.test(text);
      const after = next === 47 ? quickLine.lastIndex : text.indexOf('*/', pos + 2) + 2;
      if (after > pos + 1 && after <= end) {
        if (after > quickLine.lastIndex) tokenFlags |= ${Flags.PrecedingLineBreak};
        const isDocumentation = next === 42 && after > pos + 4 && text.charCodeAt(pos + 2) === 42;
        pos = after;
        if (isDocumentation && shouldParseJSDoc()) tokenFlags |= ${Flags.PrecedingJSDocComment};
        continue;
      }
    }
  }
}`;

const START_OF_TOKEN = /\n {2}function scan\(\) \{\n[^{]*while \(true\) \{\s*tokenStart = pos;/;

/** Of the flags that a node takes from its children, the parser reads this one, and only emitters read the rest. */
const MAY_AWAIT = ts.TransformFlags.ContainsPossibleTopLevelAwait;
const functionNamed = (name) => new RegExp(String.raw`\nfunction ${name}\([^]*?\n\}`);

const EDITS = [
  [START_OF_TOKEN, (start) => start + SHORT_CUTS],
  [
    /\nvar Parser;[^]*?\n\}\)\(Parser \|\|/,
    (parser) => parser.replaceAll(/(?<![\w.]|function )token\(\)/g, 'currentToken'),
  ],
  ...Object.entries({
    propagateChildFlags: `(child) { return child ? child.transformFlags & ${MAY_AWAIT} : 0; }`,
    aggregateChildrenFlags: `(nodes) {
      let flags = 0;
      for (let at = 0; at < nodes.length; at++) flags |= nodes[at].transformFlags;
      nodes.transformFlags = flags & ${MAY_AWAIT};
    }`,
    setTextRangePosEnd: '(range, pos, end) { range.pos = pos; range.end = end; return range; }',
    visitNodes: `(visit, visitAll, nodes) {
      if (nodes && visitAll) return visitAll(nodes);
      for (let at = 0, result; nodes && at < nodes.length; at++) if ((result = visit(nodes[at]))) return result;
    }`,
  }).map(([name, rest]) => [functionNamed(name), () => `\nfunction ${name}${rest}`]),
];

/** The trees stay the same, as a test shows. */
export function quickenParser(code) {
  const edited = EDITS.reduce((text, [pattern, edit]) => {
    if (!pattern.test(text)) throw new Error(`typescript.js has no ${pattern}. Adapt quicken-parser.mjs to it.`);
    return text.replace(pattern, edit);
  }, code);
  return edited + TABLES;
}
