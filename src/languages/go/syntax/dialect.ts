import { spanFinder } from '../../tree-sitter/braces';
import type { Dialect } from '../../tree-sitter/dialect';
import type { Node } from '../../tree-sitter/node';
import { keyOf } from '../../tree-sitter/shapes';
import { scanHeader } from '../names/header';
import { OFFERS } from '../offers';
import { behaviourOf } from './behaviour';
import { callSiteOf } from './calls';
import { FLOW } from './flow';
import { STRINGS, typeNameIn } from './model';
import { outline } from './outline';
import { partsIn } from './parts';
import { PIECES } from './pieces';
import { findUses } from './uses';

const TRANSPARENT = ['parenthesized_expression', 'parenthesized_type', 'parameter_declaration', 'field_declaration'];
const LANDMARKS = ['field_identifier', 'int_literal', 'float_literal', 'rune_literal', ...STRINGS];

export const dialect: Dialect = {
  grammar: {
    path: require.resolve('@vscode/tree-sitter-wasm/wasm/tree-sitter-go.wasm'),
    comments: ['comment'],
    // The token that ends the text has an empty name.
    dropped: [',', ';', '', '.', '(', ')', '[', ']', '{', '}'],
    respellings: [
      // Since Go 1.26 `new` also takes a value, where the grammar knows only a type. Any other function takes both.
      [/\bnew(?=\((?!\s*(?:\[[^\]]*\]|map\[|struct\b|chan\b|func\b|interface\b|<-)[^{(]*\)))/g, 'NEW'],
      // The type parameters of a method.
      [/\[(?<=^func \([^()\n]*\) \w+\[)(?:[^[\]]|\[[^[\]]*\])*\](?=\()/gm, ''],
    ],
    bodies: {
      spansIn: spanFinder({
        literal: /`[^`]*`?|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|'(?:\\.[^'\n]*|[^'\\\n]+)'/,
        head: /func (?<=^func )(?:[^/\n]*\(\r?\n(?:\t[^/\n]*\n)*\))?[^/\n]*\{(?=\r?\n)/,
      }),
      stub: '{}',
      head: 'func f()',
    },
  },
  startsDeclaration: /^(?:func|type|var|const|import)\b/m,
  outline,
  findUses,
  selectors: ['selector_expression', 'qualified_type'],
  spell,
  pieces: PIECES,
  flow: FLOW,
  offers: OFFERS,
  logic: {
    decisions: ['if_statement', 'for_statement', 'expression_case', 'type_case', 'communication_case', '&&', '||'],
    arithmetic: ['+', '-', '/', '%', '<<', '>>', '+=', '-=', '*=', '/='],
    isRoutine: (node) =>
      node.type === 'if_statement' &&
      !node.get('alternative') &&
      /^\w*[eE]rr != nil$/.test(node.get('condition')?.text ?? ''),
    isLandmark: ({ type }) => LANDMARKS.includes(type),
  },
  behaviourOf,
  callSiteOf: (_, node) => callSiteOf(node),
  variantsOf({ declared }, type) {
    const variants = [...declared.values()].flatMap(({ name, variantOf }) => (variantOf === type.name ? name : []));
    return variants.length > 0 ? variants : undefined;
  },
  reachesOf: ({ tree }) => new Map([[scanHeader(tree.root.source.text).packageName, 1]]),
  aliasedBy({ own }, { nodes: [spec] }, rest) {
    const name = spec?.type === 'type_alias' ? typeNameIn(spec.get('type')) : undefined;
    const from = own.imported.get(name?.parent?.get('package')?.text ?? '')?.import;
    return name ? [{ import: from, path: [name.text, ...rest] }] : [];
  },
  partsOf: (_, { bodies }, key) => partsIn(bodies, key),
};

function spell(node: Node): string | true | undefined {
  const { type, parent } = node;
  if (TRANSPARENT.includes(type) || (type === 'parameter_list' && node.field === 'result')) return true;
  if (type === 'interface_type' && node.named.length === 0) return 'any';
  if (STRINGS.includes(type))
    return /^`[^"\\\n]*`$/.test(node.text) ? `"${node.text.slice(1, -1)}"` : node.text.replaceAll('\r', '');
  // `a, b int` is `a int, b int`.
  const sharesType =
    node.field === 'name' && TRANSPARENT.includes(parent?.type ?? '') && parent?.all('name').at(-1) !== node;
  return sharesType ? `${node.text} ${keyOf(dialect, [parent?.get('type')]).replace(/ $/, '')}` : undefined;
}
