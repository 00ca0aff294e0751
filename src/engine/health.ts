import type { Health } from '../report/health';
import { UserError } from '../report/user-error';
import { openSession } from './session';
import { type SnapshotRequest, readSnapshot } from './snapshot';

export type HealthRequest = SnapshotRequest;

/** Grades the whole repository, or its `scope`, and ranks what is wrong with it. */
export async function health(request: HealthRequest = {}): Promise<Health> {
  const session = await openSession(request);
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
  return {
    schemaVersion: 1,
    head: snapshot.version,
    ...result,
    blindSpots: [...snapshot.blindSpots, ...result.blindSpots],
    warnings: snapshot.warnings,
  };
}
