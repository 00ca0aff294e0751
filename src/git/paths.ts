// Repository paths always use `/`, and the root folder is the empty string.

export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The file's name up to its first dot, not counting a leading one. */
export function stemOf(path: string): string {
  const name = nameOf(path);
  const dot = name.indexOf('.', 1);
  return dot < 0 ? name : name.slice(0, dot);
}

export function isWithin(folder: string, path: string): boolean {
  return folder === '' || path === folder || (path[folder.length] === '/' && path.startsWith(folder));
}

/** `path` as seen from a folder that holds it. */
export function pathBelow(folder: string, path: string): string {
  return folder === '' ? path : path.slice(folder.length + 1);
}

const NEEDS_RESOLVING = /(?:^|\/)\.{0,2}(?:\/|$)/;

/** Resolves `.` and `..`. A path that leaves the repository keeps its leading `..`. */
export function joinPath(folder: string, relative: string): string {
  if (!NEEDS_RESOLVING.test(relative)) return folder === '' ? relative : `${folder}/${relative}`;
  const parts = folder === '' ? [] : folder.split('/');
  for (const part of relative.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}

/** The folder and each one above it, the root last. */
export function foldersUpFrom(folder: string): string[] {
  const folders = [folder];
  for (let current = folder; current !== '';) folders.push((current = folderOf(current)));
  return folders;
}
