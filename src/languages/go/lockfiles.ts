// go.mod lists the version of every module that the build takes, but not which of them needs which.
import { isDeepStrictEqual } from 'node:util';
import { folderOf, isWithin, nameOf } from '../../git/paths';
import { type Ecosystem, LockError, type Locked } from '../../source/lockfile';
import { directivesIn, indirectIn } from './names/mod-file';

const VERBS = /^(?:module|go|toolchain|godebug|require|replace|exclude|retract|tool|ignore)$/;
const MAJOR_SUFFIX = /[/.]v\d+$/;
const RUNNERS = /\/onsi\/ginkgo|^gotest\.tools\/gotestsum/;

/** A module that is replaced by a folder is code of the repository, and that replacement a setting. */
const isLocal = (words: string[]): boolean => /^[./]/.test(words[words.indexOf('=>') + 1] ?? '');
const settingsIn = (text: string): string[][] =>
  directivesIn(text).filter((words) => (words[0] === 'replace' ? isLocal(words) : words[0] !== 'require'));

export const ecosystem: Ecosystem = {
  manifest: 'go.mod',
  read(path, text) {
    const directives = directivesIn(text);
    if (!directives.every(([verb = '', ...rest]) => VERBS.test(verb) && (verb !== 'require' || rest.length === 2)))
      throw new LockError('It holds a line that Go would refuse.');
    const indirect = indirectIn(text);
    const packages = directives.flatMap(([verb, name = '', version = '']): Locked | [] => {
      const replacement = directives.findLast(
        (words) => words[0] === 'replace' && words[1] === name && (words[2] === '=>' || words[2] === version),
      );
      if (verb !== 'require' || (replacement && isLocal(replacement))) return [];
      const [source = name, used = version] = replacement?.slice(-2) ?? [];
      const family = name.replace(MAJOR_SUFFIX, '');
      return { name, family, version: used, content: `path ${source}`, indirect: indirect.has(name), needs: [] };
    });
    return { packages, workspaces: new Map([[folderOf(path), packages]]) };
  },
  respecified: (path, before, after) =>
    nameOf(path) === 'go.mod' && isDeepStrictEqual(settingsIn(before), settingsIn(after)) ? [] : undefined,
  isTool: (name) => RUNNERS.test(name),
  importsOf(name, { lock }) {
    const nested = lock.packages.filter((other) => other.name !== name && isWithin(name, other.name));
    const means = (path: string): boolean =>
      isWithin(name, path) && !nested.some((other) => isWithin(other.name, path));
    return {
      mayUse: (_, specifiers) => specifiers.some(means),
      nameIn(_, { import: from, path: [taken] }) {
        if (!from || !means(from.specifier)) return undefined;
        return taken === undefined ? '' : from.specifier === name ? taken : `${nameOf(from.specifier)}.${taken}`;
      },
    };
  },
};
