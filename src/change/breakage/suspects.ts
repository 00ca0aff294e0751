// The files in which a change may have broken an import or a name.
import { type SymbolId, lastName } from '../../graph/symbol-id';
import { mentions } from '../../source/word-index';
import type { Diff, FilePair } from '../model';
import { compareReaches } from '../narrowing';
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
    const users = [path, base.losses.includerOf(path) ?? [], base.imports.importersOf(path).map(({ from }) => from)];
    suspect(users.flat().map((file) => diff.fileAtHead(file)));
  }
  const others = unreported(diff);
  for (const symbol of others.flatMap((pair) => lostBy(diff, pair))) suspect(namersOf(symbol), lastName(symbol.symbol));
  for (const { before, after } of diff.pairs) {
    if (before === undefined || after === undefined) continue;
    const { narrowed, withdrawn } = compareReaches(diff, before, after);
    const isStar = (name: string): boolean => lastName(name).startsWith('*');
    const names = narrowed.flatMap((name) => {
      if (isStar(name)) return base.meanings.exportedNames(before);
      return base.declarationOf({ file: before, symbol: name })?.member ? [] : lastName(name);
    });
    for (const name of names) suspect(head.codebase.allMentioning(name), name);
    for (const name of withdrawn.filter((each) => !isStar(each))) {
      const importers = head.imports.importersOf(after).map(({ from }) => from);
      suspect(
        importers.filter((file) => mentions(head.codebase.textOf(file), name)),
        name,
      );
    }
  }
  for (const { before, after, kind } of diff.changes)
    if (before && (before.file !== after?.file || kind === 'signature') && !base.declarationOf(before)?.member)
      suspect(namersOf(before), lastName(before.symbol));
  for (const rewired of [...diff.rewiredExports, ...findRewiredExports(diff, diff, others)]) {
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

/** Generated files and tests are not compared, but they can break the files that take names from them. */
function unreported(diff: Diff): FilePair[] {
  const { codebase, imports } = diff.base;
  const isShared = (path: string): boolean =>
    codebase.language.termsOf(path).importsFolders === true || imports.importersOf(path).length > 0;
  return diff.paths
    .filter(
      (path) => codebase.tree.has(path) && ['generated', 'test'].includes(codebase.roleOf(path)) && isShared(path),
    )
    .map((before) => ({ before, after: diff.fileAtHead(before) }));
}

function lostBy({ base, head }: Diff, { before = '', after }: FilePair): SymbolId[] {
  const kept = after === undefined ? undefined : head.codebase.parse(after)?.outline.declarations;
  return [...(base.codebase.parse(before)?.outline.declarations.values() ?? [])].flatMap(({ name, member }) =>
    member || kept?.has(name) ? [] : { file: before, symbol: name },
  );
}
