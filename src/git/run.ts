import { spawn, spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { UserError } from '../report/user-error';
import { findGit, programEnvironment } from './programs';

export class GitError extends Error {}

/** Settings that would otherwise change what git prints, or start another program. */
const SETTINGS = ['core.fsmonitor=false', 'log.showSignature=false', 'log.showRoot=true', 'color.ui=never'].flatMap(
  (setting) => ['-c', setting],
);

function program(): string {
  const path = findGit();
  if (!path) throw new UserError('git is not on PATH. Install it, in a folder that PATH names by its absolute path.');
  return path;
}

function environment(): NodeJS.ProcessEnv {
  return { ...programEnvironment(), LC_ALL: 'C', GIT_OPTIONAL_LOCKS: '0', GIT_NO_LAZY_FETCH: '1', GIT_FLUSH: '0' };
}

function start(cwd: string, args: string[], input: number | 'ignore', output: number | 'pipe'): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const child = spawn(program(), [...SETTINGS, ...args], { cwd, env: environment(), stdio: [input, output, 'pipe'] });
    const [results, errors]: [Buffer[], Buffer[]] = [[], []];
    child.stdout?.on('data', (chunk: Buffer) => results.push(chunk));
    child.stderr?.on('data', (chunk: Buffer) => errors.push(chunk));
    child.on('error', (error) =>
      reject(new UserError(`Could not run git (${error.message}). Install git and put it on PATH.`)),
    );
    child.on('close', (status) => {
      if (status === 0) resolve(Buffer.concat(results));
      else reject(new GitError(Buffer.concat(errors).toString().trim() || `git ${args[0]} ended with ${status}`));
    });
  });
}

export const readGit = (cwd: string, args: string[]): Promise<Buffer> => start(cwd, args, 'ignore', 'pipe');

export async function runGit(cwd: string, args: string[]): Promise<string> {
  return (await readGit(cwd, args)).toString();
}

/** The first line that git prints, or `undefined` if it fails. */
export async function askGit(cwd: string, args: string[]): Promise<string | undefined> {
  try {
    return (await runGit(cwd, args)).split('\n')[0];
  } catch (error) {
    if (error instanceof GitError) return undefined;
    throw error;
  }
}

/** As `Promise.all`, but a failure waits for the other tasks, which must clear their files away. */
export async function allEnded<Tasks extends unknown[]>(tasks: [...Tasks]) {
  await Promise.allSettled(tasks);
  return Promise.all(tasks);
}

export function runGitSync(cwd: string, args: string[], maxBuffer: number): Buffer | undefined {
  const run = spawnSync(program(), [...SETTINGS, ...args], { cwd, env: environment(), maxBuffer });
  return run.status === 0 ? run.stdout : undefined;
}

/**
 * Runs git with files in place of pipes, and hands `read` the descriptor of its output. A pipe would stall git whenever
 * this thread is busy; with files it works on while the compiler loads.
 */
export async function spoolGit<Result>(
  cwd: string,
  args: string[],
  input: string,
  read: (descriptor: number) => Result,
): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'counterweight-'));
  const descriptors: number[] = [];
  const open = (name: string, flags: string): number => {
    const descriptor = openSync(join(folder, name), flags);
    descriptors.push(descriptor);
    return descriptor;
  };
  try {
    writeFileSync(join(folder, 'in'), input);
    await start(cwd, args, open('in', 'r'), open('out', 'w'));
    return read(open('out', 'r'));
  } finally {
    for (const descriptor of descriptors) closeSync(descriptor);
    rmSync(folder, { recursive: true, force: true });
  }
}
