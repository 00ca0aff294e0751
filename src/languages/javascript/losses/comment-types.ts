// An import in JSDoc breaks nothing unless the compiler checks its file.
import { folderOf, foldersUpFrom, joinPath } from '../../../git/paths';
import type { Binding } from '../../../source/parsed-file';
import type { Codebase, Graph } from '../model';
import { asTypeScript } from '../syntax/parse';

export function checkedCommentTypes({ codebase }: Graph, file: string): Binding[] {
  const parsed = asTypeScript(codebase.parse(file));
  const bindings = parsed?.commentTypes()?.bindings ?? [];
  return bindings.length > 0 && isTypeChecked(codebase, file)
    ? bindings.filter(({ line }) => !parsed?.isUnchecked(line))
    : [];
}

function isTypeChecked(codebase: Codebase, file: string): boolean {
  const directive = /\/\/\s*@ts-(no)?check\b/.exec(codebase.textOf(file));
  if (directive) return directive[1] === undefined;
  const config = foldersUpFrom(folderOf(file))
    .flatMap((folder) => ['tsconfig.json', 'jsconfig.json'].map((name) => joinPath(folder, name)))
    .find((path) => codebase.tree.has(path));
  return config !== undefined && /^[^/\n]*"checkJs"\s*:\s*true/m.test(codebase.textOf(config));
}

/** A type that a comment defines is in no outline, and `export *` may hand it on from any file. */
export function isDefinedInComment({ codebase, meanings }: Graph, file: string, binding: Binding): boolean {
  const meaning = meanings.of(file, binding);
  if (meaning.kind !== 'absent') return false;
  return codebase.mentioning(meaning.name).some((each) => {
    const mayDefine = /@(?:typedef|callback)\b/.test(codebase.textOf(each));
    return mayDefine && asTypeScript(codebase.parse(each))?.commentTypes()?.defined.has(meaning.name);
  });
}
