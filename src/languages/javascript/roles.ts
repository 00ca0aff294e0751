// What a file's path and text suggest that it is for.
import { pathBelow } from '../../git/paths';
import type { Role } from '../../source/role';
import type { RoleSigns } from '../../source/roles';
import { BUILT, TEST_FOLDER, isDeclarationPath, isDocumentPath, isSourcePath, isWorthReading } from './files';
import type { Codebase } from './model';
import { findLoaded } from './modules/loaded';
import { routeAt } from './modules/path-routes';
import { collectionOf } from './tests/runners/collection';

const GENERATED = /(?:^|\/)__generated__\/|\.(?:gen|generated|pb)\.\w+$|_pb\.\w+$/;
const THIRD_PARTY = /(?:^|\/)third[_-]party\//;
const VENDORED = /^(?:(?:src|lib|public|static|assets)\/)?(?:vendor|vendored)\//;
/** Committed output for another platform, such as `deno_dist/`. */
const OTHER_BUILD = /^(?:\w+[_-]dist|dist[_-]\w+)\//;
const TEST_NAME = /[._-](?:test|spec)(?:-d)?\.[cm]?[jt]sx?$|\.(?:cy|e2e|tst)\.[cm]?[jt]sx?$/;
const SUPPORT_NAME =
  /(?:^|\/)(?:setupTests?|(?:jest|vitest|test)[.-]setup|setup-(?:jest|vitest|tests?)|test-?(?:utils?|helpers?))\.\w+$|[._-]test[._-]?(?:utils?|helpers?)\.\w+$|\.mocks?\.\w+$/i;
/** What is kept beside pages without being one. */
const BESIDE_ROUTES = /(?:^|\/)__\w+__\/|\.(?:stories|story|bench|mocks?)\.\w+$/;
const DECLARES_TESTS = /(?:^|[^\w$.])(?:describe|it|test|suite|Deno\.test)(?:\.\w+)*\s*[(`]|[tT]ester\w*\.run\(/;
const EXPORTS = /^export\b(?!\s*\{\s*\})|\bmodule\.exports\b|^exports\./m;
/** Such tests have a runner or a setting of their own. */
const CHECKS_TYPES = /-d\.\w+$|\.tst\.\w+$/;
const PERIPHERAL =
  /^(?:examples?|samples?|bench(?:marks?)?|perf(?:-\w+)?|docs?|scripts|demos?|playground|sandbox|\.[\w-]+)\/|^[^/]*(?:\.config|rc)\.\w+$|\.(?:stories|story|bench)\.\w+$/;
/** A document that neither imports nor exports can use no code. */
const HAS_STATEMENTS = /^(?:import|export)\b/m;

type Files = Pick<Codebase, 'tree' | 'packages' | 'files' | 'hintsOf' | 'project' | 'parse' | 'textOf'>;

export function readRoleSigns(codebase: Files): RoleSigns {
  const { packages, textOf } = codebase;
  const inPackage = (path: string): string => pathBelow(packages.of(path).folder, path);
  const declaresTests = (path: string): boolean => DECLARES_TESTS.test(textOf(path));
  const isAmongTests = (path: string): boolean =>
    TEST_FOLDER.test(path) || TEST_FOLDER.test(inPackage(path)) || SUPPORT_NAME.test(path);
  const isPeripheral = (path: string): boolean => PERIPHERAL.test(inPackage(path)) || PERIPHERAL.test(path);
  const verdictOn = collectionOf(codebase);

  /** What holds under any runner. */
  function roleByName(path: string): Role {
    const hasTestName = TEST_NAME.test(path) && (/\.(?:test|spec)\b/.test(path) || declaresTests(path));
    if (hasTestName || (/(?:^|\/)test\.[cm]?[jt]sx?$/.test(path) && declaresTests(path))) return 'test';
    if (!isAmongTests(path)) return isPeripheral(path) ? 'peripheral' : 'source';
    const text = textOf(path);
    // A file that exports is there for other tests, even if it declares some.
    const isRun = !EXPORTS.test(text) && !isDeclarationPath(path) && !/fixtures?_*\//.test(path);
    return isRun && (declaresTests(path) || /['"](?:node:)?assert(?:\/strict)?['"]/.test(text)) ? 'test' : 'support';
  }

  return {
    exemptionOf(path) {
      if (THIRD_PARTY.test(path) || VENDORED.test(inPackage(path))) return 'vendored';
      if (OTHER_BUILD.test(inPackage(path))) return 'build output';
      return GENERATED.test(path) ? 'generated' : undefined;
    },
    roleOf(path) {
      if (!isSourcePath(path)) return 'asset';
      if (BUILT.test(path)) return 'built';
      if (isDocumentPath(path)) {
        if (!HAS_STATEMENTS.test(textOf(path))) return 'asset';
        return isAmongTests(path) ? 'support' : 'peripheral';
      }
      const [role, verdict] = [roleByName(path), verdictOn(path)];
      if (role === 'test') return verdict === 'left out' && !CHECKS_TYPES.test(path) ? 'support' : 'test';
      if ((verdict !== 'named' && verdict !== 'usual') || EXPORTS.test(textOf(path))) return role;
      const isOnlyTest = role === 'support' || declaresTests(path) || /\.\w+\.\w+$/.test(path);
      return isOnlyTest && !textOf(path).includes('import.meta.vitest') ? 'test' : role;
    },
    holdsTests: (path) =>
      isWorthReading(path) && (verdictOn(path) === 'named' || (verdictOn(path) === 'usual' && declaresTests(path))),
    declaresTests,
    findLoaded: (isProduct, mayJoin) =>
      findLoaded(codebase, {
        candidates: codebase.files.filter(
          (path) =>
            !isDocumentPath(path) &&
            (TEST_NAME.test(path) || isAmongTests(path) || isPeripheral(path) || verdictOn(path) === 'named'),
        ),
        isProduct,
        mayJoin,
        isRouted(path) {
          // The routes of an example or of a test's own app are no more product than it is.
          const app = `${packages.of(path).folder}/`;
          if (routeAt(packages, path) === undefined || TEST_FOLDER.test(app) || isPeripheral(app)) return false;
          return !TEST_NAME.test(path) && !BESIDE_ROUTES.test(path);
        },
      }),
  };
}
