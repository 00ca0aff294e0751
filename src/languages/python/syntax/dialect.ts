import { matchAt } from '../../../source/word-index';
import type { Dialect } from '../../tree-sitter/dialect';
import { aritiesOf } from '../../tree-sitter/parsed-file';
import type { Span } from '../../tree-sitter/skim';
import { FLAGS } from '../conventions/flags';
import { pydantic } from '../conventions/pydantic';
import { behaviourOf, partsIn, variantsOf } from './behaviour';
import { callSiteOf } from './call-sites';
import { FLOW } from './flow';
import { pathOf } from './nodes';
import { type Outline, outline } from './outline';
import { PIECES } from './pieces';
import { RESPELLINGS } from './respellings';
import { spell } from './spelling';
import { findUses, targetOf } from './uses';

/** A function that is laid out as usual. The second group is its body. */
const FUNCTION =
  /^([ \t]*)(?:async )?def (?:.*\(\r?\n(?:\1[ \t].*\r?\n)*\1\))?[^#\r\n]*:\r?\n(?:[ \t]*(?:#.*)?\r?\n)*\1[ \t]+([^\s#].*(?:(?:\r?\n[ \t]*(?:#.*)?(?=\r?\n))*\r?\n\1[ \t]+[^\s#].*)*)/gm;

const DOCSTRING = /"""[^"]*(?:""?[^"]+)*"""(?=\r?\n)/y;

const isPaired = (text: string, quote: string): boolean => text.split(quote).length % 2 === 1;

/** Those that end outside any string, as far as a glance shows. */
const bodiesIn = (text: string): Span[] =>
  [...text.matchAll(FUNCTION)].flatMap(({ 0: { length }, 2: body = '', index }) =>
    isPaired(body, '"""') && isPaired(body, "'''")
      ? { start: index + length - body.length, end: index + length, isBody: true }
      : [],
  );

export const dialect: Dialect<Outline> = {
  grammar: {
    path: require.resolve('@vscode/tree-sitter-wasm/wasm/tree-sitter-python.wasm'),
    comments: ['comment', 'line_continuation'],
    dropped: ['(', ')', '[', ']', '{', '}', ',', ';', '.'],
    // These differ only in their brackets.
    synonyms: { expression_list: 'tuple', pattern_list: 'tuple_pattern' },
    respellings: RESPELLINGS,
    bodies: {
      spansIn: bodiesIn,
      stub: 'pass',
      head: 'def f():\n',
    },
  },
  startsDeclaration: /(?:^|\n)[ \t]*(?:async +)?(?:def|class)\b/,
  outline,
  findUses,
  selectors: ['attribute'],
  endOfProse: ({ source, start }) => start + (matchAt(DOCSTRING, source.text, start)?.[0].length ?? 0),
  spell,
  decorator: 'decorator',
  pieces: PIECES,
  flow: FLOW,
  offers: [...FLAGS, pydantic],
  logic: {
    decisions: [
      ...['if_statement', 'elif_clause', 'conditional_expression', 'if_clause', 'case_clause', 'except_clause'],
      ...['for_statement', 'for_in_clause', 'while_statement', 'boolean_operator'],
    ],
    arithmetic: ['*', '/', '//', '-', '**', '+=', '-=', '*=', '/='],
    isLandmark: ({ type, field }) =>
      field === 'attribute' || type === 'string' || type === 'integer' || type === 'float',
  },
  behaviourOf,
  callSiteOf: (_, node) => callSiteOf(node),
  aritiesOf(file, { name }) {
    const { signature } = file.behaviourOf(name);
    const parameters = signature?.parameters.filter(({ passed }) => passed !== 'name');
    return parameters && aritiesOf({ signature: { parameters, frame: '' } });
  },
  reachesOf({ own: { exports, listed } }) {
    const starred = listed && new Set(listed);
    return new Map([...exports.keys()].map((name) => [name, Number(starred?.has(name) ?? !name.startsWith('_'))]));
  },
  variantsOf: (_, declared) => variantsOf(declared),
  partsOf: (_, { kind, bodies }, keyOf) => (kind === 'function' ? bodies.flatMap((body) => partsIn(body, keyOf)) : []),
  aliasedBy(file, { bodies: [value, ...others] }, rest) {
    const path = others.length === 0 ? pathOf(value) : undefined;
    return path && value ? [targetOf(file, [...path, ...rest], value) ?? []].flat() : [];
  },
  unchecked: /#\s*(?:type: *ignore|pyright: *ignore|noqa: *F821)/,
};
