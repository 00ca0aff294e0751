import { loadSource } from './source-modules.mjs';

/** A session keeps every version of a file that it has read. */
const COMMITS_PER_SESSION = 50;

/** The whole report on each `{ parent, commit }`, in one process, so that neighbouring commits share their work. */
export async function* reportsOn(cwd, commits) {
  const { analyzeVersions, openSession } = loadSource('engine/analyze', 'engine/session');
  let session;
  for (const [index, each] of commits.entries()) {
    if (index % COMMITS_PER_SESSION === 0) session = await openSession({ cwd });
    yield await analyzeVersions(session, { base: each.parent, head: each.commit }).then(
      (report) => ({ ...each, report }),
      (error) => ({ ...each, error }),
    );
  }
}
