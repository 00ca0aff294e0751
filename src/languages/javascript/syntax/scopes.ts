import ts from './compiler';
import { notesOn } from './source';
import { boundNames, descend } from './syntax';

/** Types and values have separate names: a parameter `Rate` does not hide the type `Rate`. */
interface Scope {
  values: Map<string, ts.Node> | undefined;
  types: Map<string, ts.Node> | undefined;
}

const Kind = ts.SyntaxKind;
const OPENS_SCOPE = new Set([
  ...[Kind.Block, Kind.CaseBlock, Kind.CatchClause, Kind.ForStatement, Kind.ForInStatement, Kind.ForOfStatement],
  ...[Kind.FunctionDeclaration, Kind.FunctionExpression, Kind.ArrowFunction, Kind.MethodDeclaration, Kind.Constructor],
  ...[Kind.GetAccessor, Kind.SetAccessor, Kind.ClassDeclaration, Kind.ClassExpression, Kind.InterfaceDeclaration],
  ...[Kind.TypeAliasDeclaration, Kind.FunctionType, Kind.ConstructorType, Kind.MethodSignature, Kind.CallSignature],
  ...[Kind.ConstructSignature, Kind.MappedType, Kind.ConditionalType, Kind.ModuleBlock, Kind.EnumDeclaration],
  Kind.ClassStaticBlockDeclaration,
]);

/** A scope stands on its node. In a weak map, it would keep each tree alive until the next full collection. */
type Scoped = ts.Node & { scope?: Scope };

/** The declaration that binds a name at a node, if one does that is nearer than the file's top level. */
export function localDeclaration(node: ts.Node, name: string, isType: boolean): ts.Node | undefined {
  for (let child = node, around = node.parent; around; child = around, around = around.parent) {
    // A member's decorators and computed name are evaluated outside it.
    if (!OPENS_SCOPE.has(around.kind) || ts.isDecorator(child) || ts.isComputedPropertyName(child)) continue;
    const scope = ((around as Scoped).scope ??= readScope(around));
    const declaration = (isType ? scope.types : scope.values)?.get(name);
    // A parameter's default does not see the variables of the body.
    if (declaration && !(ts.isParameter(child) && ts.isVariableDeclaration(declaration))) return declaration;
  }
  return undefined;
}

function readScope(node: ts.Node): Scope {
  const scope: Scope = { values: undefined, types: undefined };
  const addValue = (name: string, at: ts.Node): unknown => (scope.values ??= new Map()).set(name, at);
  const addType = (name: string, at: ts.Node): unknown => (scope.types ??= new Map()).set(name, at);
  const bind = (variable: { name: ts.BindingName }): void => {
    for (const name of boundNames(variable.name)) addValue(name.text, name.parent);
  };
  const bindType = (parameter: ts.TypeParameterDeclaration): unknown => addType(parameter.name.text, parameter);
  (node as ts.SignatureDeclaration).typeParameters?.forEach(bindType);
  if ((ts.isFunctionExpression(node) || ts.isClassExpression(node)) && node.name) addValue(node.name.text, node);
  if (ts.isFunctionLike(node) || ts.isClassStaticBlockDeclaration(node)) hoistedVariables(node).forEach(bind);
  if (ts.isFunctionLike(node)) node.parameters.forEach(bind);
  for (const member of ts.isEnumDeclaration(node) ? node.members : [])
    if (ts.isIdentifier(member.name)) addValue(member.name.text, member);
  if (ts.isCatchClause(node) && node.variableDeclaration) bind(node.variableDeclaration);
  if (ts.isMappedTypeNode(node)) bindType(node.typeParameter);
  if (ts.isConditionalTypeNode(node))
    descend(node.extendsType, (inner) => !ts.isInferTypeNode(inner) || bindType(inner.typeParameter));
  const { initializer } = ts.isIterationStatement(node, false) ? (node as ts.ForStatement) : {};
  if (initializer && ts.isVariableDeclarationList(initializer)) initializer.declarations.forEach(bind);
  for (const statement of localStatements(node)) {
    if (ts.isVariableStatement(statement)) statement.declarationList.declarations.forEach(bind);
    const { name } = statement as ts.DeclarationStatement;
    if (!name) continue;
    if (!ts.isInterfaceDeclaration(statement) && !ts.isTypeAliasDeclaration(statement)) addValue(name.text, statement);
    if (!ts.isFunctionDeclaration(statement)) addType(name.text, statement);
  }
  return scope;
}

/** What a top-level namespace declares is left out: those are symbols, not local names. */
function localStatements(node: ts.Node): readonly ts.Statement[] {
  if (ts.isCaseBlock(node)) return node.clauses.flatMap((clause) => clause.statements);
  return ts.isBlock(node) || (ts.isModuleBlock(node) && !ts.isSourceFile(node.parent.parent)) ? node.statements : [];
}

/** `var` belongs to the whole function, whichever block it stands in. */
function hoistedVariables(node: ts.SignatureDeclaration | ts.ClassStaticBlockDeclaration): ts.VariableDeclaration[] {
  const { body } = node as ts.FunctionLikeDeclaration;
  const source = node.getSourceFile();
  const variables: ts.VariableDeclaration[] = [];
  if (body && (notesOn(source).usesVar ??= /\bvar\s/.test(source.text)))
    descend(body, (inner) => {
      if (ts.isVariableDeclarationList(inner) && !(inner.flags & ts.NodeFlags.BlockScoped))
        variables.push(...inner.declarations);
      return !ts.isExpression(inner) && !ts.isFunctionLike(inner);
    });
  return variables;
}
