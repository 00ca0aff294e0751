// Set-up files that no runner's config names: a runner's own default, or an option of a workspace's builder.
import { append, lazy } from '../../../collections';
import { fieldsOf, parseLooseJson } from '../../../config/loose-json';
import { folderOf, isWithin, joinPath } from '../../../git/paths';
import type { Tree } from '../../../git/tree';
import type { Convention } from './convention';

const CYPRESS = /^((?:.*\/)?)(?:cypress\/support\/(?:e2e|component|index)|src\/support\/e2e)\.[cm]?[jt]sx?$/;
/** Jasmine's helpers and Ember's, each for the tests of its folder. */
const HELPER = /^((?:.*\/)?spec)\/helpers\/.*\.m?js$|^((?:.*\/)?tests)\/test-helper\.[jt]s$/;
const WORKSPACE = /(?:^|\/)(?:angular|project)\.json$/;
const LOADED_FIRST = new Set(['main', 'polyfills', 'setupFile', 'setupFiles', 'providersFile', 'scripts']);

export const defaultSetups: Convention = {
  setups(tree) {
    const built = lazy(() => readBuilders(tree));
    return (file) => {
      const [, project] = CYPRESS.exec(file) ?? [];
      if (project !== undefined) return (test) => test.startsWith(project) && /(?:^|\/)cypress\/|\.cy\./.test(test);
      const folder = HELPER.exec(file)?.slice(1).find(Boolean);
      const folders = folder === undefined ? built().get(file) : [folder];
      return folders && ((test) => folders.some((each) => isWithin(each, test)));
    };
  },
};

/** For each file that a project's `test` target loads first, the folders of those projects. */
function readBuilders(tree: Tree): Map<string, string[]> {
  const served = new Map<string, string[]>();
  for (const path of tree.paths.filter((each) => each.endsWith('.json') && WORKSPACE.test(each))) {
    const settings = fieldsOf(parseLooseJson(tree.read(path) ?? ''));
    const folder = folderOf(path);
    for (const project of [settings, ...Object.values(fieldsOf(settings.projects)).map(fieldsOf)]) {
      const options = fieldsOf(fieldsOf(fieldsOf(project.architect ?? project.targets).test).options);
      const root = project !== settings && typeof project.root === 'string' ? joinPath(folder, project.root) : folder;
      const named = Object.entries(options).flatMap(([key, value]) => (LOADED_FIRST.has(key) ? value : []));
      for (const file of named.filter((each) => typeof each === 'string'))
        for (const start of new Set([folder, '']))
          append(served, joinPath(start, file.replace('{projectRoot}', '.')), root);
    }
  }
  return served;
}
