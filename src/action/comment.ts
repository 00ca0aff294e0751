import { getInput, info } from '@actions/core';
import { createClient } from '../github/client';
import { explainTrouble } from '../github/comment-trouble';
import { readCircumstances } from '../github/event';
import type { PullRequest } from '../github/pull-request';
import { withRetries } from '../github/retry';
import { settleComment } from '../github/sticky-comment';
import { remark } from './annotations';
import { readInput, readToken, setOutputs } from './step-values';
import { readWorkflow } from './workflow';

export interface CommentPlace {
  pullNumber: number;
  head: string;
  key: string;
}

/** Where this run's comment goes, if it may have one. A mistyped `comment` input must not keep an old verdict up. */
export function placeComment(pull: PullRequest | undefined, scope: string | undefined): CommentPlace | undefined {
  if (!pull || getInput('comment') === 'never') return undefined;
  return { pullNumber: pull.number, head: pull.head.sha, key: readInput('comment-key') || (scope ?? '.') };
}

/** Trouble here ends in one warning, and never changes the verdict. */
export async function writeComment(place: CommentPlace, markdown: string, create: boolean): Promise<void> {
  const { repository, runId, isRerun } = readWorkflow();
  const { pullNumber, head, key } = place;
  const token = readToken();
  const isWorkflowToken = token === readInput('fallback-token');
  const sticky = { repository, pullNumber, key, stamp: { head, runId }, isRerun, isWorkflowToken, markdown, create };
  try {
    const client = createClient(token);
    const outcome = await withRetries(() => settleComment(client, sticky), info);
    if (outcome.state === 'current') setOutputs({ 'comment-url': outcome.url });
    if (outcome.state === 'superseded') info('The comment is left to a newer run.');
  } catch (error) {
    const cause = explainTrouble(error, readCircumstances(token));
    remark('warning', `The comment was not written, so see the job summary: ${cause}`);
  }
}
