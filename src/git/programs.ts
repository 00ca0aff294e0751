// Left to itself, Windows looks for a program in the current folder first, and so does every system if PATH has an
// empty or relative entry. That folder is the checkout, whose files must never run.
import { delimiter, isAbsolute, join } from 'node:path';
import which from 'which';
import { memoize } from '../collections';

const PATH_IF_UNSET = '/usr/bin:/bin';
/** What Windows can start without a shell. */
const BINARIES = '.EXE;.COM';

function searchFolders(): string[] {
  const entries = (process.env['PATH'] ?? PATH_IF_UNSET).split(delimiter);
  return entries.map((entry) => entry.replace(/^"(.*)"$/, '$1')).filter((entry) => isAbsolute(entry));
}

/** The absolute path of a program on PATH. `extensions` counts on Windows only. */
export function findProgram(name: string, extensions = BINARIES): string | undefined {
  for (const folder of searchFolders()) {
    const path = which.sync(join(folder, name), { nothrow: true, pathExt: extensions });
    if (path) return path;
  }
  return undefined;
}

const gitByPath = memoize<string | undefined, string | undefined>(() => findProgram('git'));

export const findGit = (): string | undefined => gitByPath(process.env['PATH']);

/** Our environment, with a PATH that holds a program to the same rule for those that it starts in turn. */
export function programEnvironment(): NodeJS.ProcessEnv {
  return { ...process.env, PATH: searchFolders().join(delimiter) || PATH_IF_UNSET };
}
