// The types that the code makes evident: by annotations, constructors, assignments and returns.
import { memoize } from '../../../collections';
import type { Meanings } from '../../../source/meanings';
import type { Node } from '../../tree-sitter/node';
import { guarded } from '../../tree-sitter/scopes';
import { BUILT_IN } from '../modules/standard';
import { PROPERTY } from '../syntax/kinds';
import { findLocal, nameOfParameter, parametersOf } from '../syntax/locals';
import { findInScope, isDecorated, lastNameOf, pathOf, positionalIn, stringOf, unwrap } from '../syntax/nodes';
import { targetOf } from '../syntax/uses';
import { readAnnotation } from './annotations';
import { narrowedAt, selfAround, typeOfBindings, typeOfTarget } from './bindings';
import { type Attribute, createClasses } from './classes';
import { methodOfCollection } from './collections';
import { handedBackBy } from './generics';
import type { Inference } from './inference';
import { resultOfForeign } from './standard';
import { FOREIGN, type Place, type Type, type Value, classesOf, instancesOf, unite } from './values';

const SCALAR = /^(?:string|concatenated_string|integer|float|true|false|comparison_operator|not_operator)$/;

export function createInference(fileAt: Inference['fileAt'], meanings: Meanings): Inference {
  const typeOfNode = guarded([] as Type, (node: Node, file: string) => infer(file, node));
  const targetOfNode = guarded([] as Type, (node: Node, file: string) => typeOfTarget(inference, { file, node }));
  const typeOf = ({ file, node }: Place): Type => typeOfNode(node, file);
  const typesIn: Inference['typesIn'] = (file) => (node) => (node ? typeOfNode(node, file) : []);
  const classes = createClasses(typeOf);
  const each = (type: Type, map: (value: Value) => Type): Type => unite(type.map(map));

  function infer(file: string, written: Node): Type {
    const node = unwrap(written) ?? written;
    const of = typesIn(file);
    if (SCALAR.test(node.type)) return FOREIGN;
    switch (node.type) {
      case 'identifier':
      case 'attribute': {
        const [narrowed, path] = [narrowedAt(inference, { file, node }), pathOf(node)];
        if (narrowed.length > 0) return narrowed;
        const isGlobal = path && (path.length === 1 || inference.meaningOf(file, path, node) !== undefined);
        return isGlobal
          ? typeOfPath(file, path, node)
          : access(of(node.get('object')), node.get('attribute')?.text ?? '');
      }
      case 'dotted_name':
        return typeOfPath(file, pathOf(node) ?? [], node);
      case 'call':
        return typeOfCall(file, node);
      case 'subscript':
        return each(of(node.get('value')), (value) => {
          if (value.kind === 'class' || node.child('slice')) return [value];
          if (value.kind === 'tuple') return value.parts[Number(node.get('subscript')?.text)] ?? unite(value.parts);
          if (value.kind === 'collection') return value.values ?? value.items;
          const key = stringOf(node.get('subscript'));
          return key !== undefined && isTypedDict(value) ? access([value], key) : call(access([value], '__getitem__'));
        });
      case 'lambda':
        return [{ kind: 'callable', result: of(node.get('body')) }];
      case 'await':
      case 'assignment':
      case 'named_expression':
        return of(node.named.at(-1));
      case 'boolean_operator':
        return unite(node.named.map(of));
      case 'conditional_expression':
        return unite([of(node.named[0]), of(node.named[2])]);
      case 'binary_operator':
        return unite(node.named.map(of)).filter(({ kind }) => kind === 'collection');
      case 'tuple':
        return [{ kind: 'tuple', parts: node.named.map(of) }];
      case 'list':
      case 'set':
        return [{ kind: 'collection', items: unite(node.named.slice(0, 20).map(of)) }];
      case 'list_comprehension':
      case 'set_comprehension':
      case 'generator_expression':
        return [{ kind: 'collection', items: of(node.get('body')) }];
      case 'dictionary':
      case 'dictionary_comprehension':
        return [
          {
            kind: 'collection',
            items: [],
            values: unite(node.named.slice(0, 20).map((pair) => of(pair.get('value')))),
          },
        ];
      default:
        return [];
    }
  }

  function typeOfPath(file: string, path: string[], at: Node): Type {
    const meaning = inference.meaningOf(file, path, at);
    const [name = ''] = path;
    if (!meaning) {
      const locals = (findLocal(name, at) ?? []).map(({ node }) => node);
      // A later binding counts only where a loop or a closure may run it first.
      const earlier = locals.filter(
        (node) =>
          (node.around('assignment') ?? node).end <= at.start || (!node.parent?.holds(at) && node.start < at.start),
      );
      return path.slice(1).reduce(access, typeOfBindings(inference, file, earlier.length > 0 ? earlier : locals));
    }
    if (meaning.kind !== 'symbol') return meaning.kind === 'unknown' && !BUILT_IN.has(name) ? [] : FOREIGN;
    const { names = [] } = fileAt(meaning.file)?.declared.get(meaning.declaration.name) ?? {};
    const nodes = names.map((node) => (node.field === 'name' ? (node.parent ?? node) : node));
    const rest = [meaning.member?.member?.name ?? [], meaning.rest].flat();
    return rest.reduce(access, typeOfBindings(inference, meaning.file, nodes));
  }

  /** It declares its keys as attributes. */
  const isTypedDict = (value: Value): boolean =>
    value.kind === 'instance' &&
    classes.lineageOf(value.of).order.some(({ node }) => positionalIn(node).map(lastNameOf).includes('TypedDict'));

  function attributeOf(value: Value, name: string): Attribute | undefined {
    if (value.kind !== 'instance' && value.kind !== 'class' && value.kind !== 'super') return undefined;
    return classes.find(classes.lineageOf(value.of).order.slice(value.kind === 'super' ? 1 : 0), name);
  }

  function access(type: Type, name: string): Type {
    return each(type, (value) => {
      if (value.kind === 'collection') return methodOfCollection(value, name);
      if (name === '__class__') return classesOf([value]);
      const attribute = attributeOf(value, name);
      if (!attribute) return [];
      const receiver: Value = value.kind === 'super' ? { kind: 'instance', of: value.of } : value;
      return each(
        typeOfBindings(
          inference,
          attribute.holder.file,
          attribute.nodes,
          value.kind === 'instance' ? [value] : undefined,
        ),
        (found) => {
          if (found.kind !== 'function') return [found];
          return isDecorated(found.of.node, PROPERTY) ? call([{ ...found, receiver }]) : [{ ...found, receiver }];
        },
      );
    });
  }

  const returnsOf = guarded([] as Type, (node: Node, file: string): Type => {
    const given = (type: string): Type =>
      unite(findInScope(node.get('body'), type).map(({ named: [value] }) => typesIn(file)(value)));
    return findInScope(node.get('body'), 'yield').length > 0
      ? [{ kind: 'collection', items: given('yield') }]
      : given('return_statement');
  });

  function call(type: Type): Type {
    return each(type, (value) => {
      if (value.kind === 'callable') return value.result;
      if (value.kind === 'class') return instancesOf([value], true);
      if (value.kind === 'instance') return call(access([value], '__call__').filter(({ kind }) => kind === 'function'));
      if (value.kind !== 'function') return [];
      const { file, node } = value.of;
      const own = selfAround(file, node);
      const self = value.receiver
        ? value.receiver.kind === 'class'
          ? instancesOf([value.receiver])
          : [value.receiver]
        : own;
      const annotation = node.get('return_type');
      const first = parametersOf(node).find(({ isNamed }) => isNamed);
      if (
        annotation &&
        value.receiver &&
        annotation.text === first?.get('type')?.text &&
        nameOfParameter(first)?.text === 'self'
      )
        return self;
      if (annotation) return readAnnotation(inference, { file, node: annotation }, self);
      // A method that returns `self` or `cls()` gives one of the class that it is called on.
      const isSelf = (found: Value): boolean =>
        found.kind === 'instance' &&
        !found.exact &&
        own.some((mine) => mine.kind === 'instance' && mine.of.node === found.of.node);
      return each(returnsOf(node, file), (found) => (isSelf(found) ? self : [found]));
    });
  }

  function typeOfCall(file: string, node: Node): Type {
    const of = typesIn(file);
    const callee = of(node.get('function'));
    const handedBack = callee.flatMap((value) =>
      value.kind === 'function' ? handedBackBy(value.of.node, node, of) : [],
    );
    if (handedBack.length > 0) return handedBack;
    const isForeign = callee.length > 0 && callee.every(({ kind }) => kind === 'foreign');
    return isForeign ? resultOfForeign(inference, { file, node }) : call(callee);
  }

  const inference: Inference = {
    classes,
    fileAt,
    typeOf,
    typesIn,
    typeOfPath,
    attributeOf,
    call,
    typeOfTarget: ({ file, node }) => targetOfNode(node, file),
    meaningOf(file, path, at) {
      const parsed = fileAt(file);
      const target = parsed && targetOf(parsed, path, at);
      return target && meanings.of(file, target);
    },
    itemsOf: (type) =>
      each(type, (value) => {
        if (value.kind === 'tuple') return unite(value.parts);
        const [source] = value.kind === 'instance' ? call(access([value], '__iter__')) : [value];
        return source?.kind === 'collection' ? source.items : [];
      }),
    enter(value) {
      const entered = unite(['__enter__', '__aenter__'].map((name) => call(access([value], name))));
      return entered.length > 0 ? entered : [value];
    },
    narrows: memoize((scope: Node) => /isinstance|\bcase [\w.]+\(/.test(scope.text)),
  };
  return inference;
}
