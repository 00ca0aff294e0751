import type { Binding, Outline } from '../../../source/parsed-file';
import type { Import, Target } from '../../../source/targets';
import { requireNames } from '../modules/scan-imports';
import ts from './compiler';
import { notesOn } from './source';
import { accessedName, namePath, pickedName, unwrap } from './syntax';

/** Collects what a file imports and exports at its top level. */
export class ModuleLinks implements Omit<Outline, 'declarations' | 'keepsImports'> {
  readonly imports: Import[] = [];
  readonly bindings: Binding[] = [];
  readonly exports = new Map<string, Target>();
  readonly exportsAllOf: Import[] = [];
  /** Imported names, by their local names. */
  readonly locals = new Map<string, Binding>();
  exportStyle: Outline['exportStyle'] = 'named';
  openExports = false;

  constructor(
    private readonly source: ts.SourceFile,
    private readonly lineAt: (position: number) => number,
    private readonly earlier: readonly Import[],
  ) {}

  readImport({ importClause: clause, moduleSpecifier }: ts.ImportDeclaration): void {
    const named = clause?.namedBindings;
    const bindsNothing = !clause || (!clause.name && named && ts.isNamedImports(named) && named.elements.length === 0);
    const typeOnly = clause?.phaseModifier === ts.SyntaxKind.TypeKeyword;
    const from = this.addImport(moduleSpecifier, typeOnly ? 'type' : bindsNothing ? 'effect' : 'static');
    if (clause?.name) this.locals.set(clause.name.text, this.bind(from, ['default'], clause.name));
    if (named && ts.isNamespaceImport(named)) this.locals.set(named.name.text, this.bind(from, [], named));
    for (const element of named && ts.isNamedImports(named) ? named.elements : [])
      this.locals.set(
        element.name.text,
        this.bind(from, [(element.propertyName ?? element.name).text], element, element.isTypeOnly),
      );
  }

  readExport({ exportClause: clause, moduleSpecifier, isTypeOnly }: ts.ExportDeclaration): void {
    const from = moduleSpecifier && this.addImport(moduleSpecifier, isTypeOnly ? 'type' : 'static');
    if (!clause || ts.isNamespaceExport(clause)) {
      if (from && clause) this.exports.set(clause.name.text, this.bind(from, [], clause));
      else if (from) this.exportsAllOf.push(from);
      return;
    }
    for (const element of clause.elements) {
      const path = [(element.propertyName ?? element.name).text];
      this.exports.set(element.name.text, from ? this.bind(from, path, element, element.isTypeOnly) : { path });
    }
  }

  /** Takes `const x = require('y').z`, `const { x } = await import('y')` and the like as imports, if it is one. */
  readRequire({ name, initializer }: ts.VariableDeclaration): boolean {
    const simple = (element: ts.BindingElement): boolean =>
      ts.isIdentifier(element.name) && pickedName(element) !== undefined;
    if (ts.isArrayBindingPattern(name) || (ts.isObjectBindingPattern(name) && !name.elements.every(simple)))
      return false;
    const target = initializer && this.required(initializer);
    if (!target) return false;
    if (ts.isIdentifier(name)) this.locals.set(name.text, this.bind(target.import, target.path, name));
    for (const element of ts.isIdentifier(name) ? [] : name.elements) {
      const path = [...target.path, pickedName(element) ?? ''];
      this.locals.set((element.name as ts.Identifier).text, this.bind(target.import, path, element));
    }
    return true;
  }

  /** Records the import in `require('x').a.b`. */
  required(expression: ts.Expression): Required<Target> | undefined {
    const path: string[] = [];
    let node = unwrap(expression);
    while (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
      const name = accessedName(node);
      if (name === undefined) return undefined;
      path.unshift(name);
      node = unwrap(node.expression);
    }
    const call = ts.isAwaitExpression(node) ? unwrap(node.expression) : node;
    if (!ts.isCallExpression(call) || !call.arguments[0] || !ts.isStringLiteralLike(call.arguments[0]))
      return undefined;
    const loads = call === node ? isRequire(call.expression) : isImportCall(call.expression);
    return loads ? { import: this.addImport(call.arguments[0], 'static'), path } : undefined;
  }

  addImport(specifier: ts.Expression, kind: Import['kind']): Import {
    const statement = ts.findAncestor(specifier, (node) => node.parent === this.source) ?? specifier;
    const start = statement.getStart(this.source);
    return this.record({
      specifier: (specifier as ts.StringLiteral).text ?? '',
      line: this.lineAt(ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement) ? start : specifier.end),
      kind,
      guarded: /@ts-(?:ignore|expect-error)/.test(this.source.text.slice(statement.pos, statement.end)),
    });
  }

  /** Imports are told apart by identity, so a second reading of a file gives those of the first. */
  record(read: Import): Import {
    const added = this.earlier[this.imports.length] ?? read;
    this.imports.push(added);
    return added;
  }

  bind(from: Import, path: string[], node: ts.Node, typeOnly = false): Binding {
    const binding = { import: from, path, line: this.lineAt(node.end), typeOnly: typeOnly || from.kind === 'type' };
    this.bindings.push(binding);
    return binding;
  }

  /** What a path that starts at a top-level name stands for. */
  targetOf(path: string[]): Target {
    const binding = this.locals.get(path[0] ?? '');
    return binding ? { import: binding.import, path: [...binding.path, ...path.slice(1)] } : { path };
  }
}

/** Whether it is `require`, or a function that `createRequire` makes. */
export function isRequire(callee: ts.Node): boolean {
  if (ts.isIdentifier(callee) && callee.text === 'require') return true;
  if (!ts.isIdentifier(callee) && !ts.isCallExpression(callee)) return false;
  const source = callee.getSourceFile();
  const names = (notesOn(source).requireNames ??= requireNames(source.text));
  if (ts.isIdentifier(callee)) return names.loaders.includes(callee.text);
  return names.makers.length > 0 && names.makers.includes(namePath(callee.expression)?.at(-1) ?? '');
}

/** The callee of `import()` or `import.defer()`. */
export const isImportCall = (callee: ts.Node): boolean =>
  (ts.isMetaProperty(callee) ? callee.keywordToken : callee.kind) === ts.SyntaxKind.ImportKeyword;
