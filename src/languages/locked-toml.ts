import { parse } from 'smol-toml';
import { LockError, tablesOf } from '../source/lockfile';

/** The `[[package]]` entries that Cargo, uv and Poetry all write. */
export function readPackageList(text: string): Record<string, unknown>[] {
  const file = readToml(text);
  if (!file) throw new LockError('It is not valid TOML.');
  if (!Array.isArray(file.package)) throw new LockError('It lists no packages.');
  return tablesOf(file.package);
}

export function readToml(text: string): Record<string, unknown> | undefined {
  try {
    return parse(text);
  } catch {
    return undefined;
  }
}

/** The commit that ends the address of a package from git. */
export const commitIn = (address: string): string => /#([\da-f]{7,})$/.exec(address)?.[1] ?? '';
