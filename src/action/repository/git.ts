import { execFile } from 'node:child_process';
import { findGit, programEnvironment } from '../../git/programs';
import { GitError } from '../../git/run';
import { UserError } from '../../report/user-error';

export type Setting = [key: string, value: string];

export interface GitOptions {
  /** Lines for standard input. */
  input?: Iterable<string>;
  /** Passed in the environment, which unlike a command line is hidden from other users of the machine. */
  settings?: Setting[];
}

/** Runs git on one repository and gives its output. */
export type Git = (args: string[], options?: GitOptions) => Promise<string>;

const INSTALL = 'Install git 2.31 or later in the runner or its container.';
const QUIET_ENVIRONMENT = { GIT_TERMINAL_PROMPT: '0', GIT_ASKPASS: '', GIT_TRACE_REDACT: '1', LC_ALL: 'C' };

/** Naming the git directory spares git the search that refuses a folder for its "dubious ownership". */
export function gitAt(gitDirectory: string, objectDirectory?: string): Git {
  return (args, { input = [], settings = [] } = {}) =>
    new Promise((resolve, reject) => {
      const program = findGit();
      if (!program) throw new UserError(`git is not on PATH. ${INSTALL}`);
      const place = { GIT_DIR: gitDirectory, GIT_OBJECT_DIRECTORY: objectDirectory };
      const env = { ...programEnvironment(), ...QUIET_ENVIRONMENT, ...asEnvironment(settings), ...place };
      const child = execFile(program, args, { env, maxBuffer: Infinity }, (error, stdout, stderr) => {
        if (!error) resolve(stdout.trimEnd());
        else if (typeof error.code === 'string')
          reject(new UserError(`git could not start (${error.code}). ${INSTALL}`));
        else reject(new GitError(complaint(stderr) ?? `git ${args[0]} failed`));
      });
      // If git stops reading early, its exit status tells why.
      child.stdin?.on('error', () => undefined).end([...input].map((line) => `${line}\n`).join(''));
    });
}

/** Older versions ignore settings in the environment. */
export async function checkVersion(git: Git): Promise<void> {
  const [major = 0, minor = 0] = (await git(['version'])).match(/\d+/g)?.map(Number) ?? [];
  if (major * 1000 + minor < 2031) throw new UserError(`git ${major}.${minor} is too old. ${INSTALL}`);
}

/** For questions that git answers with "no" by failing. */
export function orNothing(answer: Promise<string>): Promise<string | undefined> {
  return answer.catch((error: unknown) => {
    if (error instanceof GitError) return undefined;
    throw error;
  });
}

export function lines(output: string): string[] {
  return output === '' ? [] : output.split('\n');
}

function asEnvironment(settings: Setting[]): Record<string, string> {
  const inherited = Number(process.env['GIT_CONFIG_COUNT']) || 0;
  const env: Record<string, string> = { GIT_CONFIG_COUNT: String(inherited + settings.length) };
  for (const [index, [key, value]] of settings.entries()) {
    env[`GIT_CONFIG_KEY_${inherited + index}`] = key;
    env[`GIT_CONFIG_VALUE_${inherited + index}`] = value;
  }
  return env;
}

/** Only the server's words and git's own complaints are kept, since a trace may hold the request headers. */
function complaint(stderr: string): string | undefined {
  const said = (prefix: RegExp) => {
    const found = lines(stderr).flatMap((line) => (prefix.test(line) ? line.replace(prefix, '').trim() : []));
    return [...new Set(found)].filter(Boolean).slice(0, 3);
  };
  const [own, server] = [
    said(/^(?:fatal|error): /).join('; '),
    said(/^remote: /)
      .join(' ')
      .slice(0, 500),
  ];
  return [own.replace(/\.$/, ''), server && `(the server said: ${server})`].filter(Boolean).join(' ') || undefined;
}
