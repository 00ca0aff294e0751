import { spanFinder } from '../../tree-sitter/braces';
import type { Dialect } from '../../tree-sitter/dialect';
import type { Node } from '../../tree-sitter/node';
import { aritiesOf } from '../../tree-sitter/parsed-file';
import { OFFERS } from '../offers';
import { isConditional, isInert } from './attributes';
import { behaviourOf, callSiteOf, itemsOf } from './behaviour';
import { FLOW } from './flow';
import { parametersOf, scopeOf, subjectOf } from './items';
import { type RustOutline, outline } from './outline';
import { isCapitalised, leavesOf, namesOf } from './paths';
import { PIECES } from './pieces';
import { reachesIn } from './reaches';
import { RESPELLINGS } from './respellings';
import { targetOf } from './targets';
import { LITERAL, eachToken } from './tokens';
import { findUses } from './uses';

export const dialect: Dialect<RustOutline> = {
  grammar: {
    path: require.resolve('@vscode/tree-sitter-wasm/wasm/tree-sitter-rust.wasm'),
    comments: ['line_comment', 'block_comment'],
    dropped: [',', '(', ')', '[', ']', '{', '}'],
    respellings: RESPELLINGS,
    bodies: {
      spansIn: spanFinder({
        literal: LITERAL,
        head: /fn (?<=\bfn )\w[^{;/"]{0,2000}\{/,
        verbatim: /!(?<=\w!)(?: \w+)? ?[({[]/,
      }),
      stub: '{}',
      head: 'fn f()',
    },
  },
  startsDeclaration: /^[ \t]*(?:pub\b|(?:async |unsafe |const )*fn\s|(?:struct|enum|trait|impl|mod)[\s<])/m,
  outline,
  findUses,
  selectors: [],
  spell,
  decorator: 'attribute_item',
  pieces: PIECES,
  flow: FLOW,
  offers: OFFERS,
  logic: {
    decisions: ['if_expression', 'while_expression', 'for_expression', 'loop_expression', 'match_arm', '&&', '||'],
    arithmetic: ['+', '-', '/', '%', '+=', '-=', '*=', '<<', '>>'],
    isLandmark: ({ type }) => type === 'field_identifier' || type.endsWith('_literal'),
  },
  behaviourOf: (_, declared, keyOf) => behaviourOf(declared, keyOf),
  callSiteOf: (_, node) => callSiteOf(node),
  aritiesOf(file, declared) {
    const [arity] = aritiesOf(file.behaviourOf(declared.name)) ?? [];
    const [item] = itemsOf(declared);
    const optional = item ? parametersOf(item).filter(isConditional).length : 0;
    return arity && [{ ...arity, min: arity.min - optional }];
  },
  reachesOf: ({ tree }) => reachesIn(tree.root),
  aliasedBy(_, declared, rest) {
    const type = itemsOf(declared)
      .find((item) => item.type === 'type_item')
      ?.get('type');
    const names = namesOf(type?.type === 'generic_type' ? type.get('type') : type);
    return type && names ? [targetOf(type, [...names, ...rest], 'type') ?? []].flat() : [];
  },
  variantsOf(_, declared) {
    const [item] = itemsOf(declared);
    return item?.type === 'enum_item' ? [...scopeOf(item).named.keys()] : undefined;
  },
};

function spell(node: Node): string | true | undefined {
  const { type, parent, children } = node;
  switch (type) {
    case 'attribute_item':
    case 'inner_attribute_item':
      return isInert(node) ? '' : undefined;
    case 'token_tree':
    case 'token_tree_pattern':
      return children.some((child) => child.type.endsWith('_item')) ? true : spellTokens(node.text.slice(1, -1));
    case 'string_literal':
      return spellString(node.text);
    case 'integer_literal':
    case 'float_literal':
      return node.text.replaceAll('_', '').toLowerCase();
    case 'identifier':
    case 'type_identifier':
    case 'generic_type':
      return isCapitalised(node.text) && namesSelf(node) ? 'Self' : undefined;
    case 'use_declaration':
      return `use ${leavesOf(node)
        .map(({ name, path }) => [...path, name].join())
        .sort()
        .join(' ')}`;
    case 'empty_statement':
      return '';
    case 'parenthesized_expression':
    case 'declaration_list':
      return true;
    // The formatter puts braces round the body of a closure or an arm, and takes them away, by its length.
    case 'block':
      return children.length === 1 && (parent?.type === 'closure_expression' || parent?.type === 'match_arm')
        ? true
        : undefined;
    case 'expression_statement':
      return children.length === 1 ? true : undefined;
    default:
      return undefined;
  }
}

function namesSelf(node: Node): boolean {
  const impl = node.around('impl_item');
  if (!impl?.get('body')?.holds(node) || (node.field === 'name' && node.parent?.type !== 'struct_expression'))
    return false;
  return (
    node.text === impl.get('type')?.text ||
    (node.parent?.type !== 'generic_type' && node.text === subjectOf(impl)?.text)
  );
}

const spellString = (text: string): string => text.replaceAll('\r\n', '\n').replaceAll(/\\\n\s*/g, '');

function spellTokens(text: string): string {
  const tokens: string[] = [];
  eachToken(text, (token) => {
    if (tokens.at(-1) === ',' && /^[)\]}>]$/.test(token)) tokens.pop();
    tokens.push(token.endsWith('"') ? spellString(token) : token);
  });
  if (tokens.at(-1) === ',') tokens.pop();
  return `(${tokens.join(' ')})`;
}
