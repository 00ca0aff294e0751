import { readFileSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { decodeText } from '../git/decode';
import { UserError } from '../report/user-error';

export interface FileTree {
  read(path: string): string | undefined;
  paths: readonly string[];
}

export interface ConfigFile {
  path: string;
  text: string;
  /** The folder that its globs count from; empty for the repository root. */
  folder: string;
  /** Config files beside it, which it takes precedence over. */
  shadows: string[];
}

export const NAMES = ['.counterweight.yml', '.counterweight.yaml', '.counterweight.json'];

export function findInTree(tree: FileTree, where: { configPath?: string; scope?: string }): ConfigFile | undefined {
  const { configPath, scope } = where;
  if (configPath) return firstOf(tree, '', [fromRoot(configPath)]);
  const folder = fromRoot(scope ?? '');
  return (folder ? firstOf(tree, folder, NAMES) : undefined) ?? firstOf(tree, '', NAMES);
}

export function readFromDisk(path: string, cwd = '.'): ConfigFile {
  const absolute = resolve(cwd, path);
  try {
    return { path, text: decodeText(readFileSync(absolute)), folder: '', shadows: [] };
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'ENOENT' ? 'there is no such file' : code === 'EISDIR' ? 'it is a folder' : message;
    throw new UserError(`Cannot read the config \`${absolute}\`: ${cause}. Give the path of a YAML or JSON file.`);
  }
}

function firstOf(tree: FileTree, folder: string, names: string[]): ConfigFile | undefined {
  const [first, ...others] = names.flatMap((name) => {
    const path = posix.join(folder, name);
    const text = tree.read(path);
    return text === undefined ? [] : [{ path, text }];
  });
  return first && { ...first, folder, shadows: others.map(({ path }) => path) };
}

export function fromRoot(path: string): string {
  return posix.join('/', path.replaceAll('\\', '/')).replace(/^\/|\/$/g, '');
}
