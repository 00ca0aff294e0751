import { pathBelow } from '../../git/paths';
import type { RoleSigns } from '../../source/roles';
import type { Files } from '../tree-sitter/semantics';
import { TEST_DATA, VENDORED, go, isTestFile } from './language';
import type { Modules } from './names/modules';
import type { GoPackages } from './names/packages';

/** The toolchain builds nothing whose name starts with `_` or `.`. */
const PERIPHERAL = /^(?:examples?|samples?|benchmarks?|demos?|scripts?|hack)\/|(?:^|\/)[_.]/;
const HELPS_TESTS = /(?:^|\/)(?:tests?|e2e|test_?(?:utils?|helpers?)|mocks?|fakes?)\//;
/** The toolchain's mark, and the looser ones of older generators. Prose about generation comes with no such plea. */
const GENERATED = /generated\b[^]{0,200}?\bdo not (?:edit|modify)\b/i;

export function readRoleSigns({ files, textOf }: Files, modules: Modules, packages: GoPackages): RoleSigns {
  const inModule = (path: string): string => pathBelow(modules.of(path).folder, path);
  const isPeripheral = (path: string): boolean => PERIPHERAL.test(path) || PERIPHERAL.test(inModule(path));
  const isNeverBuilt = (path: string): boolean =>
    /(?:^|\/)[_.]/.test(inModule(path)) ||
    /^\/\/go:build ignore\s*$/m.test(textOf(path).slice(0, packages.headerOf(path).start));
  return {
    roleOf(path) {
      if (!go.isCode(path)) return 'asset';
      if (VENDORED.test(path)) return 'built';
      if (TEST_DATA.test(path)) return 'asset';
      if (isTestFile(path)) return isNeverBuilt(path) ? 'support' : 'test';
      if (HELPS_TESTS.test(path)) return 'support';
      return isPeripheral(path) || packages.isAlone(path) ? 'peripheral' : 'source';
    },
    exemptionOf(path) {
      if (/(?:^|\/)third[_-]party\//.test(path)) return 'vendored';
      const preamble = go.isCode(path) ? textOf(path).slice(0, packages.headerOf(path).start) : '';
      return GENERATED.test(preamble) ? 'generated' : undefined;
    },
    hasOwnMark: true,
    declaresTests: isTestFile,
    // A package named `test` or `examples` is product code after all if the product imports it.
    findLoaded(isProduct, mayJoin) {
      const loaders = new Set(files.filter(isProduct));
      for (const file of loaders)
        for (const { path } of packages.headerOf(file).imports)
          for (const each of packages.imported(file, path) ?? []) if (mayJoin(each)) loaders.add(each);
      return new Set([...loaders].filter((file) => !isProduct(file)));
    },
  };
}
