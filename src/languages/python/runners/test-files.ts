// The files in which pytest, unittest or Django finds tests.
import { memoize } from '../../../collections';
import { folderOf, foldersUpFrom, joinPath, nameOf } from '../../../git/paths';
import type { Files } from '../../tree-sitter/semantics';
import { collectionsIn } from './collection';

const DECLARES_TESTS = /^[ \t]*(?:(?:async )?def test|class Test|class \w+\([^)]*Test)/m;
const DECLARES_CASES = /^[ \t]+(?:async )?def (?:test|runTest)|^def (?:load_tests|test_suite)\(/m;
const DERIVES = /^[ \t]*class \w+(?:\[.*\])?\((?!(?:object|\w*(?:Exception|Error))?\))/m;
/** Tests that are imported, assigned or made by a call. */
const TAKES_TESTS =
  /^from \S+ import (?:\*|\([^)]*\b[tT]est|.*\b[tT]est)|^[tT]est\w* *=|^def load_tests\(|^scenarios?\(|\bglobals\(\)/m;
const IMPORTS_TESTING = /^(?:from|import) .*test/im;
const EXAMPLE = /^[ \t]*(?:[rRuU]?["']{3})?(?:>>>|\.\.\.) (.*)/gm;

export type TestFiles = ReturnType<typeof readTestFiles>;

export function readTestFiles({ tree, textOf }: Pick<Files, 'tree' | 'textOf'>) {
  const collectionOf = collectionsIn(tree);
  const isInDjango = memoize((folder: string) =>
    foldersUpFrom(folder).some((each) => tree.has(joinPath(each, 'manage.py'))),
  );

  function declaresTests(path: string): boolean {
    const text = textOf(path);
    const { prefixes } = collectionOf(path);
    // A prefix may be a glob, such as `*Suite`, of which the longest word will do.
    const isNamed = (name: string) => (prefix: string) =>
      prefix.includes('*') ? prefix.split('*').every((part) => name.includes(part)) : name.startsWith(prefix);
    return (
      DECLARES_TESTS.test(text) ||
      (text.match(/(?<=\b(?:def|class) )\w+/g) ?? []).some((name) => prefixes.some(isNamed(name)))
    );
  }

  /** Among the product's files, a name like `ab_test.py` and a class with a base are not yet a test. */
  const mayInherit = (text: string, isAmongTests: boolean): boolean =>
    (isAmongTests || IMPORTS_TESTING.test(text)) && (DERIVES.test(text) || TAKES_TESTS.test(text));

  /** Both look for `test*.py`. A project that tells pytest the names of its files has no use for that. */
  function isFoundByUnittest(path: string, isAmongTests: boolean): boolean {
    if (!nameOf(path).startsWith('test')) return false;
    const { settings, visits } = collectionOf(path);
    const isDjangos = isInDjango(folderOf(path)) && !settings?.listOf('DJANGO_SETTINGS_MODULE');
    if (!isDjangos && (settings?.listOf('python_files') || (settings && !visits(path)))) return false;
    const text = textOf(path);
    if (nameOf(path) === 'tests.py' && DECLARES_TESTS.test(text)) return true;
    if (DECLARES_CASES.test(text) && (DERIVES.test(text) || !/^class /m.test(text))) return true;
    return (isDjangos || !settings) && /^test(?:s?_|s?\.|[A-Z])/.test(nameOf(path)) && mayInherit(text, isAmongTests);
  }

  return {
    declaresTests,
    isNamedAsTest: (path: string): boolean => nameOf(path).startsWith('test') || collectionOf(path).isNamedAsTest(path),
    isRun: (path: string, isAmongTests: boolean): boolean => {
      if (!path.endsWith('.py')) return false;
      const { isTestModule, isNamedAsTest, visits } = collectionOf(path);
      const mayHoldTests = (): boolean =>
        declaresTests(path) || (isNamedAsTest(path) && mayInherit(textOf(path), isAmongTests));
      return (
        (isTestModule(path) && nameOf(path) !== 'conftest.py' && visits(path) && mayHoldTests()) ||
        isFoundByUnittest(path, isAmongTests)
      );
    },
    /** The doctests that are run. With what they expect, they are the paragraphs that hold a prompt. */
    examplesIn: memoize((path: string): { code: string; whole: string } | undefined => {
      if (!/\.(?:py|txt|rst|md)$/.test(path) || !collectionOf(path).runsExamplesIn(path)) return undefined;
      const paragraphs = textOf(path)
        .split(/\n\s*\n|["']{3}/)
        .filter((paragraph) => /^\s*>>> /m.test(paragraph));
      const whole = paragraphs.join('\n');
      return whole ? { whole, code: Array.from(whole.matchAll(EXAMPLE), ([, code]) => code).join('\n') } : undefined;
    }),
  };
}
