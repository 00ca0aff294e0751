import { lazy, memoize } from '../../collections';
import type { MemberMatch, Project, Site, Types } from '../language';
import { innermostAt } from './accepts';
import ts from './compiler';
import type { Declared } from './declarations';
import { type TypeScriptFile, withinStack } from './parse';
import { createProgram, libraryText } from './program';
import { isAssignment, isWrapper, unwrap } from './syntax';

const UNKNOWN = ts.TypeFlags.Any | ts.TypeFlags.Unknown;

/** Asks the compiler's checker, on a program that holds only the files asked about and what they import. */
export function createTypes(parse: (path: string) => TypeScriptFile | undefined, resolve: Project['resolve']): Types {
  const wanted = new Set<string>();
  let current: { program: ts.Program; checker: ts.TypeChecker; families: Map<Declared, Family> } | undefined;

  function load(...files: string[]): NonNullable<typeof current> {
    const isLoaded = (file: string): boolean =>
      current?.program.getSourceFile(parse(file)?.source.fileName ?? '') !== undefined;
    if (current && files.every(isLoaded)) return current;
    for (const file of files) wanted.add(file);
    const program = createProgram([...wanted], parse, resolve);
    return (current = { program, checker: program.getTypeChecker(), families: new Map() });
  }

  // The answer for a site does not depend on which member is asked about.
  const declarationsAt = memoize((node: ts.Node) =>
    withinStack(() => accessedDeclarations(node, current?.checker as ts.TypeChecker)),
  );

  return {
    prepare(files) {
      for (const file of files) wanted.add(file);
    },
    match(use, member): MemberMatch {
      const [source, declared] = [parse(use.file)?.source, parse(member.file)?.declared.get(member.symbol)];
      const holder = parse(member.file)?.declared.get(declared?.member?.holder ?? '');
      const loaded = withinStack(() => load(use.file, member.file));
      if (!source || !declared || !holder || !loaded) return 'unknown';
      const found = declarationsAt(innermostAt(source, use.position - 1));
      if (!found) return 'unknown';
      if (found.some((node) => declares(declared, holder, node))) return 'exact';
      let family = loaded.families.get(declared);
      if (!family) loaded.families.set(declared, (family = familyOf(declared, holder, loaded.checker)));
      if (found.some((node) => family.bases.has(node))) return 'dispatch';
      // An abstract member has no body: whoever calls an implementation relies on it.
      const implementsIt = (node: ts.Node): boolean =>
        ts.isClassLike(node.parent) &&
        inheritedDeclarations(node.parent, declared, loaded.checker).some((base) => declared.nodes.includes(base));
      return declared.contract && found.some(implementsIt) ? 'dispatch' : 'other';
    },
    variantsAt(subject: Site) {
      const source = parse(subject.file)?.source;
      const node =
        source && ts.findAncestor(innermostAt(source, subject.position - 1), ts.isSwitchStatement)?.expression;
      const type = node && withinStack(() => load(subject.file).checker.getTypeAtLocation(node));
      if (!type || type.flags & UNKNOWN) return undefined;
      return (type.isUnion() ? type.types : [type]).flatMap((each) =>
        each.flags & ts.TypeFlags.EnumLiteral
          ? each.symbol.name
          : each.isStringLiteral() || each.isNumberLiteral()
            ? String(each.value)
            : [],
      );
    },
    isStandardMember: (name) => standardMembers().has(name),
  };
}

interface Family {
  /** The declarations that the member overrides or implements. */
  bases: Set<ts.Node>;
}

const standardMembers = lazy(() => {
  const files = [
    'es5',
    'es2015.core',
    'es2015.collection',
    'es2015.iterable',
    'es2016.array.include',
    'es2018.promise',
    'dom',
  ];
  return new Set(
    files.flatMap((name) => libraryText(`lib.${name}.d.ts`)?.match(/(?<=^\s*(?:readonly )?)\w+(?=\??[(<:])/gm) ?? []),
  );
});

/** The declarations of the member that a name in `x.name`, `x['name']` or `{ name } = x` means. */
function accessedDeclarations(name: ts.Node, checker: ts.TypeChecker): ts.Node[] | undefined {
  const { parent } = name;
  const { text } = name as ts.Identifier;
  const isAccess = ts.isPropertyAccessExpression(parent ?? name) || ts.isElementAccessExpression(parent ?? name);
  if (!isAccess && !ts.isBindingElement(parent ?? name)) return undefined;
  const written = isAccess ? (parent as ts.PropertyAccessExpression).expression : parent.parent;
  let type = checker.getTypeAtLocation(written);
  // `(store as any).save()` still calls the store.
  if (type.flags & UNKNOWN && isWrapper(written)) type = checker.getTypeAtLocation(unwrap(written));
  const apparent = checker.getApparentType(checker.getNonNullableType(type));
  const parts = apparent.isUnion() ? apparent.types : [apparent];
  const found = parts.flatMap((part) => checker.getPropertyOfType(part, text)?.declarations ?? []);
  if (found.length > 0) return found;
  if (type.flags & UNKNOWN) return undefined;
  // In JavaScript an object is open: it may have members that its type does not show.
  const isOpen = name.flags & ts.NodeFlags.JavaScriptFile && apparent.flags & ts.TypeFlags.Object;
  return isOpen ? undefined : [];
}

function declares(member: Declared, holder: Declared, node: ts.Node): boolean {
  if (ts.isParameter(node)) return node.parent.parent === holder.container;
  let whole = ts.isPropertyAccessExpression(node) ? node.parent : node;
  while (isAssignment(whole)) whole = whole.parent;
  return member.nodes.includes(whole) || isDescribedBy(member, holder, node);
}

/** Whether a node of a declaration file describes a member of the JavaScript file beside it. */
function isDescribedBy(member: Declared, holder: Declared, node: ts.Node): boolean {
  const file = node.getSourceFile();
  if (!file.isDeclarationFile || (node.parent as ts.NamedDeclaration).name?.getText(file) !== holder.name) return false;
  return (
    member.nodes[0]?.getSourceFile().fileName.replace(/\.[cm]?jsx?$/, '') === file.fileName.replace(/\.d\.[cm]?ts$/, '')
  );
}

function familyOf(member: Declared, { container }: Declared, checker: ts.TypeChecker): Family {
  if (!container) return { bases: new Set() };
  if (ts.isClassLike(container)) return { bases: new Set(inheritedDeclarations(container, member, checker)) };
  const type = checker.getContextualType(container);
  const parts = type?.isUnion() ? type.types : type ? [type] : [];
  return { bases: new Set(parts.flatMap((part) => declarationsIn(part, member, checker, new Set()))) };
}

function inheritedDeclarations(
  node: ts.ClassLikeDeclaration | ts.InterfaceDeclaration,
  member: Declared,
  checker: ts.TypeChecker,
  seen = new Set<ts.Node>(),
): ts.Node[] {
  if (seen.has(node)) return [];
  seen.add(node);
  const bases = node.heritageClauses?.flatMap((clause) => clause.types) ?? [];
  return bases.flatMap((base) =>
    declarationsIn(
      checker.getTypeAtLocation(member.member?.style === 'static' ? base.expression : base),
      member,
      checker,
      seen,
    ),
  );
}

/** The member's namesakes in a type and in all that the type derives from. */
function declarationsIn(type: ts.Type, member: Declared, checker: ts.TypeChecker, seen: Set<ts.Node>): ts.Node[] {
  const own = checker.getPropertyOfType(type, member.member?.name ?? '')?.declarations ?? [];
  const ancestors = (type.getSymbol()?.declarations ?? []).flatMap((node) =>
    ts.isClassLike(node) || ts.isInterfaceDeclaration(node) ? inheritedDeclarations(node, member, checker, seen) : [],
  );
  // Every `Error` has a `message`: using one is no use of a subclass's own.
  return [...own, ...ancestors].filter((node) => !node.getSourceFile().fileName.startsWith('/lib.'));
}
