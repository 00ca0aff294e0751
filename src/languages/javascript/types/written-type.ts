import type ts from '../syntax/compiler';

/**
 * A type as far as the source spells it out. `undefined` in its place means that it takes inference to tell, which is
 * left to the compiler.
 */
export type Written =
  /** An instance, or with `static` the class itself. Merged declarations give several nodes. */
  | { kind: 'object'; nodes: Holder[]; bindings: Bindings; static?: boolean }
  | { kind: 'function'; signatures: ts.SignatureDeclaration[]; bindings: Bindings }
  /** Of the language or the platform, such as `string` or `Map<K, V>`. */
  | { kind: 'standard'; name: string; parameters: Later[] }
  | { kind: 'union' | 'intersection'; parts: Written[] }
  /** `any`, or from a package that is not installed. */
  | { kind: 'any' };

export type Holder =
  ts.ClassLikeDeclaration | ts.InterfaceDeclaration | ts.TypeLiteralNode | ts.ObjectLiteralExpression;
export type Later = () => Written | undefined;
/** What type parameters, and `this`, stand for. */
export type Bindings = ReadonlyMap<ts.Node | 'this', Later>;

export const UNBOUND: Bindings = new Map();
export const ANY: Written = { kind: 'any' };
export const standard = (name: string, ...parameters: Later[]): Written => ({ kind: 'standard', name, parameters });
export const PLAIN = standard('');
/** `null`, `undefined` and `never`, which have no members. */
export const NOTHING: Written = { kind: 'union', parts: [] };

export function combine(kind: 'union' | 'intersection', types: (Written | undefined)[]): Written | undefined {
  if (!types.every((type) => type !== undefined)) return undefined;
  const parts = types.flatMap((type) => (type.kind === kind ? type.parts : type === NOTHING ? [] : type));
  if (parts.includes(ANY)) return ANY;
  return parts.length === 0 ? NOTHING : parts.length === 1 ? parts[0] : { kind, parts };
}

/** Applies a step to each part of a union that `applies` to. The others have been ruled out by narrowing. */
export function overUnion(
  type: Written | undefined,
  step: (part: Written) => Written | undefined,
  applies: (part: Written) => boolean = () => true,
): Written | undefined {
  if (!type || type === ANY) return type;
  const parts = (type.kind === 'union' ? type.parts : [type]).filter(applies);
  return parts.length === 0 ? undefined : combine('union', parts.map(step));
}

/** Binds a declaration's type parameters, on top of the bindings around it. */
export function bind(
  outer: Bindings,
  parameters: readonly ts.TypeParameterDeclaration[] | undefined,
  valueOf: (parameter: ts.TypeParameterDeclaration, index: number) => Later,
): Bindings {
  return parameters
    ? new Map([...outer, ...parameters.map((parameter, index) => [parameter, valueOf(parameter, index)] as const)])
    : outer;
}
