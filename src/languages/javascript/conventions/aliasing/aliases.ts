// The forms of alias that tools share.
import { type Value, absolute, fieldOf, fieldsOf, listOf, textsIn } from './values';

export interface Alias {
  /** What a specifier stands for: absolute paths or other specifiers. `undefined` if the alias does not take it. */
  rewrite(specifier: string): string[] | undefined;
  /** It is a folder in which any bare name is looked for, so that a match says nothing. */
  isRoot?: boolean;
  /** It holds only while tests run. */
  testsOnly?: boolean;
  /** It takes specifiers by their ending, whatever they mean, so it never says what that is. */
  isBlanket?: boolean;
  /** No package goes by such a name, so a specifier that leads to no file is missing. */
  isOwn?: boolean;
  /** No config says so, and it gives way to the compiler's `paths`. */
  isDefault?: boolean;
}

const LONGEST_PATTERN = 400;
const LONGEST_SPECIFIER = 200;

export const forTests = (alias: Alias): Alias => ({ ...alias, testsOnly: true });

/** Takes the name and all below it. A name that ends in `/` or `*` takes whatever follows. */
export function prefixAlias(name: string, targets: string[]): Alias {
  const start = name.replace(/\*$/, '');
  const isOpen = /[/*]$/.test(name);
  const stems = targets.map((target) => target.replace(/\*$/, '') + (start.endsWith('/') ? '/' : ''));
  return {
    rewrite: (specifier) =>
      specifier.startsWith(start) && (isOpen || specifier === start || specifier[start.length] === '/')
        ? stems.map((stem) => (stem + specifier.slice(start.length)).replaceAll('//', '/'))
        : undefined,
  };
}

export const ownAlias = (name: string, targets: string[]): Alias => ({ ...prefixAlias(name, targets), isOwn: true });

export const exactAlias = (name: string, targets: string[]): Alias => ({
  rewrite: (specifier) => (specifier === name ? targets : undefined),
});

export const rootAlias = (folder: string): Alias => ({
  rewrite: (specifier) => (specifier.startsWith('.') ? undefined : [`${folder}/${specifier}`]),
  isRoot: true,
});

/** A target, in which `$1` is the first group, replaces the whole specifier or the part that matches. */
export function patternAlias(source: string, targets: string[], replaces: 'whole' | 'match'): Alias[] {
  const pattern = compile(source);
  if (!pattern) return [];
  const rewrite = (specifier: string): string[] | undefined => {
    const match = specifier.length > LONGEST_SPECIFIER ? null : pattern.exec(specifier);
    if (!match) return undefined;
    const rest = replaces === 'match' ? specifier.slice(match.index + match[0].length) : '';
    return targets.map((target) => target.replaceAll(/\$(\d)/g, (_, group: string) => match[+group] ?? '') + rest);
  };
  const keepsPart = targets.some((target) => /\$\d/.test(target));
  return [{ rewrite, isBlanket: !keepsPart && /^\^?\(?(?:\\?\.|\[)/.test(source) }];
}

/** A pull request may bring the pattern, so one that could take long to match is not read. */
function compile(source: string): RegExp | undefined {
  const bare = source.replaceAll(/\\./g, '_');
  const count = (signs: RegExp): number => bare.match(signs)?.length ?? 0;
  const isCostly = count(/[*+{]/g) > 3 || count(/\(/g) > 4 || count(/\?/g) > 8 || /\)[*+{]/.test(bare);
  try {
    return isCostly || source.length > LONGEST_PATTERN ? undefined : new RegExp(source);
  } catch {
    return undefined;
  }
}

/** Targets that start as a path does start at `folder`. Any other may be a specifier, or a path all the same. */
export const targetsIn = (value: Value, folder: string): string[] =>
  textsIn(value).flatMap((target) =>
    /^[./<]/.test(target) ? absolute(folder, target) : [target, absolute(folder, target)],
  );

/** The `alias` of bundlers: a table of names, where `$` ends an exact one, or a list of entries. */
export function aliasTable(table: Value, folder: string): Alias[] {
  const entries = Array.isArray(table)
    ? listOf(table).map((entry) => [
        fieldOf(entry, 'find') ?? fieldOf(entry, 'name'),
        fieldOf(entry, 'replacement') ?? fieldOf(entry, 'alias'),
      ])
    : fieldsOf(table);
  return entries.flatMap(([name, value]) => {
    const targets = targetsIn(value, folder);
    if (targets.length === 0 || !name) return [];
    if (typeof name !== 'string') return 'source' in name ? patternAlias(name.source, targets, 'match') : [];
    return /.\$$/.test(name) ? exactAlias(name.slice(0, -1), targets) : prefixAlias(name, targets);
  });
}
