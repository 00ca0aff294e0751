// The folders that pytest's `pythonpath` puts first on the path.
import { joinPath } from '../../../git/paths';
import type { Tree } from '../../../git/tree';
import { readSettings } from '../runners/settings';

/** Each is given from the folder of the config that names it. */
export const readRunnerPaths = (tree: Tree): { config: string; roots: string[] }[] =>
  [...readSettings(tree).values()].map((settings) => ({
    config: settings.path,
    roots: (settings.listOf('pythonpath') ?? []).map((path) => joinPath(settings.folder, path)),
  }));
