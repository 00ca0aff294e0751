import type { Client } from './client';
import { findViewer, isWrittenBy } from './comment-author';
import { readMarker, writeMarker, type Stamp } from './comment-marker';
import type { RepositoryName } from './pull-request';
import { isRefusal } from './refusal';

export interface StickyComment {
  repository: RepositoryName;
  pullNumber: number;
  key: string;
  stamp: Stamp;
  /** A re-run keeps its old run id, yet someone has just asked for its result. */
  isRerun: boolean;
  /** Whether the token is the job's own, whose user on GitHub is known. */
  isWorkflowToken: boolean;
  markdown: string;
  /** Whether to add a comment where there is none. One that exists is always brought up to date. */
  create: boolean;
}

export type Outcome = { state: 'current'; url: string } | { state: 'superseded' | 'absent' };

interface Posted {
  id: number;
  url: string;
  body: string;
  stamp: Stamp;
}

const UNKNOWN_VIEWER =
  'the server does not say whose token this is, so an earlier comment may be out of date. Let `github-token` read its own user.';

/**
 * Leaves one comment under the key, with the newest run's text. It reads before it writes, so it is safe to repeat
 * after any failure. Runs that race agree without talking: the oldest comment stays, and the newest run fills it.
 */
export async function settleComment(client: Client, sticky: StickyComment): Promise<Outcome> {
  const first = await settleOnce(client, sticky);
  if (first.state !== 'absent' || !sticky.create) return first;
  const { data: created } = await client.issues.createComment({
    ...sticky.repository,
    issue_number: sticky.pullNumber,
    body: bodyOf(sticky),
  });
  const second = await settleOnce(client, sticky, created.user?.login);
  // A list may lag behind a write.
  return second.state === 'absent' ? { state: 'current', url: created.html_url } : second;
}

async function settleOnce(client: Client, sticky: StickyComment, viewer?: string): Promise<Outcome> {
  const posted = await listOurs(client, sticky, viewer);
  if (posted.length === 0 && !sticky.create) return { state: 'absent' };
  const body = bodyOf(sticky);
  if (await isSuperseded(client, sticky, posted)) {
    const ownDuplicates = posted.slice(1).filter((comment) => comment.body === body);
    await remove(client, sticky, ownDuplicates);
    return { state: 'superseded' };
  }
  for (const [index, comment] of posted.entries()) {
    const edit = () => client.issues.updateComment({ ...sticky.repository, comment_id: comment.id, body });
    if (comment.body !== body && !(await unlessGone(edit))) continue;
    await remove(client, sticky, posted.slice(index + 1));
    return { state: 'current', url: comment.url };
  }
  return { state: 'absent' };
}

/** Oldest first. */
async function listOurs(client: Client, sticky: StickyComment, knownViewer?: string): Promise<Posted[]> {
  const comments = await client.paginate(client.issues.listComments, {
    ...sticky.repository,
    issue_number: sticky.pullNumber,
    per_page: 100,
  });
  const marked = comments.flatMap(({ id, html_url: url, body = '', user }) => {
    const stamp = readMarker(sticky.key, body);
    return stamp ? [{ id, url, body, stamp, author: user?.login }] : [];
  });
  if (marked.length === 0) return [];
  const viewer = knownViewer ?? (await findViewer(client, sticky.isWorkflowToken));
  if (viewer === undefined) {
    // A new comment will name its author. Without one, an old verdict may stay up, and someone must hear of that.
    if (sticky.create) return [];
    throw new Error(UNKNOWN_VIEWER);
  }
  return marked.filter(({ author }) => isWrittenBy(viewer, author)).sort((a, b) => a.id - b.id);
}

async function isSuperseded(client: Client, sticky: StickyComment, posted: Posted[]): Promise<boolean> {
  const { head, runId } = sticky.stamp;
  if (!sticky.isRerun && posted.some(({ stamp }) => stamp.head === head && stamp.runId > runId)) return true;
  const { data: live } = await client.pulls.get({ ...sticky.repository, pull_number: sticky.pullNumber });
  return live.head.sha !== head;
}

async function remove(client: Client, { repository }: StickyComment, comments: Posted[]): Promise<void> {
  for (const { id } of comments) await unlessGone(() => client.issues.deleteComment({ ...repository, comment_id: id }));
}

/** False if someone deleted the comment after it was listed. */
async function unlessGone(write: () => Promise<unknown>): Promise<boolean> {
  try {
    await write();
    return true;
  } catch (error) {
    if (isRefusal(error, 404)) return false;
    throw error;
  }
}

function bodyOf({ key, stamp, markdown }: StickyComment): string {
  return `${writeMarker(key, stamp)}\n\n${markdown.trim()}`;
}
