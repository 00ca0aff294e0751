// Where the search for affected tests starts, for each kind of change.
import type { SymbolChange } from '../../../change/model';
import { memoize, memoizeWeakly } from '../../../collections';
import { folderOf, foldersUpFrom, nameOf, stemOf } from '../../../git/paths';
import type { Subject } from '../../../graph/reach';
import type { User } from '../../../graph/users';
import { MODULE } from '../../../source/parsed-file';
import { isTestRole } from '../../../source/role';
import { mentions } from '../../../source/word-index';
import { isDocumentPath, isInTestFolder } from '../files';
import type { Codebase, Diff } from '../model';
import { namersOf } from './namers';

export function subjectsOfChange(
  { base, head, ...identity }: Diff,
  { kind, before, after }: SymbolChange,
  leftover: User[],
): Subject[] {
  const users = leftover.map((user) => ({ file: user.file, symbol: user.occurrence.owner }));
  if (after) {
    const isWhole =
      after.symbol === MODULE ||
      namersOf(head, after.file).length > 0 ||
      (kind !== 'moved' && head.declarationOf(after)?.runsOnLoad);
    return [{ ...after, types: kind === 'signature' }, ...(isWhole ? [{ file: after.file }] : []), ...users];
  }
  const removed = before && base.declarationOf(before);
  if (!before || !removed) return [];
  const file = identity.fileAtHead(before.file);
  if (removed.member) return file === undefined ? [] : [{ file, symbol: before.symbol, removed }];
  const importers = base
    .exposuresOf(before)
    .flatMap(({ path, importers: edges }) => edges.map(({ from }) => ({ from, name: path[0] })));
  const tests = importers.filter(
    ({ from, name }) =>
      head.codebase.roleOf(from) === 'test' &&
      (name === undefined || name === 'default' || mentions(head.codebase.textOf(from), name)),
  );
  return [...users, ...tests.map(({ from }) => ({ file: from }))];
}

/** Changes that are no symbol: tests, assets, files that could not be analysed, and exports that lead elsewhere. */
export function otherSubjects(diff: Diff): Subject[] {
  const { base, head } = diff;
  const analysed = new Set(diff.pairs.map(({ after }) => after));
  const ofPaths = diff.paths.flatMap((path): Subject[] => {
    if (analysed.has(path) && !isDocumentPath(path)) return [];
    const readers = readersOf(diff, path).map((file) => ({ file }));
    if (head.codebase.tree.has(path)) return [{ file: path, types: true }, ...readers];
    const importers = head.imports.mayName(path).filter(({ from, hint }) => {
      const resolution = base.codebase.project.resolve(from, hint.specifier);
      return hint.pattern || (resolution.kind === 'file' && resolution.path === path);
    });
    return [
      ...importers
        .filter(({ hint }) => !hint.pattern || hint.specifier.includes(nameOf(folderOf(path))))
        .map(({ from }) => ({ file: from })),
      ...readers,
    ];
  });
  const ofExports = diff.rewiredExports.flatMap(({ file, name, before, after }): Subject[] => {
    if (after.kind === 'symbol') return [{ file: after.file, symbol: after.declaration.name }];
    // A symbol that was removed outright brings its own tests.
    if (
      before.kind === 'symbol' &&
      after.kind === 'absent' &&
      !diff.atHead({ file: before.file, symbol: before.declaration.name })
    )
      return [];
    const isNamed = name === 'default' || head.codebase.allMentioning(name).length > 0;
    return isNamed ? [{ file }] : [];
  });
  const fixtures = diff.pairs.flatMap(({ after }) =>
    after !== undefined && head.imports.importersOf(after).length === 0 ? readersOf(diff, after) : [],
  );
  return [...ofPaths, ...ofExports, ...fixtures.map((file) => ({ file }))];
}

/** Tests that may read a fixture or snapshot from disk: those that name it, or else the nearest folder above it. */
function readersOf({ head: { codebase } }: Diff, path: string): string[] {
  if (codebase.roleOf(path) === 'test' || !(isInTestFolder(path) || /fixtures?\/|\.snap$/.test(path))) return [];
  const owner = path.replace('__snapshots__/', '').replace(/\.snap$/, '');
  if (owner !== path && codebase.tree.has(owner)) return [owner];
  const folders = foldersUpFrom(folderOf(path)).filter(
    (folder) => (isInTestFolder(`${folder}/`) && isInTestFolder(`${folderOf(folder)}/`)) || /fixtures?_*$/.test(folder),
  );
  const words = [nameOf(path), ...(stemOf(path) === 'index' ? [] : [`/${stemOf(path)}`]), ...folders.map(nameOf)];
  const { files, holding } = testCodeIn(codebase);
  const readers = new Set(words.flatMap(holding));
  return files.filter((file) => file !== path && readers.has(file));
}

/** The fixtures of one change mostly share their folders, and so the words to look for. */
const testCodeIn = memoizeWeakly((codebase: Codebase) => {
  const files = codebase.files.filter((file) => isTestRole(codebase.roleOf(file)));
  return { files, holding: memoize((word: string) => files.filter((file) => codebase.textOf(file).includes(word))) };
});
