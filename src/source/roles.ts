import { memoize } from '../collections';
import type { Config } from '../config/config';
import { matcher } from '../config/globs';
import { pathBelow } from '../git/paths';
import type { Tree } from '../git/tree';
import { readGeneratedMarks } from './attributes';
import type { Packages } from './packages';
import { isDeclarationPath, isSourcePath } from './typescript/file-types';

export type Role =
  /** The product's own code: the only kind that forms couplings. */
  | 'source'
  /** Examples, scripts, stories and tool configs. They are callers, but no part of the design. */
  | 'peripheral'
  | 'test'
  /** Helpers, fixtures and mocks of tests. */
  | 'support'
  /** Generated, vendored or excluded. It carries a change on to tests, and is not reported on. */
  | 'generated'
  /** Bundles and installed packages, which are never parsed. */
  | 'built'
  /** Not code in a supported language. */
  | 'asset';

const BUILT =
  /(?:^|\/)(?:node_modules|bower_components|dist|\.yarn|\.next|\.nuxt)\/|[.-](?:min|bundle)\.[cm]?js$|(?:^|\/)\.pnp\./;
const GENERATED = /(?:^|\/)(?:__generated__|third[_-]party)\/|\.(?:gen|generated|pb)\.\w+$|_pb\.\w+$/;
const VENDORED = /^(?:(?:src|lib|public|static|assets)\/)?(?:vendor|vendored)\//;
/** Committed output for another platform, such as `deno_dist/`. */
const OTHER_BUILD = /^(?:\w+[_-]dist|dist[_-]\w+)\//;
const GENERATED_HEADER =
  /^\s*(?:\/\/|\/?\*).*(?:@generated\b|\bDO NOT (?:EDIT|MODIFY)\b|\b(?:file|code) (?:is|was|has been) (?:auto-?|automatically )generated\b)/im;
const TEST_NAME = /[._-](?:test|spec)(?:-d)?\.[cm]?[jt]sx?$|\.(?:cy|e2e|tst)\.[cm]?[jt]sx?$/;
const TEST_FOLDER =
  /(?:^|\/)(?:tests?|e2e|cypress|[\w.]+-tests|test-d|__tests?__|__mocks__|__fixtures__|__snapshots__)\/|^(?:specs?|fixtures)\//;
const SUPPORT_NAME =
  /(?:^|\/)(?:setupTests?|(?:jest|vitest|test)[.-]setup|setup-(?:jest|vitest|tests?)|test-?(?:utils?|helpers?))\.\w+$|[._-]test[._-]?(?:utils?|helpers?)\.\w+$|\.mocks?\.\w+$/i;
const DECLARES_TESTS = /(?:^|[^\w$.])(?:describe|it|test|suite|Deno\.test)(?:\.\w+)*\s*[(`]/;
const PERIPHERAL =
  /^(?:examples?|samples?|bench(?:marks?)?|perf(?:-\w+)?|docs?|scripts|demos?|playground|sandbox|\.[\w-]+)\/|^[^/]*(?:\.config|rc)\.\w+$|\.(?:stories|story|bench)\.\w+$/;

export const isInTestFolder = (path: string): boolean => TEST_FOLDER.test(path);
/** Whether a file's text is worth reading ahead, going by its path alone. */
export const isWorthReading = (path: string): boolean => isSourcePath(path) && !BUILT.test(path);

export function roleFinder(tree: Tree, packages: Packages, config: Config): (path: string) => Role {
  const [isExcluded, isDeclaredTest, markOf] = [
    matcher(config.exclude),
    matcher(config.tests),
    readGeneratedMarks(tree),
  ];
  return memoize((path: string): Role => {
    if (!isSourcePath(path)) return 'asset';
    if (BUILT.test(path)) return 'built';
    const inPackage = pathBelow(packages.of(path).folder, path);
    const text = tree.read(path) ?? '';
    const declaresTests = (): boolean => DECLARES_TESTS.test(text);
    const hasTestName = TEST_NAME.test(path) && (/\.(?:test|spec)\b/.test(path) || declaresTests());
    if (hasTestName || isDeclaredTest(path) || (/(?:^|\/)test\.[cm]?[jt]sx?$/.test(path) && declaresTests()))
      return 'test';
    if (TEST_FOLDER.test(path) || TEST_FOLDER.test(inPackage) || SUPPORT_NAME.test(path)) {
      // A file that exports is there for other tests, even if it declares some.
      const isRun =
        !/^export\b|\bmodule\.exports\b|^exports\./m.test(text) &&
        !isDeclarationPath(path) &&
        !/fixtures?_*\//.test(path);
      return isRun && (declaresTests() || /['"](?:node:)?assert(?:\/strict)?['"]/.test(text)) ? 'test' : 'support';
    }
    const isGenerated =
      markOf(path) ??
      (GENERATED.test(path) ||
        VENDORED.test(inPackage) ||
        OTHER_BUILD.test(inPackage) ||
        GENERATED_HEADER.test(text.slice(0, 600)));
    if (isGenerated || isExcluded(path)) return 'generated';
    return PERIPHERAL.test(inPackage) || PERIPHERAL.test(path) ? 'peripheral' : 'source';
  });
}
