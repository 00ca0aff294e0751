import type { SymbolId } from '../../../graph/symbol-id';
import type { User } from '../../../graph/users';
import type { Declaration } from '../../../source/parsed-file';
import type { MemberMatch, Graph } from '../model';
import { isLikelyUse, isOnlyOfItsName } from './member-guesses';
import { type MemberSite, findOpenSites } from './member-sites';

interface MatchedSite extends MemberSite {
  match: MemberMatch | undefined;
}

/** The checker loads a program of up to this much text in no time worth saving. */
const SMALL_PROGRAM = 150_000;

/** Written types settle most accesses, and a name that nothing else declares settles more. The checker gets the rest. */
export function findMemberUsers(graph: Graph, target: SymbolId, thorough: boolean): User[] {
  const { types } = graph.codebase.project;
  const declaration = graph.declarationOf(target);
  if (!declaration) return [];
  const sites = findOpenSites(graph, target).map(({ file, use }): MatchedSite => ({
    file,
    use,
    match: types.read({ file, position: use.position }, target),
  }));
  const open = sites.filter(({ match }) => match === undefined);
  if (open.length > 0) {
    if (importsLittle(graph, [target.file, ...open.map(({ file }) => file)])) askChecker(graph, open, target);
    else if (isOnlyOfItsName(graph, target, declaration)) for (const site of open) site.match = 'dispatch';
    else if (thorough) askChecker(graph, inUnprovenOwners(sites), target);
  }
  return sites.flatMap((site): User | [] => {
    const certainty = certaintyOf(graph, site, target, declaration);
    return certainty ? { file: site.file, occurrence: site.use, certainty } : [];
  });
}

function askChecker(graph: Graph, sites: MatchedSite[], target: SymbolId): void {
  const { types } = graph.codebase.project;
  types.prepare(sites.map(({ file }) => file));
  for (const site of sites) site.match = types.infer({ file: site.file, position: site.use.position }, target);
}

/** A function that is known to use the member needs no second proof. */
function inUnprovenOwners(sites: MatchedSite[]): MatchedSite[] {
  const ownerId = ({ file, use }: MemberSite): string => `${file}#${use.owner}`;
  const proven = new Set(sites.filter(({ match }) => match === 'exact' || match === 'dispatch').map(ownerId));
  return sites.filter((site) => site.match === undefined && !proven.has(ownerId(site)));
}

function certaintyOf(
  graph: Graph,
  { file, use, match }: MatchedSite,
  target: SymbolId,
  { contract }: Declaration,
): User['certainty'] | undefined {
  if (match === 'exact') return 'named';
  // `super.save()` runs the base's method, never an override.
  if (match === 'dispatch') return use.receiver === 'super' && !contract ? undefined : 'indirect';
  return match !== 'other' && isLikelyUse(graph, file, use, target) ? 'probable' : undefined;
}

function importsLittle({ codebase, imports }: Graph, roots: string[]): boolean {
  const files = new Set(roots);
  let size = 0;
  for (const file of files) {
    if (codebase.roleOf(file) === 'asset') continue;
    if ((size += codebase.textOf(file).length) > SMALL_PROGRAM) return false;
    for (const { to } of imports.importsOf(file)) files.add(to);
  }
  return true;
}
