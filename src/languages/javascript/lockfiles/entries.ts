// What the lockfiles of all four package managers have in common.
import { type Locked, tableOf, textOf } from '../../../source/lockfile';
import { dependenciesOf } from '../modules/packages';

/** The names that a manifest or an entry of a lockfile asks for, each with what it says of the version. */
export const needsIn = (entry: unknown): [string, unknown][] => dependenciesOf(tableOf(entry));

/** `@scope/name@rest` as its two parts. */
export function splitAtVersion(descriptor: string): [name: string, rest: string] {
  const at = descriptor.indexOf('@', 1);
  return at < 0 ? [descriptor, ''] : [descriptor.slice(0, at), descriptor.slice(at + 1)];
}

/** A package from git is told by its commit, and any other by its checksum. A patch makes it another still. */
export function contentOf(source: unknown, integrity: unknown, patch = ''): string {
  const [commit] = /\bgit|codeload/.test(textOf(source)) ? (/\b[\da-f]{7,40}$/.exec(textOf(source)) ?? []) : [];
  const [, kind = 'none', sum = ''] = /(?:(\w+)[-/])?(\S+)$/.exec(textOf(integrity)) ?? [];
  return `${commit ? `commit ${commit}` : `${kind} ${sum}`}${patch}`;
}

/** A package under the name by which it is asked for, which an alias makes differ from its own. */
export function namer(): (locked: Locked, name: string) => Locked {
  const aliases = new Map<Locked, Map<string, Locked>>();
  return (locked, name) => {
    if (locked.name === name) return locked;
    const known = aliases.get(locked) ?? new Map<string, Locked>();
    // The list of needs is shared, since it may be filled later.
    const alias = known.get(name) ?? { ...locked, name, aliasOf: locked.name };
    aliases.set(locked, known.set(name, alias));
    return alias;
  };
}
