import picomatch from 'picomatch';
import { folderOf, foldersUpFrom, pathBelow } from '../../../git/paths';
import type { SymbolId } from '../../../graph/symbol-id';
import type { Codebase } from '../../tree-sitter/semantics';
import type { GoPackages } from '../names/packages';

/** The variables that hold a file by `//go:embed`. A pattern that matches a folder takes all that is in it. */
export function embeddersOf(codebase: Codebase, packages: GoPackages, path: string): SymbolId[] {
  return foldersUpFrom(folderOf(path))
    .flatMap((folder) => packages.inFolder(folder))
    .filter((file) => codebase.textOf(file).includes('//go:embed'))
    .flatMap((file) => {
      const names = foldersUpFrom(pathBelow(folderOf(file), path)).filter(Boolean);
      return [...(codebase.parse(file)?.declared.values() ?? [])]
        .filter(({ implied = '' }) => patternsIn(implied).some((pattern) => names.some(matcherOf(pattern))))
        .map(({ name }) => ({ file, symbol: name }));
    });
}

const patternsIn = (directives: string): string[] =>
  (directives.match(/(?<=^go:embed ).*/gm) ?? [])
    .flatMap((line) => line.match(/"[^"]+"|`[^`]+`|\S+/g) ?? [])
    .map((pattern) => pattern.replace(/^(["`])(.+)\1$/, '$2').replace(/^all:(?=.)/, ''));

function matcherOf(pattern: string): (path: string) => boolean {
  const matches = picomatch(pattern, { dot: true, nobrace: true, noextglob: true, nonegate: true, noglobstar: true });
  return (path) => matches(path);
}
