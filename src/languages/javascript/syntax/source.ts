import ts from './compiler';

/** The folder in which the compiler sees the repository. It is below the root, so that `../` can leave it. */
export const ROOT = '/repository/';

const paths = new WeakMap<ts.SourceFile, string>();

/** Not always the compiler's name for it: a component's script goes by a further extension. */
export const pathOf = (source: ts.SourceFile): string => paths.get(source) ?? '';

export function setPath(source: ts.SourceFile, path: string): void {
  paths.set(source, path);
}

/** Where `code` has parts blanked out, `text` is the whole. */
export function createSource(fileName: string, code: string, text = code): ts.SourceFile {
  const options: ts.CreateSourceFileOptions = {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
    // Without this, the top-level names of scripts would be merged across the whole repository.
    setExternalModuleIndicator: (file) => {
      const isModule = file.statements.some((node) => /^(?:import|export)\b/.test(text.substr(node.getStart(file), 7)));
      const isScript =
        file.isDeclarationFile || (file.flags & ts.NodeFlags.JavaScriptFile && /\bexports\b|\brequire\(/.test(text));
      Object.assign(file, { externalModuleIndicator: isModule || !isScript || undefined });
    },
  };
  return ts.createSourceFile(fileName, code, options);
}
