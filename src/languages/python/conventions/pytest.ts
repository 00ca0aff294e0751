// Fixtures are asked for by name, and a conftest.py serves its folder.
import { folderOf, foldersUpFrom, isWithin, joinPath, nameOf } from '../../../git/paths';
import type { Subject } from '../../../graph/reach';
import { lastName } from '../../../graph/symbol-id';
import { mentions } from '../../../source/word-index';
import type { Node } from '../../tree-sitter/node';
import { isQuoted } from '../../tree-sitter/spellings';
import { readSettings, valuesOf } from '../runners/settings';
import { nameOfParameter, parametersOf } from '../syntax/locals';
import { decoratorsOf, definitionIn, keywordIn, lastNameOf, stringOf } from '../syntax/nodes';
import { type Convention, wholeFiles } from './convention';

export const fixtureMarkOf = (node: Node): Node | undefined =>
  decoratorsOf(definitionIn(node)).find((each) => /fixture$/.test(lastNameOf(each)));

export const pytest: Convention = ({ codebase }) => {
  const isConftest = (file: string): boolean => nameOf(file) === 'conftest.py';
  /** A fixture in any other file is a plugin's, or is imported into a conftest.py. */
  const folderServedBy = (file: string): string => (isConftest(file) ? folderOf(file) : '');
  const testsServedBy = (file: string): Subject[] =>
    wholeFiles(codebase.tests().filter((test) => isWithin(folderServedBy(file), test)));

  const configs = [...readSettings(codebase.tree).values()];
  const testsUnder = (folders: string[]): Subject[] =>
    wholeFiles(codebase.tests().filter((test) => folders.some((folder) => isWithin(folder, test))));
  const plugins = configs.flatMap((config) =>
    valuesOf(config.listOf('addopts') ?? [], '-p').map((name) => ({ folder: config.folder, name })),
  );
  const loadersOfPlugin = (file: string): string[] => {
    const dotted = `/${file}`.replace(/(?:\/__init__)?\.py$/, '').replaceAll('/', '.');
    return plugins.flatMap(({ folder, name }) => (dotted.endsWith(`.${name}`) ? folder : []));
  };

  /** A nearer conftest.py hides a fixture with one of its own, unless that asks for it in turn. */
  const isHiddenFrom = (user: string, home: string, name: string): boolean =>
    foldersUpFrom(folderOf(user))
      .filter((folder) => folder !== folderOf(home) && isWithin(folderOf(home), folder))
      .map((folder) => joinPath(folder, 'conftest.py'))
      .some(
        (file) =>
          file !== user && new RegExp(String.raw`^def ${name}\((?![^)]*\b${name}\b)`, 'm').test(codebase.textOf(file)),
      );

  function askersIn(file: string, name: string): Subject[] {
    const declared = [...(codebase.parse(file)?.declared.values() ?? [])];
    return declared.flatMap(({ name: symbol, nodes }) => {
      const asks = (node: Node): boolean =>
        parametersOf(definitionIn(node)).some((each) => nameOfParameter(each)?.text === name) ||
        isQuoted(node.text, name);
      return nodes.some(asks) ? { file, symbol } : [];
    });
  }

  return ({ file, symbol }) => {
    if (symbol === undefined) return isConftest(file) ? testsServedBy(file) : testsUnder(loadersOfPlugin(file));
    if (symbol.startsWith('pytest_')) return testsServedBy(file);
    const mark = codebase.parse(file)?.declared.get(symbol)?.nodes.map(fixtureMarkOf).find(Boolean);
    if (!mark) return [];
    if ((keywordIn(mark, 'autouse')?.type ?? 'false') !== 'false') return testsServedBy(file);
    const name = stringOf(keywordIn(mark, 'name')) ?? lastName(symbol);
    // Inside its own folder a fixture may stand in for one that a conftest.py further up asks for.
    const isServed = (user: string): boolean => isWithin(folderServedBy(file), user) && !isHiddenFrom(user, file, name);
    const helpers = codebase.mentioning(name).filter((each) => codebase.roleOf(each) === 'support' || each === file);
    const inherited = helpers.filter((each) => isConftest(each) && each !== file && isWithin(folderOf(each), file));
    const asking = configs.filter((config) => config.listOf('usefixtures')?.includes(name));
    return [
      ...testsUnder(asking.map(({ folder }) => folder)).filter((test) => isServed(test.file)),
      ...wholeFiles(
        codebase.testsMentioning(name).filter((test) => isServed(test) && isAskedFor(codebase.textOf(test), name)),
      ),
      ...[...helpers.filter(isServed), ...inherited].flatMap((each) => askersIn(each, name)),
    ];
  };
};

const isAskedFor = (text: string, name: string): boolean =>
  isQuoted(text, name) || (text.match(/\bdef \w+\([^]*?\)\s*(?:->|:)/g) ?? []).some((head) => mentions(head, name));
