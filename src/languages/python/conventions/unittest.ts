// What a runner calls by its name alone: a package's set-up, and tests that a test file imports or inherits.
import { folderOf, isWithin } from '../../../git/paths';
import { mentions } from '../../../source/word-index';
import { isPackageFile } from '../modules/resolver';
import { type Convention, wholeFiles } from './convention';

const SET_UP = /^(?:(?:async)?(?:set_?up|tear_?down)\w*|load_tests)$/i;
const TEST = /^(?:test|runTest$)/i;

export const unittest: Convention =
  ({ codebase, imports }) =>
  ({ file, symbol }) => {
    if (symbol === undefined) return [];
    const { member, kind } = codebase.parse(file)?.declared.get(symbol) ?? {};
    const name = member?.name ?? symbol;
    const isHelper = codebase.roleOf(file) === 'support';
    const isCalled = SET_UP.test(name) || TEST.test(name);
    if (member) return isCalled && isHelper ? [{ file, symbol: member.holder }] : [];
    if (isPackageFile(file) && SET_UP.test(name))
      return wholeFiles(codebase.tests().filter((test) => isWithin(folderOf(file), test)));
    if (!isCalled && !(isHelper && kind === 'class' && /\bdef test/.test(codebase.textOf(file)))) return [];
    const takers = imports
      .importersOf(file)
      .filter(({ from }) => codebase.roleOf(from) === 'test' || (isHelper && isPackageFile(from)))
      .filter((edge) => imports.clauseOf(edge).wholesale || mentions(edge.hint.specifier, name));
    return wholeFiles(takers.map(({ from }) => from));
  };
