// Where "find all references" is no list of callers, and how the compiler's checker sets it right.
import ts from 'typescript';

const targetOf = (checker, symbol) =>
  symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/** The service follows `export *` past an export that shadows the name, and takes `export default f(x)` for `x`. */
export function meansFunction(checker, node, declaration) {
  const symbol = checker.getSymbolAtLocation(node);
  const target = targetOf(checker, symbol);
  return target === symbol || (target.declarations ?? []).includes(declaration);
}

/** The service stops at the property in `save: Store['save']`, though calling that calls the method. */
export function borrowerOf(node) {
  const property = ts.isStringLiteral(node) ? node.parent.parent.parent : node;
  return ts.isPropertySignature(property) && property.name.text === node.text ? [property] : [];
}

/** The service lists no `handlers[name]` on `import * as handlers`. Returns a search for those that may pick a function. */
export function computedPickFinder(checker, sources) {
  const picks = [];
  const visit = (node) => {
    const isComputed = ts.isElementAccessExpression(node) && !ts.isLiteralExpression(node.argumentExpression);
    const module =
      isComputed && ts.isIdentifier(node.expression) && targetOf(checker, checker.getSymbolAtLocation(node.expression));
    if (module?.valueDeclaration && ts.isSourceFile(module.valueDeclaration)) {
      const exported = checker.getExportsOfModule(module).flatMap((each) => targetOf(checker, each).declarations ?? []);
      picks.push({ node, exported });
    }
    ts.forEachChild(node, visit);
  };
  sources.forEach(visit);
  return (declaration) => picks.filter(({ exported }) => exported.includes(declaration)).map(({ node }) => node);
}

/**
 * The service reports the uses of a whole family of same-named members. One may run the method if it names that very
 * method, or if the type of its receiver is one that the method's class extends or implements.
 */
export function mayRunMethod(checker, node, method) {
  const receiver = ts.isBindingElement(node.parent) ? node.parent.parent : node.parent.expression;
  if (!receiver || !ts.isClassLike(method.parent) || ts.isPrivateIdentifier(node)) return true;
  const type = checker.getApparentType(checker.getNonNullableType(checker.getTypeAtLocation(receiver)));
  const ancestors = ancestorsOf(checker, method.parent);
  return partsOf(checker, type).some((part) => {
    const declarations = part.getProperty(node.text)?.declarations ?? [];
    if (declarations.includes(method)) return true;
    if (receiver.kind === ts.SyntaxKind.SuperKeyword) return false;
    const classes = part.getSymbol()?.declarations?.filter(ts.isClassLike) ?? [];
    return (classes.length > 0 ? classes : declarations.map(({ parent }) => parent)).some((each) =>
      ancestors.has(each),
    );
  });
}

function partsOf(checker, type) {
  const apparent = checker.getApparentType(type);
  return apparent.isUnionOrIntersection() ? apparent.types.flatMap((part) => partsOf(checker, part)) : [apparent];
}

function ancestorsOf(checker, holder) {
  const ancestors = new Set([holder]);
  for (const { heritageClauses = [] } of ancestors)
    for (const base of heritageClauses.flatMap(({ types }) => types))
      for (const part of partsOf(checker, checker.getTypeAtLocation(base)))
        for (const declaration of part.getSymbol()?.declarations ?? []) ancestors.add(declaration);
  return ancestors;
}
