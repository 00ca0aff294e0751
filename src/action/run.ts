import { getState, info, saveState } from '@actions/core';
import { createClient } from '../github/client';
import { readSubject, type Skipped, type Subject } from '../github/event';
import { findPullRequest, type WorkflowRun } from '../github/pull-request';
import { isRefusal } from '../github/refusal';
import { withRetries } from '../github/retry';
import { printable } from '../render/terminal-text';
import { UserError } from '../report/user-error';
import { analyzeSubject } from './analyze-subject';
import { failStep, remark } from './annotations';
import { placeComment, type CommentPlace } from './comment';
import { publishFailure, publishReport, publishSkip } from './publish';
import { reasonOf } from './reason';
import { locateCheckout } from './repository/checkout';
import { Outage } from './repository/prepare';
import { checkInputs, readInput, readToken } from './step-values';
import { readWorkflow } from './workflow';

/** The runner starts the bundle again when the job ends, with the state that the first start saved. */
export async function run(): Promise<void> {
  try {
    await (getState('started') ? afterJob() : step());
  } catch (error) {
    failStep(reasonOf(error));
  }
}

async function step(): Promise<void> {
  saveState('started', true);
  let place: CommentPlace | undefined;
  try {
    const subject = await findSubject();
    if ('skipped' in subject) return publishSkip(subject.skipped);
    const checkout = locateCheckout(readWorkflow().workspace, readInput('working-directory'));
    place = placeComment(subject.pull, checkout.scope);
    saveState('unsettled', place);
    checkInputs();
    const result = await analyzeSubject(subject, checkout);
    if ('skipped' in result) publishSkip(result.skipped);
    else await publishReport(result, place);
  } catch (error) {
    const isExpected = error instanceof UserError;
    if (!isExpected && error instanceof Error) for (const line of error.stack?.split('\n') ?? []) info(printable(line));
    const reason = isExpected ? error.message : `Counterweight failed unexpectedly: ${reasonOf(error)}`;
    // A step that is told never to fail should not stop a team's work while GitHub is down.
    if (error instanceof Outage && readInput('fail-on') === 'never') remark('warning', reason);
    else failStep(reason);
    await publishFailure(reason, place);
  } finally {
    saveState('unsettled', '');
  }
}

/** A process that is killed cannot take back the last verdict itself. */
async function afterJob(): Promise<void> {
  const unsettled = getState('unsettled');
  const reason = 'The run was cancelled, timed out or ran out of memory.';
  if (unsettled) await publishFailure(reason, JSON.parse(unsettled) as CommentPlace);
}

async function findSubject(): Promise<Subject | Skipped> {
  const findPull = (run: WorkflowRun) =>
    withRetries(() => findPullRequest(createClient(readToken()), readWorkflow().repository, run), info);
  try {
    return await readSubject(findPull);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const remedy = isRefusal(error, 403, 404) ? 'Give the job `pull-requests: write`.' : 'Run the job again.';
    throw new UserError(`The pull request of this workflow run could not be looked up (${error.message}). ${remedy}`);
  }
}
