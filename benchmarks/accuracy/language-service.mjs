// The callers of a function or method, by the TypeScript language service's "find all references".
import { join, relative } from 'node:path';
import ts from 'typescript';
import { borrowerOf, computedPickFinder, mayRunMethod, meansFunction } from './corrections.mjs';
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

/** Returns a search for all that the service `listed` for a callable, and for its `callers` once those are checked. */
export function callerFinder(dir) {
  const service = createService(dir);
  const program = service.getProgram();
  const checker = program.getTypeChecker();
  const nodeAt = (path, position) => ts.getTouchingPropertyName(program.getSourceFile(path), position);
  const usesOf = (name, callable) =>
    (service.getReferencesAtPosition(name.getSourceFile().fileName, name.getStart()) ?? [])
      .map(({ fileName, textSpan }) => nodeAt(fileName, textSpan.start))
      .filter((node) => isUse(node, callable));
  const ownersOf = (nodes, callable) => {
    const owners = nodes
      .map((node) => ({
        file: relative(dir, node.getSourceFile().fileName),
        symbol: symbolAround(node.getSourceFile(), node.getStart()),
      }))
      .filter(({ file }) => !isTestCode(file) && !file.includes('node_modules/'));
    return [...new Set(owners.map(idOf))].filter((id) => id !== idOf(callable));
  };
  const picksOf = computedPickFinder(checker, program.getRootFileNames().map(program.getSourceFile));

  return (callable) => {
    const name = nodeAt(join(dir, callable.file), callable.at);
    const listed = usesOf(name, callable);
    const means = callable.kind === 'function' ? meansFunction : mayRunMethod;
    const checked = listed.filter((node) => means(checker, node, name.parent));
    const borrowed = checked.flatMap(borrowerOf).flatMap((property) => usesOf(property.name, callable));
    const callers = [...checked, ...borrowed, ...picksOf(name.parent)];
    return { listed: ownersOf(listed, callable), callers: ownersOf(callers, callable) };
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
    resolveModuleNameLiterals: (literals, from) =>
      literals.map(({ text }) => ({ resolvedModule: resolve(text, from) })),
  });
}

/** Imports, re-exports, comments and other declarations of the name are no uses. */
function isUse(node, { kind }) {
  const { parent } = node;
  const isLink = (around) => ts.isImportDeclaration(around) || ts.isExportDeclaration(around) || ts.isJSDoc(around);
  if (ts.findAncestor(node, isLink) || ts.isExportAssignment(parent) || !(ts.isMemberName(node) || node.text))
    return false;
  if (ts.isPropertyAccessExpression(parent) || ts.isBindingElement(parent)) return true;
  return ts.isShorthandPropertyAssignment(parent) ? kind === 'function' : parent.name !== node;
}
