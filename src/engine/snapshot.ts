import type { Config } from '../config/config';
import type { OwnersOf } from '../coupling/distance';
import { type Churn, measureChurn } from '../coupling/volatility';
import type { EditReader } from '../git/mainline-edits';
import { resolveCommit } from '../git/repository';
import type { Graph } from '../graph/graph';
import type { Languages } from '../languages';
import type { BlindSpot } from '../report/report';
import { readOwners } from '../source/codeowners';
import type { Request } from './request';
import { type Session, WORKING_TREE, readVersions } from './session';

export interface SnapshotRequest extends Request {
  /** Default: the working tree. */
  head?: string;
}

/** One version of the repository under its own config, with the history that leads to it. */
export interface Snapshot {
  /** A commit id or `working-tree`. */
  version: string;
  graph: Graph;
  /** Those that the graph holds. */
  languages: Languages;
  config: Config;
  churn: Churn;
  readEdits: EditReader;
  ownersOf: OwnersOf;
  /** The folder that the request is confined to; empty for all. */
  scope: string;
  blindSpots: BlindSpot[];
  warnings: string[];
}

export async function readSnapshot(session: Session, ref?: string): Promise<Snapshot> {
  const { repository, request } = session;
  const commit = await resolveCommit(repository, ref ?? 'HEAD');
  const version = ref === undefined && !repository.bare ? WORKING_TREE : commit;
  const {
    trees: [tree],
    history,
    languagesFor,
    other: { configOf, editsUpTo, historyBlindSpots, openGraph, scopeFolder },
  } = await readVersions(session, [version], commit, () => import('./compare'));
  if (!tree) throw new Error('A version gives a tree');
  const scope = scopeFolder([tree], request.scope);
  const { config, warnings } = await configOf(session, tree, tree);
  const languages = await languagesFor(config);
  const graph = await openGraph(session, languages, tree, config);
  return {
    version,
    graph,
    languages,
    config,
    churn: measureChurn(history, graph.codebase, config),
    readEdits: editsUpTo(session, commit, history),
    ownersOf: readOwners(tree.read),
    scope,
    blindSpots: historyBlindSpots(history),
    warnings,
  };
}
