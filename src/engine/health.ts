import type { Health } from '../report/health';
import { UserError } from '../report/user-error';
import { compareHistories, openOthers } from './other-repositories';
import { openSession } from './session';
import { type SnapshotRequest, readSnapshot } from './snapshot';

export interface HealthRequest extends SnapshotRequest {
  /** Folders of other repositories, relative to `cwd`, in which to look for files that change with this one's. */
  with?: string[];
}

/** Grades the whole repository, or its `scope`, and ranks what is wrong with it. */
export async function health(request: HealthRequest = {}): Promise<Health> {
  const session = await openSession(request);
  const others = await openOthers(session, request.with ?? []);
  const snapshot = await readSnapshot(session, request.head);
  const { assessHealth } = await import('../health/assess');
  const { language } = snapshot.graph.codebase;
  const pages = [...snapshot.graph.codebase.tree.listing].filter(
    ([path, { kind }]) => kind === 'file' && language.isPage(path),
  );
  await session.repository.blobs.load(
    pages.map(([, { id }]) => id),
    [request.head === undefined ? 'HEAD' : snapshot.version],
  );
  const result = assessHealth(snapshot, request.onProgress);
  if (result.files.length === 0)
    throw new UserError(
      `There is no ${language.title.replace(' and ', ' or ')} to grade, other than tests, examples and generated files. Check --scope and \`exclude\`.`,
    );
  const across =
    others.size > 0 ? await compareHistories(session, snapshot, request.head ?? 'HEAD', others) : undefined;
  return {
    schemaVersion: 1,
    head: snapshot.version,
    ...result,
    ...across,
    blindSpots: [...snapshot.blindSpots, ...(across?.blindSpots ?? []), ...result.blindSpots],
    warnings: snapshot.warnings,
  };
}
