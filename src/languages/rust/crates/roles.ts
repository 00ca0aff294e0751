import { pathBelow } from '../../../git/paths';
import type { Packages } from '../../../source/packages';
import type { Role } from '../../../source/role';
import type { RoleSigns } from '../../../source/roles';
import type { Files } from '../../tree-sitter/semantics';
import { isBuilt, rust } from '../language';
import type { CargoPackage } from './manifests';
import type { SeatOf } from './module-tree';

const TEST_ATTRIBUTE = /#\[\s*(?:\w+::)*(?:\w+_)?(?:test|rstest|test_case|quickcheck|proptest)\s*[\](]/;
const TEST_MODULE = /#\[cfg\((?:all\([^\]]*)?\btest\b[^\]]*\]\s*(?:#\[[^\]]*\]\s*)*(?:pub\S* )?mod \w+\s*\{/;
/** A project's own macro may declare each test. */
const INVOCATION = /^(?!macro_rules)[\w:]+!\s*[({[]/m;

export const declaresTests = (text: string): boolean => TEST_ATTRIBUTE.test(text) || TEST_MODULE.test(text);

export function readRoleSigns(
  { textOf }: Files,
  packages: Packages<CargoPackage>,
  seatOf: SeatOf,
  docTestsIn: (file: string) => string,
): RoleSigns {
  function roleOf(path: string): Role {
    if (!rust.isCode(path)) return 'asset';
    if (isBuilt(path)) return 'built';
    const { root, isTest } = seatOf(path);
    const { folder } = packages.of(path);
    const text = textOf(path);
    if (isTest || /^#!\[cfg\(test\)\]/m.test(text))
      return root?.file === path || declaresTests(text) || INVOCATION.test(text) ? 'test' : 'support';
    if (/(?:^|\/)(?:tests|testdata|fixtures)\//.test(root ? `${folder}/` : path) && !declaresTests(text))
      return 'support';
    if (root) return (root.kind === 'lib' || root.kind === 'bin') && !isAside(`${folder}/`) ? 'source' : 'peripheral';
    if (rust.isAmongTests(pathBelow(folder, path))) return declaresTests(text) ? 'test' : 'support';
    return isAside(path) ? 'peripheral' : 'source';
  }
  return {
    roleOf,
    exemptionOf: (path) => (/(?:^|\/)vendor\//.test(`${packages.of(path).folder}/`) ? 'vendored' : undefined),
    declaresTests: (path) => declaresTests(textOf(path)),
    holdsTests: (path) => rust.isWorthReading(path) && (declaresTests(textOf(path)) || docTestsIn(path) !== ''),
    // The module tree has already said what the product loads.
    findLoaded: () => new Set(),
  };
}

const isAside = (path: string): boolean => /(?:^|\/)(?:examples|benches|fuzz|xtask|tests)\//.test(path);
