// The commands by which a project starts pytest, which may name more than its config does.
import { folderOf } from '../../../git/paths';
import type { Tree } from '../../../git/tree';
import { TASKS } from '../language';

/** Up to the end of the line, or of a list of quoted arguments. */
const COMMAND = /(?<![\w[.-])py\.?test(?:["'],(?:\s*["'][^"'\n]*["'],?)+|[ \t](?:\\\r?\n|.)*)/g;

export interface Command {
  /** Where it is run. */
  folder: string;
  words: string[];
}

export const readCommands = (tree: Tree): Command[] =>
  tree.paths
    .filter((path) => TASKS.test(path))
    .flatMap((path) =>
      (
        tree
          .read(path)
          ?.replace(/^[ \t]*#.*/gm, '')
          .match(COMMAND) ?? []
      ).map((command) => ({
        folder: path.startsWith('.') ? '' : folderOf(path),
        words: (command.replace(/\{posargs:?|\{tox(?:inidir|_root)\}\//g, ' ').match(/[^\s"',}\\]+/g) ?? []).slice(1),
      })),
    );
