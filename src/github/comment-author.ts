import type { Client } from './client';
import { fromGraphql, isTransient } from './refusal';

const WORKFLOW_BOT = 'github-actions[bot]';

/**
 * Whom the token speaks for, if that can be known. GitHub tells it of every token over GraphQL, but refuses `GET /user`
 * to those of workflows and apps. Gitea has no GraphQL, and answers `GET /user` for a job's token too.
 */
export async function findViewer(client: Client, isWorkflowToken: boolean): Promise<string | undefined> {
  try {
    const { viewer } = await client.graphql<{ viewer: { login: string } }>('query { viewer { login } }');
    return viewer.login;
  } catch (thrown) {
    const error = fromGraphql(thrown);
    // An app's login can be learnt in no other way, so it is worth the wait.
    if (isTransient(error) && !isWorkflowToken) throw error;
  }
  try {
    return (await client.users.getAuthenticated()).data.login;
  } catch (error) {
    if (isTransient(error)) throw error;
    return isWorkflowToken ? WORKFLOW_BOT : undefined;
  }
}

/** REST always ends an app's login in `[bot]`; GraphQL may leave that out. */
export function isWrittenBy(viewer: string, author: string | undefined): boolean {
  return author === viewer || author === `${viewer}[bot]`;
}
