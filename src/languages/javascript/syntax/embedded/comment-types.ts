// The types that JavaScript names in JSDoc.
import { append } from '../../../../collections';
import { type Binding, MODULE, type Reference } from '../../../../source/parsed-file';
import type { Import, Target } from '../../../../source/targets';
import ts from '../compiler';
import type { OutlineBuilder } from '../outline';
import { descend } from '../syntax';

export interface CommentTypes {
  /** Each is owned by the declaration that the comment documents or stands in. */
  references: Reference[];
  /** What `@import` and `import('…')` ask of other modules. */
  bindings: Binding[];
  /** The names that `@typedef` and `@callback` define, all of which the file exports. */
  defined: Set<string>;
  /** Those of them that are only another name for an imported type. */
  aliases: Map<string, Target>;
}

/** A name as a comment spells it, before it is looked up. */
interface Named extends Target {
  line: number;
  /** The parameter that it types. */
  annotates?: string;
}

export function readCommentTypes(builder: OutlineBuilder): CommentTypes | undefined {
  const { source, links, names, lineAt } = builder;
  if (!(source.flags & ts.NodeFlags.JavaScriptFile) || !source.text.includes('/**')) return undefined;
  const bindings: Binding[] = [];
  const imported = new Map<string, Binding>();
  const [definitions, byOwner] = [new Map<string, Named[]>(), new Map<string, Named[]>()];
  const renamed = new Set<string>();

  const importAt = ({ text, end }: ts.StringLiteral, comment: ts.JSDoc): Import => {
    const above = source.text.slice(
      source.text.lastIndexOf('\n', source.text.lastIndexOf('\n', comment.pos) - 1) + 1,
      comment.end,
    );
    return { specifier: text, line: lineAt(end), kind: 'type', guarded: /@ts-(?:ignore|expect-error)/.test(above) };
  };
  const bind = (from: Import, path: string[], { end }: ts.Node): Binding => {
    const binding = { import: from, path, line: lineAt(end), typeOnly: true };
    bindings.push(binding);
    return binding;
  };

  function readImport({ importClause: clause, moduleSpecifier }: ts.JSDocImportTag, comment: ts.JSDoc): void {
    if (!clause || !ts.isStringLiteral(moduleSpecifier)) return;
    const [from, named] = [importAt(moduleSpecifier, comment), clause.namedBindings];
    if (clause.name) imported.set(clause.name.text, bind(from, ['default'], clause.name));
    if (named && ts.isNamespaceImport(named)) imported.set(named.name.text, bind(from, [], named));
    for (const { name, propertyName = name } of named && ts.isNamedImports(named) ? named.elements : [])
      imported.set(name.text, bind(from, [propertyName.text], name));
  }

  function namedIn(tag: ts.JSDocTag, comment: ts.JSDoc): Named[] {
    const found: Named[] = [];
    descend(tag, (node) => {
      if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument) && ts.isStringLiteral(node.argument.literal))
        found.push(bind(importAt(node.argument.literal, comment), pathOf(node.qualifier), node.qualifier ?? node));
      const path = pathOf(nameIn(node));
      if (path.length > 0) found.push({ path, line: lineAt(node.pos) });
    });
    return found;
  }

  forEachComment(builder, (comment, owner) => {
    for (const tag of comment.tags ?? [])
      if (ts.isJSDocImportTag(tag)) readImport(tag, comment);
      else if ((ts.isJSDocTypedefTag(tag) || ts.isJSDocCallbackTag(tag)) && tag.name) {
        definitions.set(tag.name.text, namedIn(tag, comment));
        if (isRenaming(tag)) renamed.add(tag.name.text);
      } else {
        const annotates = ts.isJSDocParameterTag(tag) ? pathOf(tag.name).at(-1) : undefined;
        for (const named of namedIn(tag, comment)) append(byOwner, owner, { ...named, annotates });
      }
  });

  /** A type that a comment defines is no symbol, so it stands for all that it is made of. */
  function targetsOf({ import: from, path }: Target, seen: Set<string>): Target[] {
    const [first = '', ...rest] = path;
    if (from) return [{ import: from, path }];
    const [binding, parts] = [imported.get(first), definitions.get(first)];
    if (binding) return [{ import: binding.import, path: [...binding.path, ...rest] }];
    if (!parts || seen.has(first)) return names.has(first) || links.locals.has(first) ? [links.targetOf(path)] : [];
    seen.add(first);
    return parts.flatMap((part) => targetsOf(part, seen));
  }

  const references: Reference[] = [];
  const used = new Set<string>();
  function refer(owner: string, named: Named): void {
    const seen = new Set<string>();
    for (const target of targetsOf(named, seen))
      references.push({
        ...target,
        owner,
        line: named.line,
        usage: 'type',
        annotates: named.annotates,
        eager: false,
        viaThis: false,
        forced: false,
      });
    for (const name of seen) used.add(name);
  }
  for (const [owner, all] of byOwner) for (const named of all) refer(owner, named);

  const aliases = new Map<string, Target>();
  for (const [name, parts] of definitions) {
    const [target] = renamed.has(name) ? targetsOf({ path: [name] }, new Set()) : [];
    if (target?.import) aliases.set(name, target);
    // A type that is defined for other files documents no symbol here.
    for (const part of used.has(name) ? [] : parts.slice(target?.import ? 1 : 0)) refer(MODULE, part);
  }
  return { references, bindings, defined: new Set(definitions.keys()), aliases };
}

function isRenaming({ typeExpression }: ts.JSDocTypedefTag | ts.JSDocCallbackTag): boolean {
  const type = typeExpression && ts.isJSDocTypeExpression(typeExpression) ? typeExpression.type : undefined;
  return type !== undefined && (ts.isImportTypeNode(type) || (ts.isTypeReferenceNode(type) && !type.typeArguments));
}

function nameIn(node: ts.Node): ts.Node | undefined {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isTypeQueryNode(node)) return node.exprName;
  return ts.isExpressionWithTypeArguments(node) ? node.expression : undefined;
}

function pathOf(name: ts.Node | undefined): string[] {
  if (!name) return [];
  if (ts.isQualifiedName(name)) return [...pathOf(name.left), name.right.text];
  if (ts.isPropertyAccessExpression(name)) return [...pathOf(name.expression), name.name.text];
  return ts.isIdentifier(name) ? [name.text] : [];
}

function forEachComment(
  { source, declarations }: OutlineBuilder,
  visit: (comment: ts.JSDoc, owner: string) => void,
): void {
  const owners = new Map<ts.Node, string>();
  // The comment of a variable, an object or a class stands on the statement around it.
  for (const { name, nodes, container } of declarations.byName.values())
    for (const own of container ? [container, ...nodes] : nodes) {
      owners.set(own, name);
      for (let node = own.parent; node && !ts.isSourceFile(node) && !owners.has(node); node = node.parent)
        owners.set(node, name);
    }
  const step = (node: ts.Node, around: string): void => {
    // This spares parsing the bodies that hold none.
    if (!source.text.slice(node.pos, node.end).includes('/**')) return;
    const owner = owners.get(node) ?? around;
    for (const comment of (node as { jsDoc?: ts.JSDoc[] }).jsDoc ?? []) visit(comment, owner);
    ts.forEachChild(node, (child) => step(child, owner));
  };
  step(source, MODULE);
}
