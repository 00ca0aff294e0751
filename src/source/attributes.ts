import type { PathTest } from '../config/globs';
import type { FileTree } from '../config/locate';
import { gitPattern } from './git-pattern';

interface Mark {
  /** Takes a path from the folder of the `.gitattributes` file. */
  matches: PathTest;
  attribute: string;
  value: boolean | undefined;
}

const FILE_NAME = '.gitattributes';
const MARK = /^([-!]?)(linguist-(?:generated|vendored))(?:=(.*))?$/;

/** How `.gitattributes` files mark a path: false if a mark is explicitly unset, undefined if they say nothing. */
export function readMarks(tree: FileTree): (path: string) => 'generated' | 'vendored' | false | undefined {
  const files = tree.paths
    .filter((path) => path === FILE_NAME || path.endsWith(`/${FILE_NAME}`))
    // Deeper files override shallower ones, as later lines do earlier ones.
    .sort((a, b) => a.length - b.length)
    .map((path) => ({ path, folder: path.slice(0, -FILE_NAME.length), marks: undefined as Mark[] | undefined }));

  return (path) => {
    if (files.length === 0) return undefined;
    const values = new Map<string, boolean | undefined>();
    for (const file of files) {
      if (!path.startsWith(file.folder)) continue;
      file.marks ??= (tree.read(file.path) ?? '').split(/\r\n?|\n/).flatMap(parseLine);
      for (const mark of file.marks)
        if (mark.matches(path.slice(file.folder.length))) values.set(mark.attribute, mark.value);
    }
    if (values.get('linguist-generated')) return 'generated';
    if (values.get('linguist-vendored')) return 'vendored';
    return [...values.values()].includes(false) ? false : undefined;
  };
}

function parseLine(line: string): Mark[] {
  const [, quoted, bare, attributes = ''] = /^\s*(?:"((?:\\.|[^"\\])*)"|([^\s#!]\S*))\s+(.*)/.exec(line) ?? [];
  const pattern = quoted?.replace(/\\(["\\])/g, '$1') ?? bare;
  // Unlike in .gitignore, a pattern that names a folder says nothing of the files in it.
  if (!pattern || pattern.endsWith('/') || pattern.startsWith('[attr]')) return [];
  return attributes.split(/\s+/).flatMap((word) => {
    const [, sign, attribute, text] = MARK.exec(word) ?? [];
    if (!attribute) return [];
    const value = sign === '!' ? undefined : sign !== '-' && text !== 'false';
    return [{ matches: gitPattern(pattern, { matchesBelow: false }), attribute, value }];
  });
}
