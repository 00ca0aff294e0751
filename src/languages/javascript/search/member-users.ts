import { dispatchTo } from '../../../graph/dispatch';
import { type SymbolId, bySymbol, idOf } from '../../../graph/symbol-id';
import type { User } from '../../../graph/users';
import type { MemberMatch, Graph } from '../model';
import { isLikelyUse, isOnlyOfItsName } from './member-guesses';
import type { MemberSite } from './member-sites';

interface MatchedSite extends MemberSite {
  match: MemberMatch | undefined;
}

/** The checker loads a program of up to this much text in no time worth saving. */
const SMALL_PROGRAM = 150_000;

/** Written types settle most accesses, and a name that nothing else declares settles more. The checker gets the rest. */
export function findMemberUsers(graph: Graph, target: SymbolId, openSites: MemberSite[], thorough: boolean): User[] {
  const { types } = graph.codebase.project;
  const declaration = graph.declarationOf(target);
  if (!declaration) return [];
  const sites = openSites.map(({ file, use }): MatchedSite => ({
    file,
    use,
    match: types.read({ file, position: use.position }, target),
  }));
  const open = sites.filter(({ match }) => match === undefined);
  if (open.length > 0) {
    if (importsLittle(graph, [target.file, ...open.map(({ file }) => file)])) askChecker(graph, open, target);
    else if (isOnlyOfItsName(graph, target, declaration)) for (const site of open) site.match = byName(graph, target);
    else if (thorough) askChecker(graph, inUnprovenOwners(sites), target);
  }
  const dispatchVia = bySymbol((base) =>
    dispatchTo(graph, target, base.symbol, (other) => implementsFor(graph, other, base)),
  );
  return sites.flatMap(({ file, use, match }): User | [] => {
    const user = { file, occurrence: use };
    if (match === 'exact') return { ...user, certainty: 'named' };
    if (match === 'other') return [];
    if (match === undefined || match === 'unknown')
      return isLikelyUse(graph, file, use, target) ? { ...user, certainty: 'probable' } : [];
    // `super.save()` runs the base's method, never an override.
    if (use.receiver === 'super' && !declaration.contract) return [];
    const through = match === 'related' || declaration.contract ? undefined : dispatchVia(match.through);
    return { ...user, certainty: 'indirect', through };
  });
}

const holderOf = (graph: Graph, member: SymbolId): SymbolId => ({
  file: member.file,
  symbol: graph.declarationOf(member)?.member?.holder ?? '',
});

/** An access by a name that only one family declares means the member, or one that it overrides. */
function byName(graph: Graph, target: SymbolId): MemberMatch {
  const name = graph.declarationOf(target)?.member?.name;
  const ancestors = graph.ancestorsOf(holderOf(graph, target));
  const base = ancestors.find(({ file, symbol }) => graph.declarationOf({ file, symbol: `${symbol}.${name}` }));
  return base ? { through: base } : 'related';
}

/** Whether a call through a base type may run a member. */
function implementsFor(graph: Graph, member: SymbolId, base: SymbolId): boolean {
  const holder = holderOf(graph, member);
  const isOfBase = [holder, ...graph.ancestorsOf(holder)].some((each) => idOf(each) === idOf(base));
  return isOfBase && graph.declarationOf(member)?.contract === false;
}

function askChecker(graph: Graph, sites: MatchedSite[], target: SymbolId): void {
  const { types } = graph.codebase.project;
  types.prepare(sites.map(({ file }) => file));
  for (const site of sites) site.match = types.infer({ file: site.file, position: site.use.position }, target);
}

/** A function that is known to use the member needs no second proof. */
function inUnprovenOwners(sites: MatchedSite[]): MatchedSite[] {
  const ownerId = ({ file, use }: MemberSite): string => `${file}#${use.owner}`;
  const proven = new Set(sites.filter(({ match }) => match === 'exact' || match === 'related').map(ownerId));
  return sites.filter((site) => site.match === undefined && !proven.has(ownerId(site)));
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
