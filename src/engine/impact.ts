import { relative, resolve } from 'node:path';
import type { Chain, WhatIf } from '../report/impact';
import { UserError } from '../report/user-error';
import { openSession } from './session';
import { type SnapshotRequest, readSnapshot } from './snapshot';

export interface ImpactRequest extends SnapshotRequest {
  /** Each is `FILE`, `FOLDER`, `FILE:LINE`, `FILE#SYMBOL` or `SYMBOL`. Paths count from `cwd`. */
  targets: string[];
  /** What is to change. Default: `body`. */
  change?: 'body' | 'signature';
}

/** What a change to the targets would reach. */
export async function impact(request: ImpactRequest): Promise<WhatIf> {
  const { change = 'body' } = request;
  if (!['body', 'signature'].includes(change))
    throw new UserError(`\`change\` must be body or signature, not ${JSON.stringify(change)}.`);
  const { snapshot, targets } = await locate(request);
  request.onProgress?.('Following callers and tests');
  return (await import('./impact-what-if')).whatIf(snapshot, targets, change);
}

/** The shortest chain of uses between the targets and `to`. */
export async function chain(request: Omit<ImpactRequest, 'change'> & { to: string }): Promise<Chain> {
  const { snapshot, targets, find } = await locate(request);
  request.onProgress?.('Searching for a path');
  return (await import('./impact-chain')).findChain(snapshot, targets, find(request.to));
}

async function locate(request: ImpactRequest) {
  if (!Array.isArray(request.targets) || request.targets.length === 0)
    throw new UserError('There is nothing to trace. Name a file or a symbol.');
  const session = await openSession(request);
  const snapshot = await readSnapshot(session, request.head);
  const { findTarget } = await import('./impact-targets');
  const fromRoot = (path: string): string =>
    relative(session.repository.root, resolve(request.cwd ?? '.', path)).replaceAll('\\', '/');
  const find = (text: string) => findTarget(snapshot, text, fromRoot);
  return { snapshot, targets: request.targets.map(find), find };
}
