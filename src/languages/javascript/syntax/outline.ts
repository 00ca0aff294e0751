import type { Declaration } from '../../../source/parsed-file';
import type { Import } from '../../../source/targets';
import { assignModule, exportedPath, exportsFromWithin, readAssignment, splitChain } from './assignments';
import ts from './compiler';
import { Declarations } from './declarations';
import { ModuleLinks, isRequire } from './module-links';
import { boundNames, hasModifier, namePath, unwrap } from './syntax';

const Kind = ts.SyntaxKind;

/** Reads a file's top level: declarations, imports and exports. It does not look into function bodies. */
export class OutlineBuilder {
  readonly declarations: Declarations;
  readonly links: ModuleLinks;
  /** The declared names that code in the file can write as identifiers. */
  readonly names = new Set<string>();

  constructor(
    readonly source: ts.SourceFile,
    readonly lineAt: (position: number) => number,
    earlierImports: readonly Import[] = [],
  ) {
    this.declarations = new Declarations(source, lineAt);
    this.links = new ModuleLinks(source, lineAt, earlierImports);
    // Declarations are hoisted, so assignments and exports are read once every name is known.
    const rest = source.statements.filter((statement) => !this.readDeclaration(statement));
    for (const statement of rest) this.readStatement(statement);
    for (const [name, target] of this.links.exports)
      if (!target.import && this.links.locals.has(target.path[0] ?? ''))
        this.links.exports.set(name, this.links.targetOf(target.path));
    this.links.openExports ||= exportsFromWithin(this);
    // A declaration file with no export list exports all that it declares.
    if (
      source.isDeclarationFile &&
      !source.statements.some((node) => ts.isExportDeclaration(node) || ts.isExportAssignment(node))
    )
      for (const name of this.names) this.links.exports.set(name, { path: [name] });
  }

  /** Exports a value: another name as it is, and anything else as a new declaration. */
  exportValue(name: string, whole: ts.Node, value: ts.Expression): void {
    const inner = unwrap(value);
    const path = namePath(inner);
    const isAlias =
      path && (this.links.locals.has(path[0] ?? '') || (path.length === 1 && this.names.has(path[0] ?? '')));
    const target = isAlias ? { path } : this.links.required(inner);
    const ownName =
      name === 'default' && (ts.isFunctionExpression(inner) || ts.isClassExpression(inner))
        ? inner.name?.text
        : undefined;
    this.links.exports.set(name, target ?? { path: [this.declarations.addValue(ownName ?? name, whole, value).name] });
  }

  addOpenExport(node: ts.Node): void {
    this.links.openExports = true;
    this.declarations.addStatement(node);
  }

  private readDeclaration(statement: ts.Statement): boolean {
    if (ts.isImportDeclaration(statement)) this.links.readImport(statement);
    else if (ts.isImportEqualsDeclaration(statement)) this.readImportEquals(statement);
    else if (ts.isModuleDeclaration(statement)) this.readNamespace(statement);
    else {
      const names = this.declare(statement);
      for (const name of names ?? []) this.publish(name, statement);
      return names !== undefined;
    }
    return true;
  }

  private publish(name: string, statement: ts.Statement): void {
    if (name !== 'default') this.names.add(name);
    if (hasModifier(statement, Kind.ExportKeyword))
      this.links.exports.set(hasModifier(statement, Kind.DefaultKeyword) ? 'default' : name, { path: [name] });
  }

  /** Returns the names that a statement declares, if it is a declaration. */
  private declare(statement: ts.Statement, holder?: string): string[] | undefined {
    const memberNamed = (name: string): Declaration['member'] =>
      holder === undefined ? undefined : { holder, name, style: 'literal' };
    if (!ts.isVariableStatement(statement)) {
      const name = (statement as ts.FunctionDeclaration).name?.text ?? 'default';
      return this.declarations.addNamed(statement, name, memberNamed(name)) && [name];
    }
    const { declarations, flags } = statement.declarationList;
    return declarations.flatMap((variable) => {
      const names = boundNames(variable.name).map(({ text }) => text);
      if (holder === undefined && this.links.readRequire(variable)) return names;
      const chain = variable.initializer && splitChain(variable.initializer);
      for (const name of names) {
        const plain = ts.isIdentifier(variable.name);
        const declared = plain
          ? this.declarations.addValue(name, variable, chain?.value, memberNamed(name))
          : this.declarations.add(name, 'computed', variable, [variable], memberNamed(name));
        // Old code declares constants with `var`, so only `let`, or a `var` with no value, tells of state.
        const mutable =
          flags & ts.NodeFlags.Let || (!(flags & ts.NodeFlags.Const) && !chain && !this.source.isDeclarationFile);
        if (mutable) declared.traits = 'mutable';
        if (mutable && (declared.kind === 'data' || declared.kind === 'computed')) declared.kind = 'variable';
        for (const path of chain?.targets.map(exportedPath) ?? []) {
          if (path) this.links.exports.set(path[0] ?? 'default', { path: [name] });
          if (path && this.links.exportStyle !== 'assigned') this.links.exportStyle = path[0] ? 'object' : 'assigned';
        }
      }
      return names;
    });
  }

  private readNamespace(node: ts.ModuleDeclaration): void {
    const isAugmentation = !ts.isIdentifier(node.name) || node.flags & ts.NodeFlags.GlobalAugmentation;
    if (isAugmentation) {
      this.declarations.add(ts.isIdentifier(node.name) ? 'global' : `module '${node.name.text}'`, 'type', node, [node]);
      return;
    }
    const { name } = this.declarations.add(node.name.text, 'namespace', node, []);
    const { body } = node;
    const statements =
      body && ts.isModuleDeclaration(body) ? [body] : body && ts.isModuleBlock(body) ? body.statements : [];
    const rest = statements.filter((each) => !this.declare(each, name));
    this.declarations.byName.get(name)?.nodes.push(...rest);
    this.publish(name, node);
  }

  private readImportEquals(node: ts.ImportEqualsDeclaration): void {
    if (ts.isExternalModuleReference(node.moduleReference)) {
      const from = this.links.addImport(node.moduleReference.expression, node.isTypeOnly ? 'type' : 'static');
      this.links.locals.set(node.name.text, this.links.bind(from, [], node));
    } else this.declarations.add(node.name.text, 'computed', node, [node]);
    this.publish(node.name.text, node);
  }

  private readStatement(statement: ts.Statement): void {
    if (ts.isExportDeclaration(statement)) this.links.readExport(statement);
    else if (ts.isExportAssignment(statement) && statement.isExportEquals)
      assignModule(this, statement, statement.expression);
    else if (ts.isExportAssignment(statement)) this.exportValue('default', statement, statement.expression);
    else if (ts.isExpressionStatement(statement) && readAssignment(this, statement)) return;
    else if (ts.isExpressionStatement(statement) && this.readBareRequire(statement.expression)) return;
    else if (!ts.isEmptyStatement(statement) && !/^['"]use strict['"];?$/.test(statement.getText(this.source))) {
      this.declarations.addStatement(statement);
    }
  }

  private readBareRequire(expression: ts.Expression): boolean {
    const [specifier] = ts.isCallExpression(expression) && isRequire(expression.expression) ? expression.arguments : [];
    if (!specifier || !ts.isStringLiteralLike(specifier)) return false;
    this.links.addImport(specifier, 'effect');
    return true;
  }
}
