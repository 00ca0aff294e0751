// The callers of a function or method, by the TypeScript language service's "find all references".
import { join, relative } from 'node:path';
import ts from 'typescript';
import { moduleResolver } from './modules.mjs';
import { codeFiles, idOf, isTestCode, symbolAround } from './symbols.mjs';

const OPTIONS = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  jsx: ts.JsxEmit.Preserve,
  strict: true,
  allowJs: true,
  types: [],
};

/** Returns a search for a callable's `callers`, and for the `relatives` that use only a namesake in its family. */
export function callerFinder(dir) {
  const service = createService(dir);
  const program = service.getProgram();
  const checker = program.getTypeChecker();
  const nodeAt = (path, position) => ts.getTouchingPropertyName(program.getSourceFile(path), position);
  return (callable) => {
    const path = join(dir, callable.file);
    const declaration = nodeAt(path, callable.at).parent;
    const [callers, family] = [new Set(), new Set()];
    for (const { fileName, textSpan } of service.getReferencesAtPosition(path, callable.at) ?? []) {
      const [file, node] = [relative(dir, fileName), nodeAt(fileName, textSpan.start)];
      const id = idOf({ file, symbol: symbolAround(node.getSourceFile(), textSpan.start) });
      if (isTestCode(file) || file.includes('node_modules/') || id === idOf(callable) || !isUse(node, callable)) continue;
      family.add(id);
      if (callable.kind === 'function' || mayRun(checker, node, declaration)) callers.add(id);
    }
    return { callers: [...callers], relatives: [...family].filter((id) => !callers.has(id)) };
  };
}

function createService(dir) {
  const resolve = moduleResolver(dir);
  const paths = codeFiles(dir).flatMap((file) => (isTestCode(file) ? [] : join(dir, file)));
  return ts.createLanguageService({
    getScriptFileNames: () => paths,
    getProjectVersion: () => '1',
    getScriptVersion: () => '1',
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(ts.sys.readFile(path) ?? ''),
    getCompilationSettings: () => OPTIONS,
    getCurrentDirectory: () => dir,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    useCaseSensitiveFileNames: () => true,
    fileExists: ts.sys.fileExists,
    readFile: ts.sys.readFile,
    resolveModuleNameLiterals: (literals, from) => literals.map(({ text }) => ({ resolvedModule: resolve(text, from) })),
  });
}

/** Imports, re-exports, comments and other declarations of the name are no uses. */
function isUse(node, { kind }) {
  const { parent } = node;
  const isLink = (around) => ts.isImportDeclaration(around) || ts.isExportDeclaration(around) || ts.isJSDoc(around);
  if (ts.findAncestor(node, isLink) || ts.isExportAssignment(parent) || !(ts.isMemberName(node) || node.text)) return false;
  if (ts.isPropertyAccessExpression(parent) || ts.isBindingElement(parent)) return true;
  return ts.isShorthandPropertyAssignment(parent) ? kind === 'function' : parent.name !== node;
}

/**
 * The service reports the uses of a whole family of same-named members. One may run the method if it names that very
 * method, or if the type of its receiver is one that the method's class extends or implements.
 */
function mayRun(checker, node, method) {
  const receiver = ts.isBindingElement(node.parent) ? node.parent.parent : node.parent.expression;
  if (!receiver || !ts.isClassLike(method.parent) || ts.isPrivateIdentifier(node)) return true;
  const type = checker.getApparentType(checker.getNonNullableType(checker.getTypeAtLocation(receiver)));
  const ancestors = ancestorsOf(checker, method.parent);
  return partsOf(checker, type).some((part) => {
    const declarations = part.getProperty(node.text)?.declarations ?? [];
    if (declarations.includes(method)) return true;
    if (receiver.kind === ts.SyntaxKind.SuperKeyword) return false;
    const classes = part.getSymbol()?.declarations?.filter(ts.isClassLike) ?? [];
    return (classes.length > 0 ? classes : declarations.map(({ parent }) => parent)).some((each) => ancestors.has(each));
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
