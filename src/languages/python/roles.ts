// What a file's path and text suggest that it is for.
import { rawMatcher } from '../../config/globs';
import { isWithin, nameOf, pathBelow } from '../../git/paths';
import type { Tree } from '../../git/tree';
import type { Packages } from '../../source/packages';
import type { RoleSigns } from '../../source/roles';
import { INSTALLED, TEST_FOLDER, TEST_NAME, python } from './language';
import { readTestPatterns } from './modules/runner-paths';

const GENERATED = /_pb2(?:_grpc)?\.pyi?$|(?:^|\/)migrations\/\d[^/]*$|(?:^|\/)(?:alembic|migrations)\/versions\//;
const VENDORED = /(?:^|\/)(?:_?vendor(?:ed)?|third_?party)\//;
const PERIPHERAL =
  /^(?:examples?|samples?|bench(?:marks?)?|docs?(?:_src)?|scripts|tools|demos?|\.[\w-]+)\/|^(?:setup|noxfile|fabfile|tasks|runtests)\.py$/;
const DECLARES_TESTS = /^[ \t]*(?:(?:async )?def test|class Test|class \w+\([^)]*Test)/m;

export function readRoleSigns(tree: Tree, packages: Packages, textOf: (path: string) => string): RoleSigns {
  const declaresTests = (path: string): boolean => DECLARES_TESTS.test(textOf(path));
  const patterns = readTestPatterns(tree).map(({ folder, globs }) => ({ folder, matches: rawMatcher(globs) }));
  const isNamedAsTest = (path: string): boolean =>
    TEST_NAME.test(path) || patterns.some(({ folder, matches }) => isWithin(folder, path) && matches(path));
  return {
    declaresTests,
    exemptionOf: (path) => (GENERATED.test(path) ? 'generated' : VENDORED.test(path) ? 'vendored' : undefined),
    roleOf(path) {
      if (!python.isCode(path)) return 'asset';
      if (INSTALLED.test(path)) return 'built';
      if (isNamedAsTest(path) && declaresTests(path)) return 'test';
      if (TEST_FOLDER.test(path) || ['conftest.py', 'tests.py'].includes(nameOf(path))) return 'support';
      // `tasks.py` and `tools/` are common inside a package, and only beside a manifest are they the project's tooling.
      const isPeripheral = PERIPHERAL.test(path) || PERIPHERAL.test(pathBelow(packages.of(path).folder, path));
      return isPeripheral ? 'peripheral' : 'source';
    },
    findLoaded: () => new Set(),
  };
}
