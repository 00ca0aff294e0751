import ts from './compiler';

/** The folder in which the compiler sees the repository. It is below the root, so that `../` can leave it. */
export const ROOT = '/repository/';

/** What is worked out once for a tree. */
interface Notes {
  path?: string;
  usesVar?: boolean;
  requireNames?: { makers: string[]; loaders: string[] };
}

/** They stand on the tree, since an entry in a weak map for each of many short-lived trees burdens the collector. */
export const notesOn = (source: ts.SourceFile & { notes?: Notes }): Notes => (source.notes ??= {});

/** Not always the compiler's name for it: a component's script goes by a further extension. */
export const pathOf = (source: ts.SourceFile): string => notesOn(source).path ?? '';

export const syntaxErrorsOf = (source: ts.SourceFile): ts.DiagnosticWithLocation[] =>
  (source as ts.SourceFile & { parseDiagnostics: ts.DiagnosticWithLocation[] }).parseDiagnostics;

export function createSource(fileName: string, text: string): ts.SourceFile {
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
  return ts.createSourceFile(fileName, text, options, true);
}
