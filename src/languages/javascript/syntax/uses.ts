import { append } from '../../../collections';
import { LIMITS } from '../../../report/limits';
import type { Occurrence, Reference, Uses } from '../../../source/parsed-file';
import type { Import, Target } from '../../../source/targets';
import { isEmpty, noUses } from '../../../source/uses';
import { exportedPath } from './assignments';
import ts from './compiler';
import type { Declared } from './declarations';
import { isGuarded, isOnlyForMain, isUse, loadingKind, picksAt, picksFromModule } from './inline-imports';
import {
  type Taken,
  annotatedName,
  takenByAccess,
  takenByAssignment,
  takenByPattern,
  takenByType,
} from './member-uses';
import { isRequire } from './module-links';
import type { OutlineBuilder } from './outline';
import { localDeclaration } from './scopes';
import { isAssignment, isWrapper } from './syntax';
import { followChain, isArgument, isProbed, isRunAtOnce, outermostWrapper, usageOf } from './usage';
import { casesOf } from './variants';

const Kind = ts.SyntaxKind;
const { Identifier, PropertyAccessExpression, ElementAccessExpression, CallExpression, NewExpression } = Kind;
const { ThisKeyword, StringLiteral, ObjectBindingPattern, ImportType, SwitchStatement, JsxClosingElement } = Kind;
const { IndexedAccessType, TypeQuery, ObjectLiteralExpression, ShorthandPropertyAssignment } = Kind;
const FUNCTIONS = new Set([
  ...[Kind.ArrowFunction, Kind.FunctionExpression, Kind.FunctionDeclaration, Kind.MethodDeclaration],
  ...[Kind.Constructor, Kind.GetAccessor, Kind.SetAccessor],
]);
/** What is used inside one of these does not depend on walking its neighbours. */
const STANDS_ALONE = new Set([
  ...FUNCTIONS,
  ...[Kind.Block, Kind.CaseClause, Kind.PropertyAssignment, Kind.PropertySignature, Kind.Parameter],
  ...[Kind.JsxElement, Kind.JsxSelfClosingElement, Kind.JsxAttribute, Kind.JsxExpression],
  ...Array.from({ length: Kind.LastStatement - Kind.FirstStatement + 1 }, (_, index) => Kind.FirstStatement + index),
]);
/** The compiler escapes a name that starts with two of them. */
const UNDERSCORE = 0x5f;
const NAME_LIKE = /^[\w$]{2,60}$/;

/** Walks a declaration, for all that it uses. Throws a `RangeError` past the nesting limit. */
export class UseCollector {
  private uses = noUses();
  /** For each access in a chain that starts at a top-level name or at `this`, the chain's reference. */
  private readonly chains = new Map<ts.Node, Reference>();
  private owner!: Declared;
  private places: number[] | undefined;
  private inNamespace = false;
  private depth = 0;
  private deferred = false;

  constructor(private readonly outline: OutlineBuilder) {}

  /**
   * With `places`, only the statements, functions and elements around those positions are walked. A result that stays
   * empty is filled by the next walk.
   */
  collect(declared: Declared, places?: number[]): Uses {
    this.places = places;
    if (!isEmpty(this.uses)) this.uses = noUses();
    this.owner = declared;
    this.deferred = declared.member?.style === 'instance';
    this.inNamespace =
      (declared.member ? this.outline.declarations.byName.get(this.topLevelName) : declared)?.kind === 'namespace';
    this.depth = 0;
    if (this.chains.size > 0) this.chains.clear();
    for (const node of declared.nodes) this.visitOwn(node);
    return this.uses;
  }

  /** Leaves out the left of `Cart.prototype.add = f`, which declares and does not use. */
  private visitOwn(node: ts.Node): void {
    let value = ts.isExpressionStatement(node) && this.owner.kind !== 'module' ? node.expression : node;
    while (value !== node && isAssignment(value)) value = value.right;
    this.visit(value);
  }

  private readonly visit = (node: ts.Node): void => {
    const { kind } = node;
    if (kind === Identifier) return this.readIdentifier(node as ts.Identifier);
    if (kind === StringLiteral) {
      const { text } = node as ts.StringLiteral;
      if (NAME_LIKE.test(text)) append(this.uses.strings, text, this.owner.name);
      return;
    }
    if (kind === ThisKeyword) return this.readThis(node);
    if (kind === JsxClosingElement) return;
    if (this.places && STANDS_ALONE.has(kind) && !this.places.some((at) => node.pos <= at && at < node.end)) return;
    if (++this.depth > LIMITS.nesting) throw new RangeError('Nested too deeply');
    const { deferred } = this;
    if (FUNCTIONS.has(kind)) this.deferred ||= !isRunAtOnce(node);
    else if (kind === CallExpression || kind === NewExpression) this.readCall(node as ts.CallExpression);
    else if (kind === ObjectBindingPattern)
      for (const taken of takenByPattern(node as ts.ObjectBindingPattern)) this.addMember(taken);
    else if (kind === ObjectLiteralExpression)
      for (const taken of takenByAssignment(node as ts.ObjectLiteralExpression)) this.addMember(taken);
    else if (kind === ImportType) this.readImportType(node as ts.ImportTypeNode);
    else if (kind === IndexedAccessType || kind === TypeQuery)
      for (const name of takenByType(node as ts.TypeQueryNode)) this.addMemberType(name);
    else if (kind === SwitchStatement) this.readSwitch(node as ts.SwitchStatement);
    ts.forEachChild(node, this.visit);
    if (kind === PropertyAccessExpression || kind === ElementAccessExpression)
      this.readAccess(node as ts.PropertyAccessExpression);
    this.deferred = deferred;
    this.depth--;
  };

  private get topLevelName(): string {
    return this.owner.member?.holder ?? this.owner.name;
  }

  private occurrence(node: ts.Node, position = node.end): Occurrence {
    const { usage, argumentCount } = usageOf(node);
    const runs =
      usage === 'call' || usage === 'construct' || (usage === 'value' && !this.deferred && isRunAtOnce(node));
    const line = this.outline.lineAt(position);
    return {
      owner: this.owner.name,
      line,
      usage,
      argumentCount,
      eager: runs && !this.deferred,
      position,
    };
  }

  private refer(target: Target, node: ts.Node, viaThis = false, forced = false): Reference {
    const reference = this.occurrence(node) as Reference;
    reference.import = target.import;
    reference.path = target.path;
    reference.viaThis = viaThis;
    reference.forced = forced;
    reference.elementUsage =
      reference.usage === 'index' ? usageOf(followChain(outermostWrapper(node).parent).end).usage : undefined;
    reference.probed = isProbed(node);
    reference.handedOn = reference.usage === 'construct' && isArgument(node.parent);
    reference.annotates =
      reference.usage === 'type' || reference.usage === 'construct' ? annotatedName(node) : undefined;
    this.uses.references.push(reference);
    return reference;
  }

  private referChain(start: ts.Node, targetOf: (names: string[]) => Target | undefined, viaThis = false): void {
    const { names, accesses, end, forced } = followChain(start);
    for (const { path, node } of picksAt(end, names)) {
      const target = targetOf(path);
      const reference = target && this.refer(target, node, viaThis, forced);
      if (reference) for (const access of accesses) this.chains.set(access, reference);
    }
  }

  private readIdentifier(node: ts.Identifier): void {
    const { parent } = node;
    // The commonest case of `isUse`, asked first to spare the lookups: a member's name, or one being declared.
    if ((parent as ts.NamedDeclaration).name === node && parent.kind !== ShorthandPropertyAssignment) return;
    const { links, names, declarations } = this.outline;
    const escaped = node.escapedText as string;
    const name = escaped.charCodeAt(0) === UNDERSCORE ? node.text : escaped;
    // Inside a namespace, its members are in scope by their own names.
    const isSibling = this.inNamespace && declarations.byName.has(`${this.topLevelName}.${name}`);
    const isOwnExport = (name === 'exports' || name === 'module') && !names.has(name);
    if (!(isSibling || isOwnExport || names.has(name) || links.locals.has(name)) || !isUse(node)) return;
    const isType =
      ts.isTypeReferenceNode(parent) ||
      (ts.isQualifiedName(parent) && !ts.isTypeQueryNode(followChain(node).end.parent));
    if (localDeclaration(node, name, isType)) return;
    this.referChain(node, (rest) => {
      if (isOwnExport) return this.ownExport(exportedPath([name, ...rest]));
      return isSibling ? { path: [this.topLevelName, name, ...rest] } : links.targetOf([name, ...rest]);
    });
  }

  private ownExport(path: string[] | undefined): Target | undefined {
    const target = path?.[0] === undefined ? undefined : this.outline.links.exports.get(path[0]);
    return target && { import: target.import, path: [...target.path, ...(path?.slice(1) ?? [])] };
  }

  private readThis(node: ts.Node): void {
    const binder = ts.findAncestor(
      node,
      (around) => (FUNCTIONS.has(around.kind) && !ts.isArrowFunction(around)) || ts.isClassElement(around),
    );
    if (!binder || !this.isOwnerItself(binder)) return;
    const holder = this.topLevelName;
    if (usageOf(node).usage === 'index') this.uses.dispatchers.add(holder);
    if (usageOf(node).usage === 'construct') this.refer({ path: [holder] }, node, true);
    const isExportedMethod = !this.owner.member && !this.outline.names.has(holder);
    this.referChain(
      node,
      (names) => {
        if (this.outline.declarations.byName.has(`${holder}.${names[0]}`)) return { path: [holder, ...names] };
        return isExportedMethod ? this.ownExport(names) : undefined;
      },
      true,
    );
  }

  /** Whether a function or class element is the current declaration, not something nested in it. */
  private isOwnerItself(binder: ts.Node): boolean {
    let node = binder;
    if (ts.isFunctionExpression(node))
      do node = node.parent;
      while (isWrapper(node) || isAssignment(node));
    return this.owner.nodes.includes(node);
  }

  private readAccess(access: ts.PropertyAccessExpression | ts.ElementAccessExpression): void {
    const taken = takenByAccess(access);
    if (taken) this.addMember(taken);
    else if (usageOf(access).usage === 'call') this.uses.computedCalls.push(this.occurrence(access));
  }

  private addMember({ name, node, position, receiver, fromEnvironment, forced }: Taken): void {
    const reference = this.chains.get(node);
    const use = Object.assign(this.occurrence(node, position), { position, receiver, reference, forced });
    append(this.uses.members, name, use);
    if (fromEnvironment && use.usage !== 'write')
      this.uses.environment.push({ name, owner: use.owner, line: use.line });
  }

  private addMemberType({ text, end: position }: ts.StringLiteral | ts.Identifier): void {
    const place = { owner: this.owner.name, line: this.outline.lineAt(position), position };
    append(this.uses.members, text, { ...place, usage: 'type', eager: false, forced: false });
  }

  private readCall(call: ts.CallExpression | ts.NewExpression): void {
    const [specifier] = call.arguments ?? [];
    if (!specifier) return;
    const kind = loadingKind(call);
    if (!kind) return;
    if (!ts.isStringLiteralLike(specifier)) {
      if (kind === 'lazy')
        this.uses.computedImports.push({ owner: this.owner.name, line: this.outline.lineAt(call.end) });
      return;
    }
    const loadsAtOnce = isRequire(call.expression) && !this.deferred && !isOnlyForMain(call);
    const from = this.addImport(specifier, loadsAtOnce ? 'static' : kind);
    for (const { path, node } of kind === 'lazy' ? picksFromModule(call) : []) this.refer({ import: from, path }, node);
  }

  private readImportType(node: ts.ImportTypeNode): void {
    if (!ts.isLiteralTypeNode(node.argument) || !ts.isStringLiteral(node.argument.literal)) return;
    const from = this.addImport(node.argument.literal, 'type');
    this.refer({ import: from, path: node.qualifier?.getText().split('.') ?? [] }, node.qualifier ?? node.argument);
  }

  private addImport(specifier: ts.StringLiteralLike, kind: Import['kind']): Import {
    const added = {
      specifier: specifier.text,
      line: this.outline.lineAt(specifier.end),
      kind,
      guarded: isGuarded(specifier),
    };
    this.uses.imports.push(added);
    return added;
  }

  private readSwitch({ expression, caseBlock }: ts.SwitchStatement): void {
    this.uses.switches.push({
      owner: this.owner.name,
      line: this.outline.lineAt(expression.end),
      position: expression.end,
      cases: casesOf(caseBlock),
    });
  }
}
