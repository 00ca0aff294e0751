import { relative, resolve } from 'node:path';
import type { Chain, WhatIf } from '../report/impact';
import { UserError } from '../report/user-error';
import { type Session, openSession } from './session';
import { type Snapshot, type SnapshotRequest, readSnapshot } from './snapshot';

export interface ImpactRequest extends SnapshotRequest {
  /** Each is `FILE`, `FOLDER`, `FILE:LINE`, `FILE#SYMBOL`, `SYMBOL` or `METHOD /PATH`. Paths count from `cwd`. */
  targets: string[];
  /** What is to change. Default: `body`. */
  change?: 'body' | 'signature';
}

/** What a change to the targets would reach. */
export async function impact(request: ImpactRequest): Promise<WhatIf> {
  const { change = 'body' } = request;
  if (!['body', 'signature'].includes(change))
    throw new UserError(`\`change\` must be body or signature, not ${JSON.stringify(change)}.`);
  return impactOn(...(await open(request)), request);
}

export async function impactOn(
  session: Session,
  snapshot: Snapshot,
  { targets, change = 'body' }: ImpactRequest,
): Promise<WhatIf> {
  const found = targets.map(await targetFinder(session, snapshot));
  session.request.onProgress?.('Following callers and tests');
  return (await import('./impact-what-if')).whatIf(snapshot, found, change);
}

/** The shortest chain of uses between the targets and `to`. */
export async function chain(request: Omit<ImpactRequest, 'change'> & { to: string }): Promise<Chain> {
  const [session, snapshot] = await open(request);
  const find = await targetFinder(session, snapshot);
  const targets = request.targets.map(find);
  request.onProgress?.('Searching for a path');
  return (await import('./impact-chain')).findChain(snapshot, targets, find(request.to));
}

async function open(request: ImpactRequest): Promise<[Session, Snapshot]> {
  if (!Array.isArray(request.targets) || request.targets.length === 0)
    throw new UserError('There is nothing to trace. Name a file or a symbol.');
  const session = await openSession(request);
  return [session, await readSnapshot(session, request.head)];
}

export async function targetFinder({ repository, request }: Session, snapshot: Snapshot) {
  const { findTarget } = await import('./impact-targets');
  const fromRoot = (path: string): string =>
    relative(repository.root, resolve(request.cwd ?? '.', path)).replaceAll('\\', '/');
  return (text: string) => findTarget(snapshot, text, fromRoot);
}
