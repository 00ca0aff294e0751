import type { Client } from './client';
import { fromGraphql, isTransient } from './refusal';

const WORKFLOW_BOT = 'github-actions[bot]';

/** Whom the token speaks for. `GET /user` refuses workflow and app tokens, while GraphQL answers them all. */
export async function findViewer(client: Client, isWorkflowToken: boolean): Promise<string> {
  try {
    const { viewer } = await client.graphql<{ viewer: { login: string } }>('query { viewer { login } }');
    return viewer.login;
  } catch (thrown) {
    const error = fromGraphql(thrown);
    // For any other token, a guess would miss its comment and add a second.
    if (isTransient(error) && !isWorkflowToken) throw error;
    return WORKFLOW_BOT;
  }
}

/** REST always ends an app's login in `[bot]`; GraphQL may leave that out. */
export function isWrittenBy(viewer: string, author: string | undefined): boolean {
  return author === viewer || author === `${viewer}[bot]`;
}
