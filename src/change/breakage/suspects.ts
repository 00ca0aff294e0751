// The files in which a change may have broken an import or a name.
import type { SymbolId } from '../../graph/symbol-id';
import type { Diff, FilePair } from '../model';
import { askersOf, findRewiredExports } from '../rewiring';

/** For each file, the words to look for. With none, anything in it may be broken. */
export function findSuspects(diff: Diff): Map<string, Set<string> | undefined> {
  const { base, head } = diff;
  const suspects = new Map<string, Set<string> | undefined>();
  const suspect = (files: (string | undefined)[], word?: string): void => {
    for (const file of files) {
      if (file === undefined) continue;
      const words = suspects.has(file) ? suspects.get(file) : new Set<string>();
      suspects.set(file, word === undefined || word === 'default' ? undefined : words?.add(word));
    }
  };
  const namersOf = (symbol: SymbolId): (string | undefined)[] =>
    base.filesNaming(symbol).map((file) => diff.fileAtHead(file));

  suspect(diff.pairs.map(({ after }) => after));
  for (const path of diff.paths.filter((each) => !head.codebase.tree.has(each))) {
    suspect([path, ...base.imports.importersOf(path).map(({ from }) => from)].map((file) => diff.fileAtHead(file)));
  }
  for (const { before, after, kind } of diff.changes)
    if (before && (before.file !== after?.file || kind === 'signature') && !base.declarationOf(before)?.member)
      suspect(namersOf(before), before.symbol.slice(before.symbol.lastIndexOf('.') + 1));
  for (const rewired of [...diff.rewiredExports, ...findRewiredExports(diff, diff, unreported(diff))]) {
    const { name, before, after } = rewired;
    if (after.kind !== 'absent' && !(name === 'default' && after.kind === 'module')) continue;
    suspect(
      name === 'default' ? head.imports.importersOf(rewired.file).map(({ from }) => from) : askersOf(diff, rewired),
      name,
    );
    if (before.kind === 'symbol') suspect(namersOf({ file: before.file, symbol: before.declaration.name }), name);
    if (before.kind === 'module')
      suspect(
        base.imports.importersOf(before.file).map(({ from }) => diff.fileAtHead(from)),
        name,
      );
  }
  for (const { name, workspace } of base.codebase.packages.all)
    if (workspace && name !== undefined && !head.codebase.packages.named(name))
      suspect(
        head.codebase.files.filter((file) =>
          head.imports.hintsOf(file).some(({ specifier }) => `${specifier}/`.startsWith(`${name}/`)),
        ),
      );
  return suspects;
}

/** A file that is not reported on can still break those that are. */
function unreported(diff: Diff): FilePair[] {
  const { codebase, imports } = diff.head;
  return diff.paths
    .filter((path) => codebase.tree.has(path) && codebase.roleOf(path) === 'generated')
    .map((after) => ({ before: diff.fileAtBase(after), after }))
    .filter(({ before, after }) => before !== undefined && imports.importersOf(after).length > 0);
}
