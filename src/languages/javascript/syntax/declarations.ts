import { type Declaration, type DeclarationKind, MODULE, type Uses } from '../../../source/parsed-file';
import ts from './compiler';
import { isContract, kindOfValue, runsCode, typesAround, withoutFreeze } from './kinds';
import { hasModifier, propertyName } from './syntax';

/** A declaration with what has been learnt of it, which outlives the tree. */
export interface Known extends Declaration {
  text?: string;
  uses?: Uses;
  /** How often a part of it has been walked. */
  skims?: number;
}

/** A declaration with its syntax. The nodes of a holder and of its members do not overlap. */
export interface Declared extends Known {
  nodes: ts.Node[];
  /** Part of its signature that no node of its own shows, such as `abstract` or `let`. */
  traits: string;
  /** The class or object literal whose members are declarations of their own. */
  container?: ts.ClassLikeDeclaration | ts.ObjectLiteralExpression;
}

type Member = NonNullable<Declaration['member']>;

const Kind = ts.SyntaxKind;
const NO_NODES: ts.Node[] = [];
/** Members that the language itself calls. */
const PROTOCOL = /^(?:\[.*|toString|toJSON|valueOf|then|next|return|throw|handleEvent)$/;

/** Collects a file's declarations. Overloads, accessor pairs and merged declarations share one name. */
export class Declarations {
  readonly byName = new Map<string, Declared>();
  private readonly marksInternals: boolean;

  constructor(
    private readonly source: ts.SourceFile,
    private readonly lineAt: (position: number) => number,
  ) {
    this.marksInternals = source.text.includes('@internal');
  }

  add(ownName: string, kind: DeclarationKind, anchor: ts.Node, nodes: ts.Node[], member?: Member): Declared {
    const name = member ? `${member.holder}.${ownName}` : ownName;
    const known = this.byName.get(name);
    if (known) {
      known.nodes.push(...nodes);
      if (known.kind === 'type' || known.kind === 'namespace') Object.assign(known, { kind, contract: false });
      return known;
    }
    const declared: Declared = {
      name,
      member,
      kind,
      line: this.lineAt(((anchor as ts.NamedDeclaration).name ?? anchor).getStart(this.source)),
      contract: hasModifier(anchor, Kind.AbstractKeyword),
      visibility: this.visibilityOf(anchor, ownName),
      implicit: hasModifier(anchor, Kind.Decorator) || (member !== undefined && PROTOCOL.test(ownName)),
      runsOnLoad: kind === 'module',
      derived: false,
      nodes,
      traits: '',
      container: undefined,
      text: undefined,
      uses: undefined,
    };
    this.byName.set(name, declared);
    return declared;
  }

  /** Lets the tree go, though the declarations are still held. */
  forgetSyntax(): void {
    for (const declared of this.byName.values()) {
      declared.nodes = NO_NODES;
      declared.container = undefined;
    }
  }

  addStatement(statement: ts.Node): void {
    this.add(MODULE, 'module', statement, [statement]);
  }

  /** A function, class, type, enum or inner namespace statement. */
  addNamed(statement: ts.Statement, name: string, member?: Member): Declared | undefined {
    if (ts.isFunctionDeclaration(statement)) return this.add(name, 'function', statement, [statement], member);
    if (ts.isModuleDeclaration(statement)) return this.add(name, 'namespace', statement, [statement], member);
    if (ts.isEnumDeclaration(statement)) return this.add(name, 'enum', statement, [statement], member);
    if (ts.isClassDeclaration(statement))
      return member
        ? this.add(name, 'class', statement, [statement], member)
        : this.addClass(name, statement, statement);
    if (!ts.isInterfaceDeclaration(statement) && !ts.isTypeAliasDeclaration(statement)) return undefined;
    const declared = this.add(name, 'type', statement, [statement], member);
    if (declared.kind === 'type') declared.contract = isContract(statement);
    return declared;
  }

  /** A name given a value by a variable, a default export or an assignment. `whole` is the syntax that does so. */
  addValue(name: string, whole: ts.Node, value: ts.Expression | undefined, member?: Member): Declared {
    const inner = value && withoutFreeze(value);
    const types = typesAround(whole, value);
    let declared: Declared;
    if (inner && !member && ts.isClassExpression(inner)) declared = this.addClass(name, inner, whole);
    else if (inner && !member && ts.isObjectLiteralExpression(inner))
      declared = this.addObject(name, inner, whole, types);
    else {
      declared = this.add(name, kindOfValue(inner), whole, [whole], member);
      declared.runsOnLoad ||= inner !== undefined && member?.style !== 'instance' && runsCode(inner);
    }
    declared.derived ||= types.some((type) => !ts.isConstTypeReference(type));
    return declared;
  }

  /** A property of an object literal; `undefined` for a spread or a computed name. */
  addProperty(
    property: ts.ObjectLiteralElementLike,
    holder?: string,
    style: Member['style'] = 'literal',
  ): Declared | undefined {
    const name = property.name && propertyName(property.name);
    if (name === undefined) return undefined;
    const member = holder === undefined ? undefined : { holder, name, style };
    if (ts.isPropertyAssignment(property)) return this.addValue(name, property, property.initializer, member);
    return this.add(
      name,
      ts.isShorthandPropertyAssignment(property) ? 'computed' : 'function',
      property,
      [property],
      member,
    );
  }

  private addObject(name: string, object: ts.ObjectLiteralExpression, anchor: ts.Node, types: ts.Node[]): Declared {
    const declared = this.add(name, 'object', anchor, [...types]);
    declared.container = object;
    for (const property of object.properties) if (!this.addProperty(property, name)) declared.nodes.push(property);
    return declared;
  }

  private addClass(name: string, node: ts.ClassLikeDeclaration, anchor: ts.Node): Declared {
    const heritage = node.heritageClauses?.flatMap((clause) => clause.types) ?? [];
    const own = [...(ts.getDecorators(node) ?? []), ...(node.typeParameters ?? []), ...heritage];
    const declared = this.add(name, 'class', anchor, own);
    declared.container = node;
    declared.contract = hasModifier(node, Kind.AbstractKeyword);
    declared.derived = heritage.length > 0;
    declared.traits += `${declared.contract ? 'abstract' : ''} ${node.heritageClauses?.map(({ token }) => token).join() ?? ''}`;
    for (const element of node.members) {
      if (ts.isSemicolonClassElement(element)) continue;
      const isConstructor = ts.isConstructorDeclaration(element);
      const ownName = isConstructor ? 'constructor' : element.name && propertyName(element.name);
      if (ownName === undefined) {
        declared.nodes.push(element);
        declared.runsOnLoad ||= ts.isClassStaticBlockDeclaration(element);
        continue;
      }
      const style = hasModifier(element, Kind.StaticKeyword) ? 'static' : 'instance';
      const member = { holder: name, name: ownName, style } as const;
      if (ts.isPropertyDeclaration(element)) this.addValue(ownName, element, element.initializer, member);
      else this.add(ownName, isConstructor ? 'constructor' : 'function', element, [element], member);
      // A parameter property is a member too, but its text belongs to the constructor.
      for (const parameter of isConstructor ? element.parameters : [])
        if (ts.isParameterPropertyDeclaration(parameter, element))
          this.add(parameter.name.text, 'data', parameter, [], { ...member, name: parameter.name.text });
    }
    return declared;
  }

  private visibilityOf(node: ts.Node, name: string): Declaration['visibility'] {
    if (name.startsWith('#') || hasModifier(node, Kind.PrivateKeyword)) return 'private';
    if (hasModifier(node, Kind.ProtectedKeyword)) return 'protected';
    if (!this.marksInternals) return 'public';
    const commented = ts.isVariableDeclaration(node) ? node.parent.parent : node;
    const trivia = this.source.text.slice(commented.pos, commented.getStart(this.source));
    return /@internal\b/.test(trivia.slice(Math.max(trivia.lastIndexOf('/**'), 0))) ? 'internal' : 'public';
  }
}
