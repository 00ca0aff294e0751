import ts from './compiler';
import { boundNames, descend } from './syntax';

/** Types and values have separate names: a parameter `Rate` does not hide the type `Rate`. */
interface Scope {
  values: Set<string>;
  types: Set<string>;
}

const Kind = ts.SyntaxKind;
const OPENS_SCOPE = new Set([
  ...[Kind.Block, Kind.CaseBlock, Kind.CatchClause, Kind.ForStatement, Kind.ForInStatement, Kind.ForOfStatement],
  ...[Kind.FunctionDeclaration, Kind.FunctionExpression, Kind.ArrowFunction, Kind.MethodDeclaration, Kind.Constructor],
  ...[Kind.GetAccessor, Kind.SetAccessor, Kind.ClassDeclaration, Kind.ClassExpression, Kind.InterfaceDeclaration],
  ...[Kind.TypeAliasDeclaration, Kind.FunctionType, Kind.ConstructorType, Kind.MethodSignature, Kind.CallSignature],
  ...[Kind.ConstructSignature, Kind.MappedType, Kind.ConditionalType],
]);

/** Returns a test for whether a name, at a node, is bound by something nearer than the file's top level. */
export function shadowFinder(source: ts.SourceFile): (node: ts.Node, name: string, isType: boolean) => boolean {
  const scopes = new Map<ts.Node, Scope>();
  const hasVar = /\bvar\s/.test(source.text);
  return (node, name, isType) => {
    for (let [child, around] = [node, node.parent]; around !== source; [child, around] = [around, around.parent]) {
      // A member's decorators and computed name are evaluated outside it.
      if (!OPENS_SCOPE.has(around.kind) || ts.isDecorator(child) || ts.isComputedPropertyName(child)) continue;
      let scope = scopes.get(around);
      if (!scope) scopes.set(around, (scope = readScope(around, hasVar)));
      if ((isType ? scope.types : scope.values).has(name)) return true;
    }
    return false;
  };
}

function readScope(node: ts.Node, hasVar: boolean): Scope {
  const scope: Scope = { values: new Set(), types: new Set() };
  const bind = (variable: { name: ts.BindingName }): void => {
    for (const { text } of boundNames(variable.name)) scope.values.add(text);
  };
  for (const { name } of (node as ts.SignatureDeclaration).typeParameters ?? []) scope.types.add(name.text);
  if (ts.isFunctionLike(node)) {
    node.parameters.forEach(bind);
    const { body } = node as ts.FunctionLikeDeclaration;
    // `var` belongs to the whole function, whichever block it stands in.
    if (hasVar && body)
      descend(body, (inner) => {
        if (ts.isVariableDeclarationList(inner) && !(inner.flags & ts.NodeFlags.BlockScoped))
          inner.declarations.forEach(bind);
        return !ts.isExpression(inner) && !ts.isFunctionLike(inner);
      });
  }
  if ((ts.isFunctionExpression(node) || ts.isClassExpression(node)) && node.name) scope.values.add(node.name.text);
  if (ts.isCatchClause(node) && node.variableDeclaration) bind(node.variableDeclaration);
  if (ts.isMappedTypeNode(node)) scope.types.add(node.typeParameter.name.text);
  if (ts.isConditionalTypeNode(node))
    descend(node.extendsType, (inner) =>
      ts.isInferTypeNode(inner) ? scope.types.add(inner.typeParameter.name.text) : true,
    );
  const { initializer } = ts.isIterationStatement(node, false) ? (node as ts.ForStatement) : {};
  if (initializer && ts.isVariableDeclarationList(initializer)) initializer.declarations.forEach(bind);
  const statements = ts.isCaseBlock(node)
    ? node.clauses.flatMap((clause) => clause.statements)
    : ts.isBlock(node)
      ? node.statements
      : [];
  for (const statement of statements) {
    if (ts.isVariableStatement(statement)) statement.declarationList.declarations.forEach(bind);
    const { name } = statement as ts.DeclarationStatement;
    if (!name) continue;
    if (!ts.isInterfaceDeclaration(statement) && !ts.isTypeAliasDeclaration(statement)) scope.values.add(name.text);
    if (!ts.isFunctionDeclaration(statement)) scope.types.add(name.text);
  }
  return scope;
}
