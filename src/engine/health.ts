import { TEMPLATE } from '../links/web';
import type { Health } from '../report/health';
import { UserError } from '../report/user-error';
import { compareHistories, openOthers } from './other-repositories';
import { type Session, commitOf, openSession } from './session';
import { type Snapshot, type SnapshotRequest, readSnapshot } from './snapshot';

export interface HealthRequest extends SnapshotRequest {
  /** Folders of other repositories, relative to `cwd`, in which to look for files that change with this one's. */
  with?: string[];
}

/** Grades the whole repository, or its `scope`, and ranks what is wrong with it. */
export async function health(request: HealthRequest = {}): Promise<Health> {
  const session = await openSession(request);
  const others = await openOthers(session, request.with ?? []);
  const snapshot = await readSnapshot(session, request.head);
  const across =
    others.size > 0 ? await compareHistories(session, snapshot, request.head ?? 'HEAD', others) : undefined;
  return healthOf(session, snapshot, across);
}

export async function healthOf(
  session: Session,
  snapshot: Snapshot,
  across?: Pick<Health, 'crossChanges' | 'blindSpots'>,
): Promise<Health> {
  const { assessHealth } = await import('../health/assess');
  const { language } = snapshot.graph.codebase;
  const pages = [...snapshot.graph.codebase.tree.listing].filter(
    ([path, { kind }]) => kind === 'file' && (language.isPage(path) || TEMPLATE.test(path)),
  );
  await session.repository.blobs.load(
    pages.map(([, { id }]) => id),
    [commitOf(snapshot.version)],
  );
  const result = await assessHealth(snapshot, session.request.onProgress);
  if (result.files.length === 0)
    throw new UserError(
      `There is no ${language.title.replace(' and ', ' or ')} to grade, other than tests, examples and generated files. Check --scope and \`exclude\`.`,
    );
  return {
    schemaVersion: 1,
    head: snapshot.version,
    ...result,
    ...across,
    blindSpots: [...snapshot.blindSpots, ...(across?.blindSpots ?? []), ...result.blindSpots],
    warnings: snapshot.warnings,
  };
}
