// Whether an import certainly leads nowhere.
import { isBuiltin } from 'node:module';
import { joinPath } from '../../../git/paths';
import type { Edits } from '../../../graph/losses';
import { ignoredFinder } from '../../../source/ignored';
import type { Codebase } from '../model';
import { dependenciesOf } from '../modules/packages';

/** For a specifier that led to `oldPath` at base, and leads to no file now. */
export function leadsNowhere(
  codebase: Codebase,
  edits: Edits,
  file: string,
  specifier: string,
  oldPath: string,
): boolean {
  const { project, packages, tree } = codebase;
  const now = project.resolve(file, specifier);
  const isLostWorkspace = (name: string): boolean =>
    edits.base.codebase.packages.named(name)?.workspace === true && !packages.named(name);
  // Under `baseUrl`, or once its workspace is gone, a specifier looks like a package's name. One must supply it.
  const isSupplied =
    now.kind === 'package' &&
    (isBuiltin(specifier) ||
      (edits.fileAtHead(oldPath) === oldPath && !isLostWorkspace(now.name)) ||
      packages.all.some(({ manifest }) =>
        dependenciesOf(manifest).some(
          ([name, version]) => name === now.name && !String(version).startsWith('workspace:'),
        ),
      ));
  // A file that leaves git and that a `.gitignore` names is made by a build from now on.
  const isBuilt = !tree.has(oldPath) && ignoredFinder(tree)(oldPath);
  return !isSupplied && !isBuilt && !mayBeRedirected(codebase, edits, specifier, oldPath);
}

const TOOL_CONFIG = /(?:^|\/)(?:[\w.-]+\.config|[\w.-]*alias\w*)\.[cm]?[jt]s$/i;

/** An alias or a built entry may have followed a moved file, in a config that cannot be read without running it. */
function mayBeRedirected(codebase: Codebase, edits: Edits, specifier: string, oldPath: string): boolean {
  const newPath = edits.fileAtHead(oldPath);
  if (specifier.startsWith('.') || newPath === undefined) return false;
  const built = codebase.packages.named(specifier);
  return edits.paths.some(
    (path) => TOOL_CONFIG.test(path) || (built !== undefined && path === joinPath(built.folder, 'package.json')),
  );
}
