import { distinct } from '../../../collections';
import { folderOf } from '../../../git/paths';
import { forTests, patternAlias, rootAlias } from './aliasing/aliases';
import { absolute, fieldsOf, isAbsolute, textsIn } from './aliasing/values';
import type { Convention } from './convention';

export const jest: Convention = {
  settings: /(?:^|\/)(?:\.?jest(?:[.-][\w.-]*|config)\.(?:[cm]?[jt]s|json)|jest\/[\w.-]*config[\w.-]*|package\.json)$/,
  aliases(config) {
    const valuesOf = (key: string) => config.find(key).map(({ value }) => value);
    const mappings = valuesOf('moduleNameMapper').flatMap(fieldsOf);
    const searched = ['modulePaths', 'moduleDirectories']
      .flatMap(valuesOf)
      .flatMap(textsIn)
      .filter((folder) => !folder.includes('node_modules'));
    if (mappings.length + searched.length === 0) return [];

    const folder = folderOf(config.path);
    const declared = valuesOf('rootDir').flatMap(textsIn);
    const rootDirs = distinct([...declared, '.', absolute(config.home)].map((path) => absolute(folder, path)));
    const pathsOf = (path: string): string[] =>
      rootDirs.map((root) => (isAbsolute(path) ? path : `${root}/${path.replace('<rootDir>', '')}`));
    const targetsOf = (target: string): string[] => (/^[<.]/.test(target) ? pathsOf(target) : [target]);
    return [
      ...mappings.flatMap(([source, value]) => patternAlias(source, textsIn(value).flatMap(targetsOf), 'whole')),
      ...searched.flatMap(pathsOf).map(rootAlias),
    ].map(forTests);
  },
};
