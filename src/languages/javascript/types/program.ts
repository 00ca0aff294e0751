import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { memoize } from '../../../collections';
import { isSourcePath } from '../files';
import type { Project } from '../model';
import ts from '../syntax/compiler';
import type { TypeScriptFile } from '../syntax/parse';
import { ROOT, createSource } from '../syntax/source';

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  jsx: ts.JsxEmit.Preserve,
  // The browser's types would double the cost of a small program, and never lead to a class of the repository.
  lib: ['lib.esnext.d.ts'],
  types: [],
  strict: true,
  allowJs: true,
  allowImportingTsExtensions: true,
  noEmit: true,
  libReplacement: false,
};

export const libraryText = memoize((name: string): string | undefined => {
  try {
    return readFileSync(join(dirname(ts.getDefaultLibFilePath(OPTIONS)), name), 'utf8');
  } catch {
    return undefined;
  }
});

const library = memoize((name: string) => {
  const text = libraryText(name);
  return text === undefined ? undefined : createSource(`/${name}`, text);
});

/** A program of the given files and all that they import, made from syntax trees that are already parsed. */
export function createProgram(
  roots: string[],
  parse: (path: string) => TypeScriptFile | undefined,
  resolve: Project['resolve'],
): ts.Program {
  // A component's script goes by another name than its file.
  const paths = new Map<string, string>();
  const nameOf = (path: string): string | undefined => {
    const file = isSourcePath(path) ? parse(path) : undefined;
    if (file) paths.set(file.source.fileName, path);
    return file?.source.fileName;
  };
  const host: ts.CompilerHost = {
    getSourceFile: (name) =>
      name.startsWith(ROOT) ? parse(paths.get(name) ?? name.slice(ROOT.length))?.source : library(basename(name)),
    resolveModuleNameLiterals: (literals, from) =>
      literals.map(({ text }) => {
        const resolution = resolve(paths.get(from) ?? from.slice(ROOT.length), text);
        const resolvedFileName = resolution.kind === 'file' ? nameOf(resolution.types ?? resolution.path) : undefined;
        const extension = /(?:\.d)?\.\w+$/.exec(resolvedFileName ?? '')?.[0] ?? '';
        return { resolvedModule: resolvedFileName === undefined ? undefined : { resolvedFileName, extension } };
      }),
    resolveTypeReferenceDirectiveReferences: (references) =>
      references.map(() => ({ resolvedTypeReferenceDirective: undefined })),
    getDefaultLibFileName: () => '/lib.d.ts',
    getDefaultLibLocation: () => '/',
    getCurrentDirectory: () => ROOT,
    getCanonicalFileName: (name) => name,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
    fileExists: (name) => paths.has(name),
    readFile: () => undefined,
    writeFile: () => undefined,
  };
  return ts.createProgram({ rootNames: roots.flatMap((path) => nameOf(path) ?? []), options: OPTIONS, host });
}
