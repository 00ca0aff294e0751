// The folders that hold tests and their helpers, under whatever name.
import { memoize } from '../../../collections';
import { folderOf, foldersUpFrom, isWithin, nameOf } from '../../../git/paths';
import type { Packages } from '../../../source/packages';
import type { Files } from '../../tree-sitter/semantics';
import { TEST_FOLDER } from '../language';
import { collectionsIn } from './collection';

const TESTING_NAME = /^(?:t|qa|e2e|testing|test_?suites?|specs?|checks|\w+[_-]tests?|tests?[_-]\w+)$/;
const TEST_SHARE = 2 / 3;

/** `testpaths` may also name the product's own package, so a folder's name or content must bear it out. */
export function testFolderFinder({ tree, files, textOf }: Files, packages: Packages): (path: string) => boolean {
  const collectionOf = collectionsIn(tree);

  function isOnlyForTests(folder: string, isListed: boolean): boolean {
    const name = nameOf(folder);
    const isNamedSo = TESTING_NAME.test(name);
    if ((!isNamedSo && !isListed) || packages.of(`${folder}/`).name === name.replaceAll('_', '-')) return false;
    const inside = files.filter((file) => isWithin(folder, file) && !/^(?:__init__|conftest)\.py$/.test(nameOf(file)));
    const tests = inside.filter((file) => collectionOf(file).isNamedAsTest(file));
    if (tests.length === 0 || (!isNamedSo && tests.length < TEST_SHARE * inside.length)) return false;
    const importing = new RegExp(String.raw`^[ \t]*(?:from|import) [\w.]*\b${name.replace(/\W/g, '_')}\b`, 'm');
    const outside = files.filter((file) => !isWithin(folder, file) && !TEST_FOLDER.test(file));
    return (
      outside.some((file) => isNamedSo || nameOf(file) === '__init__.py') &&
      !outside.some((file) => nameOf(file) !== 'conftest.py' && importing.test(textOf(file)))
    );
  }

  const isOwn = memoize((folder: string): boolean => {
    if (folder === '') return false;
    const { starts } = collectionOf(`${folder}/`);
    const isAtTop = folderOf(folder) === packages.of(`${folder}/`).folder;
    const isListed = starts.includes(folder);
    return (isAtTop || isListed) && isOnlyForTests(folder, isListed);
  });
  const isInside = memoize((folder: string) => foldersUpFrom(folder).some(isOwn));
  return (path) => TEST_FOLDER.test(path) || isInside(folderOf(path));
}
