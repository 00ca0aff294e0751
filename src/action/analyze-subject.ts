import { mkdtemp, rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { info } from '@actions/core';
import { prepareForLargeJob } from '../engine/runtime';
import { noBaseError, type Skipped, type Subject } from '../github/event';
import type { Report } from '../report/report';
import { remark } from './annotations';
import type { Checkout } from './repository/checkout';
import { prepareRepository } from './repository/prepare';
import { readInput, readToken } from './step-values';
import { readWorkflow } from './workflow';

/** Set for the workspace by an earlier step, these would turn git away from the scratch repository. */
const REPOSITORY_VARIABLES = ['GIT_DIR', 'GIT_WORK_TREE', 'GIT_COMMON_DIR', 'GIT_INDEX_FILE', 'GIT_OBJECT_DIRECTORY'];

export async function analyzeSubject(subject: Subject, checkout: Checkout): Promise<Report | Skipped> {
  const { repositoryUrl, sha, temp, workspace } = readWorkflow();
  const coverage = readInput('coverage');
  const settings = {
    failOn: readInput('fail-on'),
    minBalance: readInput('min-balance'),
    depth: readInput('depth'),
    configPath: readInput('config'),
    scope: checkout.scope,
    // The engine runs in the scratch repository.
    coverage: coverage && resolve(workspace, readInput('working-directory'), coverage),
  };
  const wanted = withInputs(subject);
  for (const name of REPOSITORY_VARIABLES) Reflect.deleteProperty(process.env, name);
  const folder = await mkdtemp(join(temp, 'counterweight-git-'));
  try {
    const origin = { url: `${repositoryUrl}.git`, token: readToken(), sha };
    const prepared = await prepareRepository(folder, checkout, origin, wanted);
    if (!prepared) return { skipped: 'No earlier commit shares history with this one.' };
    const { cwd, base, head, warning, fetchBlobs } = prepared;
    if (warning) remark('warning', warning);
    info(`Comparing ${head} with ${base}.`);
    const { analyze } = await import('../engine/analyze');
    const report = await analyze({ ...settings, cwd, base, head, fetchBlobs, onLargeJob: prepareForLargeJob });
    return warning ? { ...report, warnings: [...report.warnings, warning] } : report;
  } finally {
    // On Windows a git process that is still ending can hold a file, and the runner clears the folder anyway.
    await rm(folder, { recursive: true, force: true }).catch(() => undefined);
  }
}

function withInputs(subject: Subject): Subject {
  const base = readInput('base');
  const head = readInput('head') || subject.head;
  if (base) return { head, bases: [{ revision: base }] };
  if (subject.bases.length === 0) throw noBaseError();
  return { ...subject, head };
}
