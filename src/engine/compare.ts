import { findChanges } from '../change/diff';
import { pairFiles } from '../change/files';
import type { Sides } from '../change/model';
import { append, lazy, sortBy } from '../collections';
import type { Config } from '../config/config';
import { loadConfig } from '../config/load';
import { describeDesign, describeShifts } from '../coupling/deltas';
import type { OwnersOf } from '../coupling/distance';
import { measureChurn } from '../coupling/volatility';
import type { History } from '../git/history';
import { isWithin, joinPath } from '../git/paths';
import type { Tree } from '../git/tree';
import type { Graph } from '../graph/graph';
import { findBlindSpots } from '../impact/blind-spots';
import { readCoverage } from '../impact/coverage';
import { NO_IMPACT, findImpact, withMishaps } from '../impact/impact';
import { KNOWN_PACKAGES, type Languages, openProject, targetsOf } from '../languages';
import { LIMITS } from '../report/limits';
import type { BlindSpot, Caller, FailOn, Owner, Report } from '../report/report';
import { UserError } from '../report/user-error';
import { applyRules, needsCallers, verdictOf } from '../rules/judge';
import type { Origin } from '../source/codebase';
import { readOwners } from '../source/codeowners';
import { Mishaps } from '../source/mishaps';
import { isInstalled } from '../languages/environment';
import { readCoverageFile } from './coverage-file';
import { followLinks } from './links';
import type { LanguageChoice, Session } from './session';
import { editsUpTo, weigh } from './weigh';

interface Comparison {
  versions: { base: string; head: string };
  base: Tree;
  head: Tree;
  /** Every path that differs, in or out of scope. */
  changed: string[];
  history: History;
  languagesFor: LanguageChoice;
  failOn: FailOn;
}

/** The pipeline: source → graph → change → impact → coupling → rules → report. */
export async function compare(
  session: Session,
  { versions, base, head, changed, history, languagesFor, failOn }: Comparison,
): Promise<Report> {
  const { request } = session;
  const { config, warnings } = await configOf(session, base, head);
  const languages = await languagesFor(config);
  const paths = pathsInScope(languages, changed, scopeFolder([base, head], request.scope));

  request.onProgress?.('Finding changed symbols');
  const diff = findChanges(await openSides(session, languages, { base, head }, paths, config), paths);
  const churn = measureChurn(history, diff.base.codebase, config);
  const ownersOf = readOwners(base.read);

  request.onProgress?.('Following callers and tests');
  const coverageFile = readCoverageFile(request);
  const coverage = coverageFile && readCoverage(coverageFile, diff.head.codebase, isInstalled);
  if (coverage && 'problem' in coverage) warnings.push(coverage.problem);
  const needsImpact = !session.findingsOnly || needsCallers(config);
  const { locks, dependencies } =
    needsImpact && paths.some((path) => languages.some(({ lockfiles }) => lockfiles?.paths.test(path)))
      ? await (await import('./lockfiles')).followLockfiles(languages, diff)
      : { locks: [], dependencies: [] };
  const impact = !needsImpact
    ? NO_IMPACT
    : findImpact(diff, {
        depth: config.depth,
        locks,
        coverage: coverage && 'unrunIn' in coverage ? coverage : undefined,
        commitsTo: (file) => churn.commitsTo(diff.fileAtBase(file) ?? file),
      });

  const links = await followLinks(session, diff, impact.changes, {
    config,
    languages,
    version: versions.head,
    openGraph: (others) => openGraph(session, others, head, config, undefined, diff.mishaps),
  });
  request.onProgress?.('Weighing couplings');
  const balance = await weigh(
    diff,
    { ...config, churn, ownersOf, webs: links.webs },
    editsUpTo(session, versions.base, history),
  );

  request.onProgress?.('Applying rules');
  const { findings, accepted } = applyRules({
    diff,
    changes: impact.changes,
    dependencies,
    links,
    balance,
    churn,
    config,
    ownersOf,
  });
  const breaks =
    findings.some(({ rule }) => rule === 'broken-reference' || rule === 'broken-request') ||
    impact.contracts.some(({ kind, breaking }) => kind === 'route' && breaking);
  const blindSpots = findBlindSpots(diff);
  const { isWorthReading, isForeign } = diff.head.codebase.language;
  const source = paths.filter(
    (path) => isWorthReading(path) && (head.has(path) ? diff.head : diff.base).codebase.roleOf(path) !== 'generated',
  ).length;
  const isUnread = source === diff.unreadable.length && (source > 0 || paths.some((path) => isForeign?.(path)));
  const reached = withMishaps(diff, impact);
  return {
    schemaVersion: 1,
    ...versions,
    verdict: verdictOf(findings, failOn),
    balance: balance.headline,
    minBalance: config.minBalance,
    risk: impact.changes[0]?.risk.level ?? 'low',
    files: { changed: paths.length, source },
    ...(isUnread && { nothingAnalysed: true }),
    ...reached,
    testTargets: targetsOf(reached.affectedTests, diff.head.codebase.packages),
    dependencies,
    couplings: describeShifts(diff, balance.shifts, config.minBalance, breaks),
    design: describeDesign(diff, balance, breaks),
    findings,
    accepted,
    owners: ownersAffected(
      impact.changes.flatMap(({ callers }) => callers),
      ownersOf,
    ),
    blindSpots: [...(source > 0 ? historyBlindSpots(history) : []), ...blindSpots],
    leftOut: paths.flatMap((file) => {
      const reason = (head.has(file) ? diff.head : diff.base).codebase.exemptionOf(file);
      return reason === undefined ? [] : { file, reason };
    }),
    warnings,
  };
}

export async function configOf({ config, request }: Session, base: Tree, head: Tree): ReturnType<typeof loadConfig> {
  return config ? { config, warnings: [] } : loadConfig({ base, head, request, packages: KNOWN_PACKAGES });
}

export async function openGraph(
  { cache, strict }: Session,
  languages: Languages,
  tree: Tree,
  config: Config,
  origin?: Origin,
  mishaps = origin?.codebase.mishaps ?? new Mishaps(strict),
): Promise<Graph> {
  return openProject(languages, tree, { config, cache, mishaps, origin });
}

async function openSides(
  session: Session,
  languages: Languages,
  trees: Record<keyof Sides, Tree>,
  paths: string[],
  config: Config,
): Promise<Sides> {
  const base = await openGraph(session, languages, trees.base, config);
  const formerPaths = lazy(() => new Map(pairFiles({ base, head }, paths).map(({ before, after }) => [after, before])));
  const head: Graph = await openGraph(session, languages, trees.head, config, {
    codebase: base.codebase,
    pathOf: (path) => (trees.base.has(path) ? path : formerPaths().get(path)),
  });
  return { base, head };
}

/** The folder that a request is confined to, which one of the trees must have. */
export function scopeFolder(trees: Tree[], scope = ''): string {
  const folder = joinPath('', scope);
  if (folder !== '' && !trees.some((tree) => tree.paths.some((path) => isWithin(folder, path))))
    throw new UserError(
      `The repository has no folder ${JSON.stringify(scope)}. Give its path from the repository's root.`,
    );
  return folder;
}

function pathsInScope(languages: Languages, changed: string[], folder: string): string[] {
  const paths = changed.filter((path) => isWithin(folder, path));
  const sources = paths.filter((path) => languages.some((language) => language.isWorthReading(path))).length;
  if (sources > LIMITS.changedSourceFiles)
    throw new UserError(
      `${sources} source files changed, which is over the limit of ${LIMITS.changedSourceFiles}. Check the base, or split the change.`,
    );
  return paths;
}

export function historyBlindSpots({ complete }: History): BlindSpot[] {
  const reason =
    'This clone lacks part of the last six months of history, so files may seem more stable than they are and a regression may pass. Fetch it: git fetch --unshallow.';
  return complete ? [] : [{ file: '.', reason }];
}

/** The owners of callers outside the diff, those with most files first. */
export function ownersAffected(callers: Caller[], ownersOf: OwnersOf): Owner[] {
  const filesByOwner = new Map<string, string[]>();
  for (const file of [...new Set(callers.filter(({ inDiff }) => !inDiff).map((caller) => caller.file))].sort())
    for (const owner of ownersOf(file)) append(filesByOwner, owner, file);
  return sortBy(
    [...filesByOwner].map(([owner, files]) => ({ owner, files })),
    ({ files }) => -files.length,
    ({ owner }) => owner,
  );
}

export { editsUpTo };
