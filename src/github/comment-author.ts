import type { Client } from './client';
import { isTransient } from './refusal';

const WORKFLOW_BOT = 'github-actions[bot]';

/** Whom the token speaks for. `GET /user` refuses workflow and app tokens, while GraphQL answers them all. */
export async function findViewer(client: Client): Promise<string> {
  try {
    const { viewer } = await client.graphql<{ viewer: { login: string } }>('query { viewer { login } }');
    return viewer.login;
  } catch (error) {
    if (isTransient(error)) throw error;
    return WORKFLOW_BOT;
  }
}

/** REST always ends an app's login in `[bot]`; GraphQL may leave that out. */
export function isWrittenBy(viewer: string, author: string | undefined): boolean {
  return author === viewer || author === `${viewer}[bot]`;
}
