import { parse } from 'smol-toml';
import { LockError, tablesOf } from '../source/lockfile';
import { memoizeRecent } from './recent';

/** The `[[package]]` entries that Cargo, uv and Poetry all write. */
export function readPackageList(text: string): Record<string, unknown>[] {
  const file = readToml(text);
  if (!file) throw new LockError('It is not valid TOML.');
  if (!Array.isArray(file.package)) throw new LockError('It lists no packages.');
  return tablesOf(file.package);
}

/** The table is shared, so no one may change it. */
export const parseToml = memoizeRecent((text): Record<string, unknown> | Error => {
  try {
    return parse(text);
  } catch (error) {
    return error as Error;
  }
});

/** For those to whom it is no matter what is wrong. */
export function readToml(text: string): Record<string, unknown> | undefined {
  const toml = parseToml(text);
  return toml instanceof Error ? undefined : toml;
}

/** The commit that ends the address of a package from git. */
export const commitIn = (address: string): string => /#([\da-f]{7,})$/.exec(address)?.[1] ?? '';
