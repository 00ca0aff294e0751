import { posix } from 'node:path';
import { ancestorsOf, nodesIn } from './grammar.mjs';

const NAMED = ['function', 'function_signature', 'struct', 'enum', 'union', 'trait', 'type', 'const', 'static', 'mod'];
const TYPES = [...NAMED.map((kind) => `${kind}_item`), 'macro_definition', 'use_declaration', 'impl_item'];
const PERIPHERAL = /(^|\/)(benches|examples|fuzz)\/|(^|\/)build\.rs$/;

function hasTestMark(node) {
  const before = node.previousNamedSibling;
  if (!/^attribute_item$|comment$/.test(before?.type)) return false;
  return /^#\[(cfg\((all\()?|\w+::)?test\b/.test(before.text) || hasTestMark(before);
}

function nameOf(node) {
  if (node.type !== 'impl_item') return node.childForFieldName('name')?.text.replace('r#', '');
  let type = node.childForFieldName('type');
  for (let inner; (inner = type.childForFieldName('type') ?? type.childForFieldName('name'));) type = inner;
  return (type.childForFieldName('trait') ?? type).text.replace(/\s/g, '');
}

function describe(node) {
  const path = [node, ...ancestorsOf(node)].reverse();
  if (path.some(({ type }) => type === 'block')) return [];
  const items = path.filter(({ type }) => TYPES.includes(type));
  const [name, body] = ['name', 'body'].map((field) => node.childForFieldName(field));
  return {
    type: node.type,
    symbol: items.map(nameOf).join('.'),
    kind: items.some(({ type }) => /^(impl|trait)_item$/.test(type)) ? 'method' : 'function',
    isTest: items.some(hasTestMark),
    isConstant: /\bconst\b/.test(node.children.find(({ type }) => type === 'function_modifiers')?.text),
    first: node.startPosition.row,
    last: node.endPosition.row,
    name: name && { line: name.startPosition.row, character: name.startPosition.column },
    at: body?.children.findLast(({ type }) => type === '{' || type === 'inner_attribute_item')?.endIndex,
  };
}

/** Every item outside a function, and the functions of the product among them. `at` is where a body starts. */
export async function listItems(dir) {
  const includes = (file) => file.endsWith('.rs') && !/(^|\/)tests\//.test(file);
  const all = await nodesIn(dir, { grammar: 'rust', types: TYPES, includes, describe });
  const testModules = all
    .filter(({ type, isTest, at }) => type === 'mod_item' && isTest && !at)
    .map(({ file, symbol }) => posix.join(file.replace(/(\/(lib|main|mod))?\.rs$/, ''), symbol));
  const items = all.filter(
    ({ file }) => !testModules.some((path) => file === `${path}.rs` || file.startsWith(`${path}/`)),
  );
  const functions = items.filter(
    ({ type, isTest, file }) => type === 'function_item' && !isTest && !PERIPHERAL.test(file),
  );
  return { items, functions };
}
