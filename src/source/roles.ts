import { lazy, memoize } from '../collections';
import type { Config } from '../config/config';
import { matcher } from '../config/globs';
import { pathBelow } from '../git/paths';
import { readMarks } from './attributes';
import type { Codebase } from './codebase';
import { hasGeneratorMark } from './generator-marks';
import { findLoaded } from './loaded';
import { routeAt } from './routes';
import { isDeclarationPath, isSourcePath } from '../languages/javascript/files';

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

/** Why a file of code is not reported on. */
export type Exemption = 'generated' | 'vendored' | 'excluded' | 'build output';

export interface Roles {
  roleOf: (path: string) => Role;
  /** The role that a file's own path and text suggest, whatever it was before and whatever loads it. */
  apparentRoleOf: (path: string) => Role;
  exemptionOf: (path: string) => Exemption | undefined;
}

/** The version that a change starts from. Roles come from it, so that a change cannot exempt its own code. */
export interface Origin {
  codebase: Codebase;
  /** Where a file stood there, if it did. */
  pathOf(path: string): string | undefined;
}

const BUILT =
  /(?:^|\/)(?:node_modules|bower_components|dist|\.yarn|\.next|\.nuxt)\/|[.-](?:min|bundle)\.[cm]?js$|(?:^|\/)\.pnp\./;
const GENERATED = /(?:^|\/)__generated__\/|\.(?:gen|generated|pb)\.\w+$|_pb\.\w+$/;
const THIRD_PARTY = /(?:^|\/)third[_-]party\//;
const VENDORED = /^(?:(?:src|lib|public|static|assets)\/)?(?:vendor|vendored)\//;
/** Committed output for another platform, such as `deno_dist/`. */
const OTHER_BUILD = /^(?:\w+[_-]dist|dist[_-]\w+)\//;
const TEST_NAME = /[._-](?:test|spec)(?:-d)?\.[cm]?[jt]sx?$|\.(?:cy|e2e|tst)\.[cm]?[jt]sx?$/;
const TEST_FOLDER =
  /(?:^|\/)(?:tests?|e2e|cypress|[\w.]+-tests|test-d|__tests?__|__mocks__|__fixtures__|__snapshots__)\/|^(?:specs?|fixtures)\//;
const SUPPORT_NAME =
  /(?:^|\/)(?:setupTests?|(?:jest|vitest|test)[.-]setup|setup-(?:jest|vitest|tests?)|test-?(?:utils?|helpers?))\.\w+$|[._-]test[._-]?(?:utils?|helpers?)\.\w+$|\.mocks?\.\w+$/i;
/** What is kept beside pages without being one. */
const BESIDE_ROUTES = /(?:^|\/)__\w+__\/|\.(?:stories|story|bench|mocks?)\.\w+$/;
const DECLARES_TESTS = /(?:^|[^\w$.])(?:describe|it|test|suite|Deno\.test)(?:\.\w+)*\s*[(`]/;
const PERIPHERAL =
  /^(?:examples?|samples?|bench(?:marks?)?|perf(?:-\w+)?|docs?|scripts|demos?|playground|sandbox|\.[\w-]+)\/|^[^/]*(?:\.config|rc)\.\w+$|\.(?:stories|story|bench)\.\w+$/;

export const isInTestFolder = (path: string): boolean => TEST_FOLDER.test(path);
/** Whether a file's text is worth reading ahead, going by its path alone. */
export const isWorthReading = (path: string): boolean => isSourcePath(path) && !BUILT.test(path);

type Files = Pick<Codebase, 'tree' | 'packages' | 'files' | 'hintsOf' | 'project' | 'parse' | 'textOf'>;

export function findRoles(codebase: Files, config: Config, origin?: Origin): Roles {
  const { tree, packages, textOf } = codebase;
  const [isExcluded, isDeclaredTest, markOf] = [matcher(config.exclude), matcher(config.tests), readMarks(tree)];
  const inPackage = (path: string): string => pathBelow(packages.of(path).folder, path);
  const declaresTests = (path: string): boolean => DECLARES_TESTS.test(textOf(path));
  const isAmongTests = (path: string): boolean =>
    TEST_FOLDER.test(path) || TEST_FOLDER.test(inPackage(path)) || SUPPORT_NAME.test(path);
  const isPeripheral = (path: string): boolean => PERIPHERAL.test(inPackage(path)) || PERIPHERAL.test(path);

  const ownExemption = memoize((path: string): Exemption | undefined => {
    if (BUILT.test(path)) return 'build output';
    if (isExcluded(path)) return 'excluded';
    const mark = markOf(path);
    if (mark !== undefined) return mark || undefined;
    if (THIRD_PARTY.test(path) || VENDORED.test(inPackage(path))) return 'vendored';
    if (OTHER_BUILD.test(inPackage(path))) return 'build output';
    return GENERATED.test(path) || hasGeneratorMark(textOf(path)) ? 'generated' : undefined;
  });

  const apparentRoleOf = memoize((path: string): Role => {
    if (!isSourcePath(path)) return 'asset';
    if (BUILT.test(path)) return 'built';
    const hasTestName = TEST_NAME.test(path) && (/\.(?:test|spec)\b/.test(path) || declaresTests(path));
    if (hasTestName || isDeclaredTest(path) || (/(?:^|\/)test\.[cm]?[jt]sx?$/.test(path) && declaresTests(path)))
      return 'test';
    if (isAmongTests(path)) {
      const text = textOf(path);
      // A file that exports is there for other tests, even if it declares some.
      const isRun =
        !/^export\b|\bmodule\.exports\b|^exports\./m.test(text) &&
        !isDeclarationPath(path) &&
        !/fixtures?_*\//.test(path);
      return isRun && (declaresTests(path) || /['"](?:node:)?assert(?:\/strict)?['"]/.test(text)) ? 'test' : 'support';
    }
    return ownExemption(path) ? 'generated' : isPeripheral(path) ? 'peripheral' : 'source';
  });

  /** A file that stays has the role that it had. One that moves may lose an exemption, and gains only the config's. */
  function inheritedRoleOf(path: string): Role {
    const role = apparentRoleOf(path);
    if (!origin || !isPlacedByMarks(role)) return role;
    const old =
      role === 'generated' && !isExcluded(path)
        ? origin.pathOf(path)
        : origin.codebase.tree.has(path)
          ? path
          : undefined;
    const oldRole = old === undefined ? role : origin.codebase.apparentRoleOf(old);
    return isPlacedByMarks(oldRole) ? oldRole : role;
  }

  const loaded = lazy(() =>
    findLoaded(codebase, {
      candidates: codebase.files.filter((path) => TEST_NAME.test(path) || isAmongTests(path) || isPeripheral(path)),
      isProduct: (path) => inheritedRoleOf(path) === 'source',
      mayJoin: (path) =>
        !isDeclaredTest(path) && !isExcluded(path) && !(apparentRoleOf(path) === 'test' && declaresTests(path)),
      isRouted(path) {
        // The routes of an example or of a test's own app are no more product than it is.
        const app = `${packages.of(path).folder}/`;
        if (routeAt(packages, path) === undefined || TEST_FOLDER.test(app) || isPeripheral(app)) return false;
        return !TEST_NAME.test(path) && !BESIDE_ROUTES.test(path);
      },
    }),
  );

  const roleOf = memoize((path: string): Role => {
    const role = inheritedRoleOf(path);
    return (role === 'test' || role === 'support' || role === 'peripheral') && loaded().has(path) ? 'source' : role;
  });
  return {
    roleOf,
    apparentRoleOf,
    exemptionOf(path) {
      if (roleOf(path) !== 'generated' && roleOf(path) !== 'built') return undefined;
      return ownExemption(path) ?? origin?.codebase.exemptionOf(path);
    },
  };
}

/** Whether a test is run depends on its text as it is now, so only these roles are inherited. */
const isPlacedByMarks = (role: Role): boolean => role === 'source' || role === 'peripheral' || role === 'generated';
