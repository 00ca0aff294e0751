// What a name or an attribute holds, from the places that bind it.
import type { Node } from '../../tree-sitter/node';
import { parametersOf } from '../syntax/locals';
import { FUNCTIONS, argumentsOf, classOf, findInScope, isDecorated, lastNameOf, unwrap } from '../syntax/nodes';
import { readAnnotation } from './annotations';
import { withContents } from './collections';
import { typeOfFixture } from './fixtures';
import type { Inference } from './inference';
import { typeOfLambdaParameter } from './lambdas';
import { FOREIGN, type Place, type Type, instancesOf, unite } from './values';

/** What is assigned may be of a subclass of what is declared, and declared things may be assigned elsewhere. */
export function typeOfBindings(inference: Inference, file: string, nodes: Node[], self?: Type): Type {
  const declared = nodes.flatMap((node) => annotationOf(node) ?? []);
  const written = unite(
    declared.map((node) => readAnnotation(inference, { file, node }, self ?? selfAround(file, node))),
  );
  return written.length > 0 ? written : unite(nodes.map((node) => inference.typeOfTarget({ file, node })));
}

function annotationOf(node: Node): Node | undefined {
  const { parent } = node;
  return parent && (node.field === 'left' || parent.type.startsWith('typed_')) ? parent.get('type') : undefined;
}

export function selfAround(file: string, node: Node): Type {
  const holder = node.around('class_definition');
  return holder ? [{ kind: 'instance', of: { file, node: holder } }] : [];
}

/** What one binding gives: a definition, a parameter, or the target of an assignment, a loop or a `with`. */
export function typeOfTarget(inference: Inference, { file, node }: Place): Type {
  const typeOf = inference.typesIn(file);
  const { parent } = node;
  if (node.type === 'class_definition') return [{ kind: 'class', of: { file, node }, exact: true }];
  if (node.type === 'function_definition') return [{ kind: 'function', of: { file, node } }];
  switch (parent?.type) {
    case 'assignment':
      return withContents(inference, { file, node }, typeOf(parent.get('right')));
    case 'named_expression':
    case 'default_parameter':
    case 'typed_default_parameter': {
      const value = parent.get('value');
      // A default such as `None` or `""` says nothing of what callers pass.
      return typeOf(value).filter(
        ({ kind }) => parent.type === 'named_expression' || kind === 'instance' || kind === 'class',
      );
    }
    case 'for_statement':
    case 'for_in_clause':
      return inference.itemsOf(typeOf(parent.get('right')));
    case 'tuple_pattern':
    case 'list_pattern':
    case 'tuple': {
      const index = parent.named.indexOf(node);
      const whole = inference.typeOfTarget({ file, node: parent });
      return unite(
        whole.map((value) => (value.kind === 'tuple' ? (value.parts[index] ?? []) : inference.itemsOf([value]))),
      );
    }
    case 'as_pattern_target':
      return inference.typeOfTarget({ file, node: parent });
    case 'as_pattern': {
      if (parent.parent?.type === 'case_pattern')
        return instancesOf(unite(classesMatchedBy(parent.named[0]).map(typeOf)));
      const subject = typeOf(parent.named[0]);
      if (parent.parent?.type === 'except_clause')
        return instancesOf(subject.flatMap((each) => (each.kind === 'tuple' ? each.parts.flat() : each)));
      return unite(subject.map((value) => (value.kind === 'collection' ? value.items : inference.enter(value))));
    }
    case 'list_splat_pattern':
    case 'dictionary_splat_pattern': {
      const annotation = annotationOf(parent);
      if (!annotation) return [];
      const each = readAnnotation(inference, { file, node: annotation }, selfAround(file, node));
      const isList = parent.type === 'list_splat_pattern';
      return [isList ? { kind: 'collection', items: each } : { kind: 'collection', items: FOREIGN, values: each }];
    }
    case 'lambda_parameters':
      return typeOfLambdaParameter(inference, { file, node });
    case 'parameters':
    case 'typed_parameter':
      return typeOfFirstParameter(file, node) ?? typeOfFixture(inference, { file, node });
    default:
      return [];
  }
}

function typeOfFirstParameter(file: string, name: Node): Type | undefined {
  const method = name.around('function_definition');
  const holder = method && classOf(method);
  const first = method && parametersOf(method).find(({ isNamed }) => isNamed);
  if (!method || !holder || !first?.holds(name) || isDecorated(method, /^staticmethod$/)) return undefined;
  const isOfClass = isDecorated(method, /^class(?:method|property)$|^cached_classmethod$/) || name.text === 'cls';
  return [{ kind: isOfClass ? 'class' : 'instance', of: { file, node: holder } }];
}

/** The classes in `case Cart() | Order()`; none if another kind of value fits too. */
function classesMatchedBy(pattern: Node | undefined): Node[] {
  if (pattern?.type === 'class_pattern') return pattern.named.slice(0, 1);
  if (pattern?.type === 'case_pattern' || pattern?.type === 'as_pattern') return classesMatchedBy(pattern.named[0]);
  const parts = pattern?.type === 'union_pattern' ? pattern.named.map(classesMatchedBy) : [];
  return parts.every(({ length }) => length > 0) ? parts.flat() : [];
}

/** The classes that an expression is shown to be of, by a test or a `case` around it or an assertion before it. */
export function narrowedAt(inference: Inference, { file, node }: Place): Type {
  const scope = node.around(...FUNCTIONS);
  if (!scope || !inference.narrows(scope)) return [];
  const checksIn = (test: Node | undefined): Node[] => {
    const inner = unwrap(test);
    if (inner?.type === 'boolean_operator') return inner.child('and') ? inner.named.flatMap(checksIn) : [];
    const [subject, classes] = lastNameOf(inner) === 'isinstance' ? argumentsOf(inner) : [];
    return classes && subject?.text === node.text && !inner?.holds(node)
      ? classes.type === 'tuple'
        ? classes.named
        : [classes]
      : [];
  };
  for (let inner = node; inner.parent && inner !== scope; inner = inner.parent) {
    const { parent } = inner;
    const earlier = parent.type === 'block' ? parent.children.filter(({ end }) => end <= inner.start) : [];
    const checks = [
      ...(inner.field === 'consequence' ? checksIn(parent.get('condition')) : []),
      ...(parent.type === 'case_clause' &&
      inner.type !== 'case_pattern' &&
      parent.around('match_statement')?.get('subject')?.text === node.text
        ? classesMatchedBy(parent.child('case_pattern'))
        : []),
      ...(inner.field === 'right' && parent.child('and') ? checksIn(parent.get('left')) : []),
      ...(parent.type === 'conditional_expression' && inner === parent.named[0] ? checksIn(parent.named[1]) : []),
      ...earlier.flatMap((each) => {
        if (each.type === 'assert_statement') return checksIn(each.named[0]);
        const leaves =
          findInScope(each.get('consequence'), 'return_statement', 'raise_statement', 'continue_statement').length > 0;
        return leaves && each.get('condition')?.type === 'not_operator'
          ? checksIn(each.get('condition')?.get('argument'))
          : [];
      }),
    ];
    const type = instancesOf(unite(checks.map((each) => inference.typeOf({ file, node: each }))));
    if (type.some(({ kind }) => kind === 'instance')) return type;
  }
  return [];
}
