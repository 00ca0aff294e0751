// A package may give pytest fixtures and marks, which a test uses with no import.
import type { Codebase } from '../../../source/codebase';
import type { Lock } from '../../../source/lockfile';
import { isTestRole } from '../../../source/role';

/** Fixtures that do not start with the name of their package's module. */
const FIXTURES: Record<string, string[]> = {
  anyio: ['free_tcp_port', 'free_udp_port'],
  pyfakefs: ['fs'],
  syrupy: ['snapshot'],
};

/** Returns a test for whether a file may use a package as a plugin. */
export function pluginUseFinder(name: string, modules: string[], codebase: Codebase, lock: Lock) {
  const starts = [...modules, ...(Object.hasOwn(FIXTURES, name) ? (FIXTURES[name] ?? []) : [])];
  const any = `(?:${starts.map((each) => each.replace(/\W/g, '_')).join('|') || '$.'})(?:_\\w+)?\\b`;
  const use = new RegExp(
    String.raw`\bdef \w+\((?:[^()]*,)?\s*${any}|\bmark\.${any}|(?:usefixtures|getfixturevalue)\([^)]*["']${any}|^pytest_plugins\b[^\])]*["']${any}`,
    'm',
  );
  // One that needs pytest is there to change how tests run.
  const isPlugin = lock.packages.some(
    (each) => each.name === name && each.needs.some((need) => need.name === 'pytest'),
  );
  return (file: string): boolean => {
    if (!isTestRole(codebase.roleOf(file))) return false;
    const text = codebase.textOf(file);
    return isPlugin || (starts.some((each) => text.includes(each)) && use.test(text));
  };
}
