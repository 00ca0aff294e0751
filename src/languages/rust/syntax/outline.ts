import { memoizeWeakly } from '../../../collections';
import { type DeclarationKind, MODULE } from '../../../source/parsed-file';
import type { Declared, Outlined } from '../../tree-sitter/dialect';
import type { Node, SyntaxTree } from '../../tree-sitter/node';
import { attributesOf, hasAttribute, isHidden, isInert, isTestCode, squeeze } from './attributes';
import { mayBeGiven } from './generated';
import { containerOf, inlinePathOf, isFunction, isNamedItem, parametersOf, reachOf } from './items';
import { scopeOf, subjectOf, takesSelf } from './items';
import { nameOf, namesOf } from './paths';
import { targetOfLeaf } from './targets';

export interface RustOutline extends Outlined {
  /** Every `impl` outside a function. */
  impls: Node[];
}

const CALLED_FROM_OUTSIDE =
  /^#\[(?:unsafe\()?(?:no_mangle|export_name|proc_macro|panic_handler|global_allocator|used\b)/;
const BUILT_IN = /^#\[(?:cfg|cfg_attr|derive|repr|deprecated|non_exhaustive|track_caller|doc|macro_export)\b/;

export function outline({ root }: SyntaxTree): RustOutline {
  const own: RustOutline = {
    declared: [],
    impls: [],
    imported: new Map(),
    imports: [],
    bindings: [],
    exports: new Map(),
    exportsAllOf: [],
    exportStyle: 'named',
    openExports: scopeOf(root).invocations.length > 0,
    keepsImports: false,
  };
  addModule(own, root);
  return own;
}

function addModule(own: RustOutline, module: Node): void {
  const { all, uses } = scopeOf(module);
  const isTop = module.type === 'source_file';
  for (const leaf of [...uses.values()].flat()) {
    const target = targetOfLeaf(leaf);
    own.imported.set(leaf.name, target);
    own.bindings.push({ ...target, line: leaf.node.line, typeOnly: false, local: leaf.name });
    if (isTestCode(leaf.declaration)) continue;
    own.imports.push(target.import);
    if (!isTop || reachOf(leaf.declaration) === 'private' || leaf.name === '_') continue;
    if (leaf.name === '*') own.exportsAllOf.push(target.import);
    else own.exports.set(leaf.name, target);
  }
  for (const item of all) {
    if (item.type === 'impl_item') own.impls.push(item);
    if (item.type === 'mod_item' && item.get('body')) addModule(own, item);
    own.declared.push(...declaredBy(item));
    if (!isTop || !isNamedItem(item) || reachOf(item) === 'private' || isTestCode(item)) continue;
    const self = { specifier: 'self', line: item.line, kind: 'lazy', guarded: false } as const;
    own.exports.set(nameOf(item), { import: item.type === 'mod_item' ? self : undefined, path: [nameOf(item)] });
  }
}

const marksOf = (item: Node): Node[] => attributesOf(item).filter((attribute) => !isInert(attribute));

function declaredBy(item: Node): Declared[] {
  switch (item.type) {
    case 'inner_attribute_item':
      return isInert(item) ? [] : loose(item, [item]);
    case 'mod_item':
      return loose(
        item,
        marksOf(item).filter((mark) => /^#\[(?:cfg|path)/.test(squeeze(mark))),
      );
    case 'macro_invocation':
      // Items among its arguments are declared on their own, and it needs only the name.
      return loose(item, [
        ...marksOf(item),
        item.child('token_tree')?.children.some(isNamedItem) ? (item.get('macro') ?? item) : item,
      ]);
    case 'impl_item':
    case 'trait_item': {
      const members = scopeOf(item).all.flatMap(declaredBy);
      if (item.type === 'trait_item') return [declare(item), ...members];
      return members.some(({ member }) => member) ? members : [...members, ...bareImpl(item)];
    }
    default:
      return isNamedItem(item) ? [declare(item)] : [];
  }
}

const PLAIN = { contract: false, visibility: 'private', implicit: false, runsOnLoad: false, derived: false } as const;

/** What belongs to no item. */
function loose(item: Node, nodes: Node[]): Declared[] {
  const isTest = isTestCode(item);
  const name = isTest ? '<tests>' : MODULE;
  const declared = { ...PLAIN, name, line: item.line, nodes, names: [], bodies: nodes, isTestCode: isTest };
  return nodes.length > 0 ? [{ ...declared, kind: 'module' }] : [];
}

/** An `impl` with no members, as of a marker trait, says something of its type. */
function bareImpl(impl: Node): Declared[] {
  const nodes = impl.get('trait') ? [...marksOf(impl), ...headerOf(impl)] : [];
  const name = subjectOf(impl)?.text ?? '';
  const type = scopeOf(impl.around('mod_item', 'source_file') ?? impl).named.get(name)?.[0];
  if (!type || nodes.length === 0 || isTestCode(impl)) return loose(impl, nodes);
  return [{ ...declare(type), nodes, names: [], bodies: nodes }];
}

const headerOf = (impl: Node): Node[] => impl.named.filter(({ field }) => field !== 'body');

export const holderNameOf = memoizeWeakly((container: Node): string => {
  const subject = container.type === 'impl_item' ? subjectOf(container) : container.get('name');
  return [...inlinePathOf(container), subject ? squeeze(subject).replaceAll('.', '') : ''].join('.');
});

export function symbolNameOf(item: Node): string {
  const container = containerOf(item);
  return [...(container ? [holderNameOf(container)] : inlinePathOf(item)), nameOf(item)].join('.');
}

/** What the members of an `impl` have in common. */
const sharedIn = memoizeWeakly((impl: Node) => {
  const outerMarks = marksOf(impl);
  return {
    trait: impl.get('trait'),
    outerMarks,
    context: [...outerMarks, ...headerOf(impl)],
    subject: subjectOf(impl),
  };
});

function declare(item: Node): Declared {
  const container = containerOf(item);
  const impl = container?.type === 'impl_item' ? container : undefined;
  const { trait, outerMarks = [], context = [], subject } = impl ? sharedIn(impl) : {};
  const marks = marksOf(item);
  const name = nameOf(item);
  const inner = isFunction(item)
    ? [
        item.get('body'),
        ...parametersOf(item).map((each) => each.get('pattern')),
        // `mut` before a name is the body's own affair, unlike that of `&mut self`.
        ...(item.get('parameters')?.named ?? []).map((each) =>
          each.child('&') ? undefined : each.child('mutable_specifier'),
        ),
      ]
    : [item.get('value'), ...item.children.flatMap((rule) => (rule.type === 'macro_rule' ? rule.get('right') : []))];
  // A type can implement these traits many times over, and one more changes no signature.
  const isOneOfMany = trait?.type === 'generic_type' || (trait && name === 'fmt');
  const isTest = isTestCode(item);
  const isShared = isTest && !item.around('mod_item');
  return {
    runsOnLoad: false,
    name: symbolNameOf(item),
    member: container && {
      holder: holderNameOf(container),
      name,
      style: takesSelf(item) ? 'instance' : 'static',
    },
    kind: kindOf(item),
    line: item.line,
    contract:
      item.type === 'trait_item' || container?.type === 'trait_item' || item.get('type')?.type === 'function_type',
    visibility: isHidden(item) ? 'internal' : reachOf(item) !== 'private' || isShared ? 'public' : 'private',
    implicit:
      trait !== undefined ||
      hasAttribute(item, CALLED_FROM_OUTSIDE) ||
      (isFunction(item) && (name === 'main' || marks.some((mark) => !BUILT_IN.test(squeeze(mark))))),
    derived: item.get('bounds') !== undefined,
    mayBeGiven: (member) => mayBeGiven(item, member),
    nodes: [...marks, item],
    context,
    names: [item.get('name'), subject?.field === 'name' ? subject.parent : subject].filter(
      (each) => each !== undefined,
    ),
    bodies: [
      ...marks,
      ...outerMarks,
      ...(isOneOfMany ? [item, ...context] : inner.filter((each) => each !== undefined)),
    ],
    isTestCode: isTest,
  };
}

function kindOf(item: Node): DeclarationKind {
  if (isFunction(item) || item.type === 'macro_definition') return 'function';
  if (item.type === 'enum_item') return 'enum';
  if (item.type !== 'const_item' && item.type !== 'static_item') return 'type';
  if (item.child('mutable_specifier')) return 'variable';
  let isWrittenOut = true;
  item.get('value')?.walk((node) => (isWrittenOut &&= !namesOf(node)));
  return isWrittenOut ? 'data' : 'computed';
}
