// What a file's path and text suggest that it is for.
import { nameOf, pathBelow } from '../../git/paths';
import type { Packages } from '../../source/packages';
import type { RoleSigns } from '../../source/roles';
import type { Files } from '../tree-sitter/semantics';
import { INSTALLED, TEST_NAME, python } from './language';
import type { TestFiles } from './runners/test-files';
import { testFolderFinder } from './runners/test-folders';

const GENERATED = /_pb2(?:_grpc)?\.pyi?$|(?:^|\/)migrations\/\d[^/]*$|(?:^|\/)(?:alembic|migrations)\/versions\//;
const VENDORED = /(?:^|\/)(?:_?vendor(?:ed)?|third_?party)\//;
const PERIPHERAL =
  /^(?:examples?|samples?|bench(?:marks?)?|docs?(?:_src)?|scripts|tools|demos?|\.[\w-]+)\/|^(?:setup|noxfile|fabfile|tasks|runtests)\.py$/;

export function readRoleSigns(files: Files, packages: Packages, testFiles: TestFiles): RoleSigns {
  const isInTestFolder = testFolderFinder(files, packages);
  const { declaresTests, isNamedAsTest, isRun } = testFiles;
  return {
    declaresTests,
    holdsTests: (path) => !INSTALLED.test(path) && (isRun(path, false) || testFiles.examplesIn(path) !== undefined),
    exemptionOf: (path) => (GENERATED.test(path) ? 'generated' : VENDORED.test(path) ? 'vendored' : undefined),
    roleOf(path) {
      if (!python.isCode(path)) return 'asset';
      if (INSTALLED.test(path)) return 'built';
      const isAmongTests = isInTestFolder(path) || ['conftest.py', 'tests.py'].includes(nameOf(path));
      // Where pytest is told to look into every module, one of the product stays that, and only holds tests.
      if ((isAmongTests || isNamedAsTest(path)) && isRun(path, isAmongTests)) return 'test';
      if (isAmongTests || (TEST_NAME.test(path) && declaresTests(path))) return 'support';
      // `tasks.py` and `tools/` are common inside a package, and only beside a manifest are they the project's tooling.
      const isPeripheral = PERIPHERAL.test(path) || PERIPHERAL.test(pathBelow(packages.of(path).folder, path));
      return isPeripheral ? 'peripheral' : 'source';
    },
    findLoaded: () => new Set(),
  };
}
