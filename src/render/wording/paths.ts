import { tally } from './tally';

const STOCK_FOLDER = /^(src|lib|packages|apps)$/;
const STOCK_FILE = /(^|\/)\+?(index|main|mod|page|route|server|layout|types|utils|test)(\.(test|spec|server|d))?\.\w+$/;

export function moduleLabel(module: string): string {
  return module === '.' ? '(root)' : module;
}

/** A module's name, less the folders that every workspace has. */
export function shortModule(module: string): string {
  return moduleLabel(module.replace(/^packages\//, '').replace(/\/src(?=\/)/, ''));
}

/** The file's name, with its folder where the name alone says nothing. */
export function shortPath(file: string): string {
  return tail(file, STOCK_FILE.test(file) ? 2 : 1);
}

/** The end of each path: from a folder with a name of its own, and long enough to tell it from the others. */
export function distinctEnds(files: string[]): Map<string, string> {
  const ends = new Map<string, string>();
  let open = [...new Set(files)];
  for (let steps = 2; open.length > 0; steps++) {
    const uses = new Map(tally(open.map((file) => tail(file, steps))));
    for (const file of open) {
      const end = tail(file, steps);
      if (end === file || (uses.get(end) === 1 && !STOCK_FOLDER.test(end.split('/')[0] ?? ''))) ends.set(file, end);
    }
    open = open.filter((file) => !ends.has(file));
  }
  return ends;
}

/** Each file's short name, or as much of its path as tells it from the others. */
export function distinctNames(files: string[]): Map<string, string> {
  const [uses, ends] = [new Map(tally(files.map(shortPath))), distinctEnds(files)];
  return new Map(
    files.map((file) => [file, uses.get(shortPath(file)) === 1 ? shortPath(file) : (ends.get(file) ?? file)]),
  );
}

function tail(file: string, steps: number): string {
  return file.split('/').slice(-steps).join('/');
}
