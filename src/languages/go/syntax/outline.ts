import type { DeclarationKind } from '../../../source/parsed-file';
import type { Import, Target } from '../../../source/targets';
import type { Declared, Outlined } from '../../tree-sitter/dialect';
import type { Node, SyntaxTree } from '../../tree-sitter/node';
import { likelyNameOf, scanHeader } from '../names/header';
import { isExported, receiverOf, specWithValue, specsIn, typeNameIn } from './model';
import { directivesAbove } from './directives';

export function outline(tree: SyntaxTree): Outlined {
  const { source } = tree.root;
  const imported = new Map<string, Target>();
  const imports = scanHeader(source.text).imports.map(({ path, alias, position }): Import => {
    const kind = alias === '_' ? 'effect' : 'static';
    const each: Import = { specifier: path, line: source.lineAt(position), kind, guarded: false };
    if (alias !== '_' && alias !== '.') imported.set(alias ?? likelyNameOf(path), { import: each, path: [] });
    return each;
  });
  const declared = tree.root.named.flatMap(declaredBy);
  return {
    declared,
    imported,
    imports,
    bindings: imports.map((each) => ({ import: each, path: [], line: each.line, typeOnly: false })),
    exports: new Map(
      declared.filter(({ name, member }) => !member && isExported(name)).map(({ name }) => [name, { path: [name] }]),
    ),
    exportsAllOf: [],
    exportStyle: 'named',
    openExports: false,
    keepsImports: true,
  };
}

function declaredBy(node: Node): Declared[] {
  if (node.type === 'function_declaration' || node.type === 'method_declaration') return functionAt(node);
  if (node.type === 'type_declaration') return specsIn(node).flatMap(typeAt);
  const isValue = node.type === 'var_declaration' || node.type === 'const_declaration';
  return isValue ? specsIn(node).flatMap(valuesAt) : [];
}

/** What is named `_` can be used by nothing, and is there only to be compiled or run. */
const declare = (node: Node, name: Node, kind: DeclarationKind, more: Partial<Declared> = {}): Declared => ({
  name: name.text,
  kind,
  line: name.line,
  contract: false,
  visibility: isExported(name.text) ? 'public' : 'private',
  implicit: false,
  runsOnLoad: false,
  derived: false,
  nodes: [node],
  names: [name],
  bodies: [],
  ...more,
  ...(name.text === '_' && { implicit: true }),
});

function functionAt(node: Node): Declared[] {
  const [name, receiver] = [node.get('name'), receiverOf(node)];
  if (!name) return [];
  const holder = typeNameIn(receiver?.get('type'))?.text;
  const bodies = [...node.all('body'), ...(receiver?.all('name') ?? [])];
  if (holder !== undefined) {
    const member = { holder, name: name.text, style: 'instance' } as const;
    return [declare(node, name, 'function', { name: `${holder}.${name.text}`, member, bodies })];
  }
  const isCalledFromOutside = directivesAbove(node).some((each) => /^(?:export|go:(?:wasmexport|linkname))/.test(each));
  const implicit = name.text === 'init' || name.text === 'main' || isCalledFromOutside;
  return [declare(node, name, 'function', { bodies, implicit, runsOnLoad: name.text === 'init' })];
}

function typeAt(spec: Node): Declared[] {
  const [name, type] = [spec.get('name'), spec.get('type')?.type];
  const contract = type === 'interface_type' || type === 'function_type';
  return name ? [declare(spec, name, contract || spec.type === 'type_alias' ? 'type' : 'class', { contract })] : [];
}

function valuesAt(spec: Node, place: number): Declared[] {
  const names = spec.all('name');
  const values = spec.get('value')?.named ?? [];
  const own = (index: number): Node[] => (values.length === names.length ? values.slice(index, index + 1) : values);
  return names.map((name, index) => {
    const [value] = own(index);
    const isFunction = value?.type === 'func_literal';
    const kind = spec.type === 'const_spec' ? 'data' : isFunction ? 'function' : kindOfVariable(value);
    return declare(spec, name, kind, {
      // The first name holds what they share, and each other one its own value.
      nodes: index === 0 ? [spec] : [name, ...(values.length === names.length ? own(index) : [])],
      bodies: isFunction ? value.all('body') : own(index),
      runsOnLoad: spec.type === 'var_spec' && own(index).some(callsAtOnce),
      variantOf: spec.type === 'const_spec' && name.text !== '_' ? specWithValue(spec).get('type')?.text : undefined,
      implied: spec.type === 'const_spec' ? impliedValue(spec, place) : directivesAbove(spec).join('\n'),
    });
  });
}

const kindOfVariable = (value: Node | undefined): DeclarationKind =>
  value?.type.endsWith('_literal') ? 'data' : 'variable';

/** `(*T)(nil)` only converts. */
const callsAtOnce = (node: Node): boolean =>
  (node.type === 'call_expression' && node.get('function')?.type !== 'parenthesized_expression') ||
  (node.type !== 'func_literal' && node.children.some(callsAtOnce));

/** A constant's place in its group gives it its value, if that is repeated or counts with `iota`. */
function impliedValue(spec: Node, place: number): string {
  const giver = specWithValue(spec);
  const value = giver.get('value')?.text.replace(/\s+/g, ' ') ?? '';
  const counted = value.replace(/\biota\b/g, String(place));
  return giver === spec && counted === value ? '' : counted;
}
