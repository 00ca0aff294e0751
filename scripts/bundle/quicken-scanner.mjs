// The compiler's scanner makes several calls for each character, and reaches a letter after some seventy comparisons.
// That is cheap once optimised, which a run is too short for. So the plainest tokens are read by patterns first.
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

export const SCANNER_TABLES = String.raw`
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

export const SCANNER_EDIT = [START_OF_TOKEN, (start) => start + SHORT_CUTS];
