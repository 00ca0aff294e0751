import { groupBy } from '../../../collections';
import type { Meaning } from '../../../source/meanings';
import ts from '../syntax/compiler';
import type { Declared } from '../syntax/declarations';
import { descend, hasModifier, isFunctionValue, propertyName } from '../syntax/syntax';
import { readAnnotation } from './annotations';
import { readDeclared, readExpression } from './expressions';
import type { Inference, Names } from './inference';
import { itemOf } from './standard-types';
import {
  ANY,
  type Bindings,
  type Holder,
  type Later,
  PLAIN,
  type Written,
  bind,
  combine,
  overUnion,
  standard,
} from './written-type';

/** A member's declarations, with what the type parameters around them stand for. */
export interface Found {
  nodes: ts.Node[];
  bindings: Bindings;
}

type ObjectType = Extract<Written, { kind: 'object' }>;

/** A reading that goes on this long is recursive, or is inference after all. */
const MOST_STEPS = 400;
const elementsByHolder = new WeakMap<Holder, Map<string | undefined, ts.Node[]>>();

/**
 * Reads types off annotations, `new` and `return`, with no program and no inference. That settles most member accesses
 * in milliseconds, where the checker can take many seconds over one generic call. It answers `undefined` when in doubt.
 */
export class Reader implements Inference {
  private steps = 0;

  constructor(private readonly names: Names) {}

  /** Starts a question afresh. */
  restart(): this {
    this.steps = 0;
    return this;
  }

  meaning(at: ts.Node, path: string[]): Meaning | 'global' {
    return this.names.meaning(at, path);
  }

  syntaxOf(file: string, name: string): Declared | undefined {
    return this.names.syntaxOf(file, name);
  }

  isStandardType(name: string): boolean {
    return this.names.isStandardType(name);
  }

  annotation(node: ts.TypeNode, bindings: Bindings): Written | undefined {
    return ++this.steps > MOST_STEPS ? undefined : readAnnotation(this, node, bindings);
  }

  expression(node: ts.Node, bindings: Bindings): Written | undefined {
    return ++this.steps > MOST_STEPS || hasTypesInComments(node) ? undefined : readExpression(this, node, bindings);
  }

  declared(nodes: ts.Node[], bindings: Bindings): Written | undefined {
    return nodes.some(hasTypesInComments) ? undefined : readDeclared(this, nodes, bindings);
  }

  /** `this` in a class or an interface. */
  self(node: ts.Node, bindings: Bindings): Written | undefined {
    const member = ts.findAncestor(
      node,
      (around) =>
        ts.isClassElement(around) ||
        ts.isTypeElement(around) ||
        (ts.isFunctionLike(around) && !ts.isArrowFunction(around) && !ts.isTypeNode(around)),
    );
    const [first] = member && ts.isFunctionLike(member) ? member.parameters : [];
    if (first?.type && first.name.getText() === 'this' && !ts.isThisTypeNode(node))
      return this.annotation(first.type, bindings);
    if (!member || !(ts.isClassLike(member.parent) || ts.isInterfaceDeclaration(member.parent))) return undefined;
    const receiver = ts.isThisTypeNode(node) ? bindings.get('this') : undefined;
    return (
      receiver?.() ?? {
        kind: 'object',
        nodes: [member.parent],
        bindings,
        static: hasModifier(member, ts.SyntaxKind.StaticKeyword),
      }
    );
  }

  parentClass(type: Written | undefined): Written | undefined {
    return type?.kind === 'object' ? this.basesOf(type)[0] : undefined;
  }

  /** What a class or interface extends, and with `implemented` also what it implements. */
  basesOf({ nodes, bindings, static: isStatic }: ObjectType, implemented = false): (Written | undefined)[] {
    const clauses = nodes.flatMap((node) => (node as ts.ClassLikeDeclaration).heritageClauses ?? []);
    return clauses
      .filter(({ token }) => implemented || token === ts.SyntaxKind.ExtendsKeyword)
      .flatMap(({ types }) => types.map((each) => this.annotation(each, bindings)))
      .map((base) => (isStatic && base?.kind === 'object' ? { ...base, static: true } : base));
  }

  /** A type's declarations of a member: none if it has no such member, and `ANY` if it may have any. */
  find(type: Written | undefined, name: string, receiver = type): Found[] | typeof ANY | undefined {
    if (!type || type.kind === 'any') return type;
    if (type.kind === 'function' || type.kind === 'standard') return [];
    const own = type.kind === 'object' ? ownElements(type, name) : [];
    if (type.kind === 'object' && own.length > 0)
      return [{ nodes: own, bindings: new Map([...type.bindings, ['this', () => receiver]]) }];
    const found = (type.kind === 'object' ? [...this.basesOf(type), ...this.spreadsOf(type)] : type.parts).map((part) =>
      this.find(part, name, type.kind === 'union' ? part : receiver),
    );
    const declared = found.filter((each) => Array.isArray(each)).flat();
    if (found.includes(undefined) && (type.kind === 'union' || declared.length === 0)) return undefined;
    return declared.length === 0 && found.includes(ANY) ? ANY : declared;
  }

  property(type: Written | undefined, name: string): Written | undefined {
    const found = this.find(type, name);
    if (!Array.isArray(found)) return found;
    if (found.length > 0)
      return combine(
        type?.kind === 'intersection' ? 'intersection' : 'union',
        found.map(({ nodes, bindings }) => this.declared(nodes, bindings)),
      );
    return type?.kind === 'standard' && (type.parameters.length === 0 || name === 'length') && type.name !== 'Function'
      ? PLAIN
      : type?.kind === 'standard' && type.name !== 'Record'
        ? undefined
        : this.indexed(type);
  }

  /** `type[key]` for a key that is not written out. */
  indexed(type: Written | undefined, position?: number): Written | undefined {
    return overUnion(type, (part) => {
      if (part.kind !== 'object') return itemOf(part, position);
      const signature = indexSignatureOf(part);
      return signature && this.annotation(signature.type, part.bindings);
    });
  }

  /** What calling gives. A type parameter that is not given is known only if it is an argument's whole type. */
  result(
    type: Written | undefined,
    given: Later[] = [],
    argument?: (index: number) => Written | undefined,
  ): Written | undefined {
    return overUnion(type, (part) => {
      const signatures =
        part.kind === 'function' ? callable(part.signatures).filter((each) => takes(each, given.length)) : [];
      const [signature] = signatures;
      if (
        part.kind !== 'function' ||
        !signature ||
        signatures.some((each) => each.type?.getText() !== signature.type?.getText())
      )
        return undefined;
      const bindings = bind(
        part.bindings,
        signature.typeParameters,
        ({ name }, index) =>
          given[index] ??
          (() => argument?.(signature.parameters.findIndex((each) => each.type?.getText() === name.text))),
      );
      if (signature.type) return this.annotation(signature.type, bindings);
      const value: Later = () =>
        combine(
          'union',
          returnedBy(signature).map((each) => this.expression(each, bindings)),
        );
      if ((signature as ts.FunctionDeclaration).asteriskToken) return undefined;
      return hasModifier(signature, ts.SyntaxKind.AsyncKeyword) ? standard('Promise', value) : value();
    });
  }

  parameter(type: Written | undefined, index: number): Written | undefined {
    return overUnion(type, (part) => {
      const [signature, ...others] = part.kind === 'function' ? callable(part.signatures) : [];
      const annotation = others.length === 0 ? signature?.parameters[index]?.type : undefined;
      return part.kind === 'function' && annotation
        ? this.annotation(
            annotation,
            bind(part.bindings, signature?.typeParameters, () => () => undefined),
          )
        : undefined;
    });
  }

  private spreadsOf({ nodes, bindings }: ObjectType): (Written | undefined)[] {
    return nodes
      .filter(ts.isObjectLiteralExpression)
      .flatMap(({ properties }) =>
        properties.filter(ts.isSpreadAssignment).map(({ expression }) => this.expression(expression, bindings)),
      );
  }
}

const elementsOf = (holder: Holder): ts.Node[] => [
  ...(ts.isObjectLiteralExpression(holder) ? holder.properties : holder.members),
];

export const indexSignatureOf = ({ nodes }: ObjectType): ts.IndexSignatureDeclaration | undefined =>
  nodes.flatMap(elementsOf).find(ts.isIndexSignatureDeclaration);

export function ownElements({ nodes, static: isStatic = false }: ObjectType, name: string): ts.Node[] {
  return nodes.flatMap((holder) => {
    let byName = elementsByHolder.get(holder);
    if (!byName) {
      const elements = elementsOf(holder).flatMap((each): ts.Node[] =>
        ts.isConstructorDeclaration(each)
          ? each.parameters.filter((parameter) => ts.isParameterPropertyDeclaration(parameter, each))
          : [each],
      );
      elementsByHolder.set(
        holder,
        (byName = groupBy(
          elements,
          (each) => (each as ts.ClassElement).name && propertyName((each as ts.PropertyDeclaration).name),
        )),
      );
    }
    return (byName.get(name) ?? []).filter((each) => hasModifier(each, ts.SyntaxKind.StaticKeyword) === isStatic);
  });
}

/** With overloads, the implementation's own signature cannot be called. */
function callable(signatures: ts.SignatureDeclaration[]): ts.SignatureDeclaration[] {
  return signatures.length > 1 ? signatures.filter((each) => !(each as ts.FunctionDeclaration).body) : signatures;
}

/** Whether a call may give a signature this many type arguments. */
function takes({ typeParameters }: ts.SignatureDeclaration, count: number): boolean {
  const required = typeParameters?.filter((each) => !each.default).length ?? 0;
  return count === 0 || (count >= required && count <= (typeParameters?.length ?? 0));
}

function returnedBy(signature: ts.SignatureDeclaration): ts.Node[] {
  const { body } = signature as ts.FunctionLikeDeclaration;
  if (!body || !ts.isBlock(body)) return [body ?? signature];
  const values: ts.Node[] = [];
  descend(body, (node) => {
    if (ts.isReturnStatement(node) && node.expression) values.push(node.expression);
    return !ts.isExpression(node) && !ts.isFunctionLike(node) && !isFunctionValue(node);
  });
  return values;
}

const commentedFiles = new WeakMap<ts.SourceFile, boolean>();

/** JavaScript may keep its types in JSDoc, which only the compiler reads. */
function hasTypesInComments(node: ts.Node): boolean {
  if (!(node.flags & ts.NodeFlags.JavaScriptFile)) return false;
  const source = node.getSourceFile();
  if (!commentedFiles.has(source))
    commentedFiles.set(source, /@(?:type|param|returns?|template)\s*\{/.test(source.text));
  return commentedFiles.get(source) === true;
}
