// What reaches Python code with no use to show for it.
import { memoize } from '../../collections';
import { folderOf, foldersUpFrom, isWithin, joinPath, nameOf, stemOf } from '../../git/paths';
import type { Subject } from '../../graph/reach';
import { mentions } from '../../source/word-index';
import type { Declared } from '../tree-sitter/dialect';
import type { Node } from '../tree-sitter/node';
import { isInPath, isQuoted } from '../tree-sitter/spellings';
import type { Graph, Tests } from '../tree-sitter/semantics';
import { alembic } from './conventions/alembic';
import { wholeFiles } from './conventions/convention';
import { django } from './conventions/django';
import { doctests } from './conventions/doctests';
import { pytest } from './conventions/pytest';
import { unittest } from './conventions/unittest';
import { PROJECT_FILE, TEST_FOLDER, python } from './language';
import type { Packages } from './modules/packages';
import { isPackageFile } from './modules/resolver';
import type { TestFiles } from './runners/test-files';
import { isDunder, isPrivate } from './syntax/kinds';
import type { Outline } from './syntax/outline';
import { EVERYDAY, type Members } from './types/members';
import { untraceableReason } from './untraceable';

const CONVENTIONS = [pytest, unittest, doctests, django, alembic];
const PROSE = /\.(?:md|rst|txt)$|(?:^|\/)[^./]*$|(?:^|\/)\.[^/]*$/;
const LOOKUP = /\bgetattr\(|import_module\(|import_string\(/;
const READS_METADATA = /\bimportlib[._]metadata\b|from importlib import .*metadata|\bget_distribution\(/;
const OWN_LOOKUP = /\bgetattr\(\s*(?:self|cls)\b/;
/** `patch("a.b.name")`, `patch.object(a, "name")` and `monkeypatch.setattr` in either form. */
const PATCH = /\b(?:patch(?:\.object)?|setattr)\(\s*(?:[\w.]+,\s*)?f?['"](?:[^'"\n]*\.)?(\w+)['"](?![^()]*\bwraps=)/g;

export function openTests(graph: Graph<Outline>, packages: Packages, members: Members, testFiles: TestFiles): Tests {
  const { codebase } = graph;
  const conventions = CONVENTIONS.map((convention) => convention(graph, testFiles));
  const holding = codebase.allMentioning;
  const quotes = (name: string) => (file: string) => isQuoted(codebase.textOf(file), name);
  const isQuotedAnywhere = memoize((name: string) => holding(name).some(quotes(name)));
  const isNamedAnywhere = memoize((name: string) =>
    holding(name).some((each) => codebase.textOf(each).includes(`.${name}`)),
  );
  const looksUpNames = memoize((file: string) => LOOKUP.test(codebase.textOf(file)));
  const askersOf = memoize((name: string) => holding(name).filter(looksUpNames).filter(quotes(name)));
  const patchedIn = memoize(
    (test: string) => new Set(Array.from(codebase.textOf(test).matchAll(PATCH), ([, name]) => name)),
  );
  const looksUpOwnNames = memoize((definition: Node) => OWN_LOOKUP.test(definition.text));

  /** Python, a base class from a library, or `getattr` may call it on any object of its class. */
  function isCalledUnseen(file: string, { member, implicit, kind }: Declared): boolean {
    const { name = '', holder = '' } = member ?? {};
    const { order, isOpen } = members.lineageOf({ file, symbol: holder });
    if (implicit || isOpen || kind === 'class' || EVERYDAY.test(name) || isQuotedAnywhere(name)) return true;
    // Templates and libraries call public methods that no code of the repository names.
    return (!isPrivate(name) && !isNamedAnywhere(name)) || order.some(({ node }) => looksUpOwnNames(node));
  }

  function ofSymbol(file: string, declared: Declared): Subject[] {
    const { name, member, implicit, nodes } = declared;
    // pytest may be told to look for tests in the product's own modules.
    if (/^test/i.test(name) && testFiles.isRun(file, false)) return [{ file, asTest: true }];
    if (member) return isCalledUnseen(file, declared) ? [{ file, symbol: member.holder }] : [];
    const isFixture = nodes.some(({ children }) => /fixture\b/.test(children[0]?.text ?? ''));
    const isCommand = packages.of(file).scripts.some(([, target]) => target.endsWith(`:${name}`));
    return wholeFiles([
      ...((implicit && !isFixture && (!isDunder(name) || declared.kind === 'function')) || isCommand ? [file] : []),
      ...askersOf(name).filter((each) => each !== file),
    ]);
  }

  const loadersOf = memoize((name: string) => holding(name).filter((file) => isInPath(codebase.textOf(file), name)));

  function ofModule(file: string): string[] {
    const isCommand =
      packages.of(file).scripts.some(([, target]) => mentions(target, stemOf(file)) || isPackageFile(file)) ||
      nameOf(file) === '__main__.py' ||
      codebase.textOf(file).includes('__main__');
    const starters = isCommand
      ? holding('subprocess').filter(
          (each) => codebase.roleOf(each) === 'test' && packages.of(each) === packages.of(file),
        )
      : [];
    // To load a module is to load the packages around it. A module that nothing imports may be loaded by its name.
    const folder = folderOf(file);
    const inside = isPackageFile(file) ? codebase.files.filter((each) => each !== file && isWithin(folder, each)) : [];
    const name = isPackageFile(file) ? nameOf(folderOf(file)) : stemOf(file);
    const isLoadedByName =
      codebase.roleOf(file) !== 'test' && name !== 'conftest' && graph.imports.importersOf(file).length === 0;
    return [...starters, ...inside, ...(isLoadedByName ? loadersOf(name) : [])];
  }

  /** The code that names a file may read it. If none does, the package or the tests around it may. */
  function ofAsset(path: string): string[] {
    if (PROJECT_FILE.test(nameOf(path)))
      return codebase.files.filter(
        (file) => packages.of(file) === packages.of(path) && READS_METADATA.test(codebase.textOf(file)),
      );
    const isTestData = TEST_FOLDER.test(path) || codebase.roleOf(joinPath(folderOf(path), '__init__.py')) === 'support';
    if (!isTestData && (PROSE.test(path) || packages.topOf(path) === undefined) && !/templates\//.test(path)) return [];
    const namers = codebase.files.filter((file) => codebase.textOf(file).includes(nameOf(path)));
    if (namers.length > 0) return namers;
    const home = foldersUpFrom(folderOf(path)).find((folder) =>
      codebase.files.some((file) => folderOf(file) === folder),
    );
    return home === undefined || home === ''
      ? []
      : codebase.files.filter((file) => (isTestData ? isWithin(home, file) : folderOf(file) === home));
  }

  return {
    titlesIn: (text) => Array.from(text.matchAll(/(?:def test|class Test)(\w+)/g), ([, title = '']) => title),
    mockOf(test, { symbol }) {
      const name = symbol.replace(/\.__init__$/, '').replace(/^.*\./, '');
      return patchedIn(test).has(name) ? 'some' : undefined;
    },
    reachersOf(subject) {
      const { file, symbol } = subject;
      const declared = symbol === undefined ? undefined : codebase.parse(file)?.declared.get(symbol);
      const own = declared
        ? ofSymbol(file, declared)
        : wholeFiles(python.isCode(file) ? ofModule(file) : ofAsset(file));
      return [...own, ...conventions.flatMap((reachersOf) => reachersOf(subject))];
    },
    untraceableReason: (path, base) => untraceableReason(path, base, codebase),
    hiddenIn: (file) => ({ tests: testFiles.examplesIn(file)?.whole }),
  };
}
