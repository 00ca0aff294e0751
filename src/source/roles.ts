import { memoize } from '../collections';
import type { Config } from '../config/config';
import { matcher } from '../config/globs';
import type { Tree } from '../git/tree';
import { readMarks } from './attributes';
import type { Origin } from './codebase';
import { hasGeneratorMark } from './generator-marks';
import type { Exemption, Role, Roles } from './role';

/** What a language can tell of its files. */
export interface RoleSigns {
  /** By its path and text alone. It is never `generated`, which marks and the config decide. */
  roleOf(path: string): Role;
  /** By its path alone. */
  exemptionOf(path: string): Exemption | undefined;
  /** The language has one mark for generated code, so other words about generation are prose. */
  hasOwnMark?: boolean;
  declaresTests(path: string): boolean;
  /** Whether a runner finds tests in a file that is something else too, such as a module of the product or a document. */
  holdsTests?(path: string): boolean;
  /** The files that look like no product code, but that the product loads and that `mayJoin` it. */
  findLoaded(isProduct: (path: string) => boolean, mayJoin: (path: string) => boolean): Set<string>;
}

export function findRoles(
  tree: Tree,
  signs: RoleSigns,
  config: Config,
  origin?: Origin,
): Roles & Required<Pick<RoleSigns, 'holdsTests'>> {
  const [isExcluded, isDeclaredTest, markOf] = [matcher(config.exclude), matcher(config.tests), readMarks(tree)];

  function ownExemption(path: string): Exemption | undefined {
    if (isExcluded(path)) return 'excluded';
    const mark = markOf(path);
    if (mark !== undefined) return mark || undefined;
    return (
      signs.exemptionOf(path) ??
      (!signs.hasOwnMark && hasGeneratorMark(tree.read(path) ?? '') ? 'generated' : undefined)
    );
  }

  const unmarkedRoleOf = (path: string): Role => {
    const role = signs.roleOf(path);
    return role !== 'asset' && role !== 'built' && isDeclaredTest(path) ? 'test' : role;
  };
  const marked = (path: string, role: Role): Role => (isPlacedByMarks(role) && ownExemption(path) ? 'generated' : role);
  const apparentRoleOf = memoize((path: string): Role => marked(path, unmarkedRoleOf(path)));

  /** A file that stays has the role that it had. One that moves may lose an exemption, and gains only the config's. */
  const inheritedRoleOf = memoize((path: string): Role => {
    if (!origin) return apparentRoleOf(path);
    const unmarked = unmarkedRoleOf(path);
    if (!isPlacedByMarks(unmarked)) return unmarked;
    const stays = origin.codebase.tree.has(path);
    const old = stays ? path : ownExemption(path) && !isExcluded(path) ? origin.pathOf(path) : undefined;
    const oldRole = old === undefined ? undefined : origin.codebase.apparentRoleOf(old);
    return oldRole && isPlacedByMarks(oldRole) ? oldRole : marked(path, unmarked);
  });

  const mayJoin = (path: string): boolean =>
    !isDeclaredTest(path) && !isExcluded(path) && !(apparentRoleOf(path) === 'test' && signs.declaresTests(path));
  let loaded: Set<string> | undefined;
  /** Of a base, mostly only the edited tests are asked about, and they need no search. */
  const isLoaded = memoize(
    (path: string): boolean =>
      (loaded !== undefined || mayJoin(path)) &&
      (loaded ??= signs.findLoaded((each) => inheritedRoleOf(each) === 'source', mayJoin)).has(path),
  );

  function roleOf(path: string): Role {
    const role = inheritedRoleOf(path);
    return (role === 'test' || role === 'support' || role === 'peripheral') && isLoaded(path) ? 'source' : role;
  }
  return {
    roleOf,
    apparentRoleOf,
    holdsTests: (path) => signs.holdsTests?.(path) === true,
    exemptionOf(path) {
      if (roleOf(path) !== 'generated' && roleOf(path) !== 'built') return undefined;
      if (signs.roleOf(path) === 'built') return 'build output';
      return ownExemption(path) ?? origin?.codebase.exemptionOf(path);
    },
  };
}

/** Whether a test is run depends on its text as it is now, so only these roles are inherited. */
const isPlacedByMarks = (role: Role): boolean => role === 'source' || role === 'peripheral' || role === 'generated';
