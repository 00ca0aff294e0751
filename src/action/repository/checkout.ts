import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { code } from '../../report/phrases';
import { UserError } from '../../report/user-error';

export interface Checkout {
  /** The top of the work tree, if the job has checked anything out. */
  root?: string;
  /** The folder that the report is confined to, from the repository root. */
  scope?: string;
}

/** The folder need not exist on disk: a sparse checkout may leave it out, and there may be no checkout at all. */
export function locateCheckout(workspace: string, workingDirectory: string): Checkout {
  const folder = resolve(workspace, workingDirectory);
  const isInside = !leadsOut(relative(workspace, folder));
  // A repository above the workspace, such as a self-hosted runner's home, is not the job's.
  const top = isInside ? resolve(workspace) : undefined;
  let root = folder;
  while (!hasRepository(root) && root !== top && root !== dirname(root)) root = dirname(root);
  if (!isInside && !hasRepository(root))
    throw new UserError(
      `\`working-directory\` is outside the workspace and in no checkout: ${code(workingDirectory)}.`,
    );
  return {
    root: hasRepository(root) ? root : undefined,
    scope: relative(root, folder).replaceAll(sep, '/') || undefined,
  };
}

function hasRepository(folder: string): boolean {
  return existsSync(join(folder, '.git'));
}

function leadsOut(path: string): boolean {
  return path.split(sep)[0] === '..' || isAbsolute(path);
}
