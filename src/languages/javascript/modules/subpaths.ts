import { joinPath } from '../../../git/paths';
import type { Package } from '../model';
import { isRecord } from './packages';

export const isManifestOf = ({ folder }: Package, path: string): boolean => path === joinPath(folder, 'package.json');

const leadsSomewhere = (target: unknown): boolean =>
  typeof target === 'object' && target !== null ? Object.values(target).some(leadsSomewhere) : Boolean(target);

/** The key of `exports` by which a package lets a specifier in, as Node matches it. Without `exports`, all is open. */
export function subpathFor({ name = '', manifest: { exports } }: Package, specifier: string): string | undefined {
  const subpath = `.${specifier.slice(name.length)}`;
  if (exports === undefined || exports === null) return subpath;
  const map = isRecord(exports) && Object.keys(exports).some((key) => key.startsWith('.')) ? exports : { '.': exports };
  const fits = (key: string): boolean => {
    const [start = '', end] = key.endsWith('/') ? [key, ''] : key.split('*');
    return end !== undefined && subpath.startsWith(start) && subpath.slice(start.length + 1).endsWith(end);
  };
  const [key] =
    subpath in map
      ? [subpath]
      : Object.keys(map)
          .filter(fits)
          .sort((a, b) => b.indexOf('*') - a.indexOf('*') || b.length - a.length);
  return key !== undefined && leadsSomewhere(map[key]) ? key : undefined;
}

/** Whether a manifest spells a specifier out, under `exports` or `imports`. A wildcard picks no file in particular. */
export function isSpelledOut({ name, manifest }: Package, specifier: string): boolean {
  const [map, key] = specifier.startsWith(`${name}/`)
    ? [manifest.exports, `.${specifier.slice(name?.length)}`]
    : [manifest.imports, specifier];
  return isRecord(map) && Object.hasOwn(map, key);
}
