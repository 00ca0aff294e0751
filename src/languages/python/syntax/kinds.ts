// What a definition is, going by its decorators, bases and value.
import type { Declaration } from '../../../source/parsed-file';
import type { Node } from '../../tree-sitter/node';
import { decoratorsOf, isDecorated, keywordIn, lastNameOf, positionalIn, unwrap } from './nodes';

/** These leave a function to be called by its name, with the arguments that it declares. */
export const TRANSPARENT =
  /^(?:staticmethod|classmethod|abstractmethod|overload|override|final|cache|lru_cache|(?:async)?contextmanager|deprecated|no_type_check)$/;
export const PROPERTY = /property$|^(?:setter|getter|deleter)$/;
const RECORD_DECORATOR = /^(?:dataclass|define|frozen|attrs)$/;
const TYPE_MAKER = /^(?:TypeVar|ParamSpec|TypeVarTuple|NewType|TypedDict|Union|Optional|Callable|Literal|Annotated)$/;
const LITERAL =
  /^(?:string|concatenated_string|integer|float|true|false|none|list|tuple|set|dictionary|unary_operator)$/;

export const hasBase = (definition: Node, names: RegExp): boolean =>
  positionalIn(definition).some((base) => names.test(lastNameOf(base)));

export const isEnum = (definition: Node): boolean =>
  hasBase(definition, /Enum$|^(?:Int)?Flag$|^(?:Text|Integer)Choices$/);
export const isProtocol = (definition: Node): boolean => hasBase(definition, /^Protocol$/);

/** Its annotated names are its fields, and so a part of its own signature. */
export const isRecord = (definition: Node): boolean =>
  isDecorated(definition, RECORD_DECORATOR) ||
  hasBase(definition, /^(?:TypedDict|NamedTuple|BaseModel|BaseSettings|Struct)$/);

export const isAbstract = (definition: Node): boolean =>
  isProtocol(definition) ||
  hasBase(definition, /^ABC$/) ||
  lastNameOf(keywordIn(definition, 'metaclass')) === 'ABCMeta';

/** A decorator that we do not know may keep what it is given, and call it at any time. */
export const isRegistered = (definition: Node): boolean =>
  decoratorsOf(definition).some(
    (each) => ![TRANSPARENT, PROPERTY, RECORD_DECORATOR].some((known) => known.test(lastNameOf(each))),
  );

export const isDunder = (name: string): boolean => /^__\w+__$/.test(name);
export const isPrivate = (name: string): boolean => name.startsWith('_') && !isDunder(name);

export function kindOfValue(assignment: Node): Declaration['kind'] {
  let value = unwrap(assignment.get('right'));
  while (value?.type === 'assignment') value = value.get('right');
  if (lastNameOf(assignment.get('type')) === 'TypeAlias') return 'type';
  if (value?.type === 'lambda') return 'function';
  if (value && value.type !== 'identifier' && value.type !== 'attribute' && TYPE_MAKER.test(lastNameOf(value)))
    return 'type';
  return !value || LITERAL.test(value.type) ? 'data' : 'computed';
}
