import ts from '../syntax/compiler';
import type { Declared } from '../syntax/declarations';
import { isWrapper, unwrap } from '../syntax/syntax';
import type { Oracle } from './access';

const UNKNOWN = ts.TypeFlags.Any | ts.TypeFlags.Unknown;

/** Answers from the compiler's checker. */
export function checkerOracle(checker: ts.TypeChecker): Oracle {
  function inheritedBy(
    node: ts.ClassLikeDeclaration | ts.InterfaceDeclaration,
    member: Declared,
    seen: Set<ts.Node>,
  ): ts.Node[] {
    if (seen.has(node)) return [];
    seen.add(node);
    const bases = node.heritageClauses?.flatMap((clause) => clause.types) ?? [];
    return bases.flatMap((base) =>
      namesakes(checker.getTypeAtLocation(member.member?.style === 'static' ? base.expression : base), member, seen),
    );
  }

  /** The member's namesakes in a type and in all that the type derives from. */
  function namesakes(type: ts.Type, member: Declared, seen: Set<ts.Node>): ts.Node[] {
    const own = checker.getPropertyOfType(type, member.member?.name ?? '')?.declarations ?? [];
    const ancestors = (type.getSymbol()?.declarations ?? []).flatMap((node) =>
      ts.isClassLike(node) || ts.isInterfaceDeclaration(node) ? inheritedBy(node, member, seen) : [],
    );
    // Every `Error` has a `message`: using one is no use of a subclass's own.
    return [...own, ...ancestors].filter((node) => !node.getSourceFile().fileName.startsWith('/lib.'));
  }

  return {
    classesAt({ receiver }) {
      const type = checker.getApparentType(checker.getNonNullableType(checker.getTypeAtLocation(receiver)));
      const classes = (type.isUnion() ? type.types : [type]).map((part) =>
        part.getSymbol()?.declarations?.find(ts.isClassLike),
      );
      return classes.every((node) => node !== undefined) ? classes : undefined;
    },
    lineageOf(container) {
      const lineage = new Set<ts.Declaration>([container]);
      for (const node of lineage)
        for (const base of (node as ts.ClassLikeDeclaration).heritageClauses?.flatMap(({ types }) => types) ?? []) {
          const type = checker.getTypeAtLocation(base);
          for (const part of type.isIntersection() ? type.types : [type])
            for (const declaration of part.getSymbol()?.declarations ?? []) lineage.add(declaration);
        }
      return [...lineage];
    },
    declarationsAt({ name, receiver }) {
      let type = checker.getTypeAtLocation(receiver);
      if (type.flags & UNKNOWN && isWrapper(receiver)) type = checker.getTypeAtLocation(unwrap(receiver));
      if (type.flags & UNKNOWN) return 'unknown';
      const apparent = checker.getApparentType(checker.getNonNullableType(type));
      const found = name.startsWith('#')
        ? (checker.getSymbolAtLocation((receiver.parent as ts.PropertyAccessExpression).name)?.declarations ?? [])
        : (apparent.isUnion() ? apparent.types : [apparent]).flatMap(
            (part) => checker.getPropertyOfType(part, name)?.declarations ?? [],
          );
      // In JavaScript an object is open: it may have members that its type does not show.
      const isOpen = receiver.flags & ts.NodeFlags.JavaScriptFile && apparent.flags & ts.TypeFlags.Object;
      return found.length === 0 && isOpen ? 'unknown' : found;
    },
    inherited(container, member) {
      if (ts.isClassLike(container)) return inheritedBy(container, member, new Set());
      const type = checker.getContextualType(container);
      return (type?.isUnion() ? type.types : type ? [type] : []).flatMap((part) => namesakes(part, member, new Set()));
    },
  };
}

/** The literal values or enum members that an expression may take. */
export function variantsOfExpression(checker: ts.TypeChecker, node: ts.Expression): string[] | undefined {
  const type = checker.getTypeAtLocation(node);
  if (type.flags & UNKNOWN) return undefined;
  return (type.isUnion() ? type.types : [type]).flatMap((each) => {
    if (each.flags & ts.TypeFlags.EnumLiteral) return each.symbol.name;
    return each.isStringLiteral() || each.isNumberLiteral() ? String(each.value) : [];
  });
}
