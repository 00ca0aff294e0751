// Many questions about one working tree, which may be edited between them.
import { resolveCommit } from '../git/repository';
import { Tree, differingPaths } from '../git/tree';
import type { Health } from '../report/health';
import type { UseCheck, WhatIf } from '../report/impact';
import type { Report } from '../report/report';
import { analyzeIn } from './analyze';
import { healthOf } from './health';
import { type ImpactRequest, impactOn, targetFinder } from './impact';
import { type Session, WORKING_TREE, listVersion, openSession } from './session';
import { type Snapshot, readSnapshot } from './snapshot';

export interface Workbench {
  /** The top folder of the repository, from which paths count. */
  root(): Promise<string>;
  review(request: { base?: string }): Promise<Report>;
  impact(request: Pick<ImpactRequest, 'targets' | 'change' | 'depth'>): Promise<WhatIf>;
  health(request: { scope?: string }): Promise<Health>;
  checkUse(request: { file: string; symbol: string; asType?: boolean }): Promise<UseCheck>;
}

/** A session keeps every version of a file that it has read, so it starts afresh now and then. */
const READINGS_PER_SESSION = 200;

/** Ask one question at a time. Each sees the files as they are then. */
export function openWorkbench(cwd: string): Workbench {
  let kept: { session: Session; readings: number; last?: { commit: string; snapshot: Snapshot } } | undefined;

  async function open(): Promise<NonNullable<typeof kept>> {
    if (kept && kept.readings < READINGS_PER_SESSION) return kept;
    const session = await openSession({ cwd });
    return (kept = { session: { ...session, request: { cwd: session.repository.root } }, readings: 0 });
  }

  /** The last snapshot, with all that its graph has worked out, for as long as nothing has changed. */
  async function current(): Promise<[Session, Snapshot]> {
    const state = await open();
    const { session, last } = state;
    const { repository } = session;
    const [commit, listing] = await Promise.all([
      resolveCommit(repository, 'HEAD'),
      last && listVersion(repository, last.snapshot.version === WORKING_TREE ? WORKING_TREE : 'HEAD'),
    ]);
    if (last?.commit === commit && listing) {
      const { tree, mishaps } = last.snapshot.graph.codebase;
      // An internal error concerns the question that met it alone.
      if (mishaps.blindSpots.length === 0 && differingPaths(tree, new Tree(listing, repository.blobs)).length === 0)
        return [session, last.snapshot];
    }
    state.readings++;
    state.last = { commit, snapshot: await readSnapshot(session) };
    return [session, state.last.snapshot];
  }

  return {
    root: async () => (await open()).session.repository.root,
    async review({ base }) {
      const state = await open();
      state.readings++;
      return analyzeIn({ ...state.session, request: { ...state.session.request, base } });
    },
    async impact(request) {
      const [session, snapshot] = await current();
      const config = { ...snapshot.config, depth: request.depth ?? snapshot.config.depth };
      return impactOn(session, { ...snapshot, config }, request);
    },
    async health({ scope }) {
      const [session, snapshot] = await current();
      const { scopeFolder } = await import('./compare');
      return healthOf(session, { ...snapshot, scope: scopeFolder([snapshot.graph.codebase.tree], scope) });
    },
    async checkUse({ file, symbol, asType = false }) {
      const [session, snapshot] = await current();
      const find = await targetFinder(session, snapshot);
      return (await import('./check-use')).checkUse(session, snapshot, { file, target: find(symbol), asType });
    },
  };
}
