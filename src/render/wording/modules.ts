import type { Reach } from '../../report/report';

export function moduleLabel(module: string): string {
  return module === '.' ? '(root)' : module;
}

function folderOf(path: string): string {
  return path.includes('/') ? path.slice(0, path.lastIndexOf('/')) : '.';
}

/**
 * A report names the module of each symbol, but not of the files that only couplings mention. Such a file goes with
 * the nearest module above it, or else with its folder at the level where the known modules are.
 */
export function moduleFinder(reaches: Reach[]): (file: string) => string {
  const known = new Map<string, string>();
  for (const reach of reaches) for (const { file, module } of [reach, ...reach.callers]) known.set(file, module);
  const modules = new Set(known.values());
  const parents = new Set([...modules].map(folderOf));
  return (file) => {
    for (let folder = folderOf(file); !known.has(file) && folder !== '.'; folder = folderOf(folder))
      if (modules.has(folder) || (parents.has(folderOf(folder)) && folderOf(folder) !== '.')) return folder;
    return known.get(file) ?? folderOf(file);
  };
}
