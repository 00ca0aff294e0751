import type { PathTest } from '../config/globs';
import { gitPattern } from './git-pattern';

interface OwnerRule {
  matches: PathTest;
  owners: readonly string[];
}

const LOCATIONS = ['.github/CODEOWNERS', 'CODEOWNERS', 'docs/CODEOWNERS'];
/** A user, a team or an email address. */
const OWNER = /^(@[\w.-]+(\/[\w.-]+)?|[^@\s]+@[^@\s]+\.[^@\s]+)$/;

/** Who owns each path, as GitHub reads CODEOWNERS. The file is read when the first path is asked about. */
export function readOwners(read: (path: string) => string | undefined): (path: string) => readonly string[] {
  let rules: OwnerRule[] | undefined;
  const known = new Map<string, readonly string[]>();
  return (path) => {
    rules ??= readRules(read);
    const owners = known.get(path) ?? rules.findLast((rule) => rule.matches(path))?.owners ?? [];
    known.set(path, owners);
    return owners;
  };
}

function readRules(read: (path: string) => string | undefined): OwnerRule[] {
  for (const location of LOCATIONS) {
    const text = read(location);
    if (text !== undefined) return withOneSpelling(text.split(/\r\n?|\n/).flatMap(parseLine));
  }
  return [];
}

/** To GitHub, `@Acme/Cart` and `@acme/cart` are one owner. The first spelling stands for the others. */
function withOneSpelling(rules: OwnerRule[]): OwnerRule[] {
  const written = rules.flatMap(({ owners }) => owners).toReversed();
  const spellings = new Map(written.map((owner) => [owner.toLowerCase(), owner]));
  return rules.map(({ matches, owners }) => ({
    matches,
    owners: [...new Set(owners.map((owner) => spellings.get(owner.toLowerCase()) ?? owner))],
  }));
}

function parseLine(line: string): OwnerRule[] {
  const [pattern, ...owners] = line.replace(/(^|\s)#.*/, '').match(/(?:\\.|\S)+/g) ?? [];
  // GitHub has neither negation nor character ranges, and skips a line that it cannot read.
  if (!pattern || /^!|(?<!\\)[[\]]/.test(pattern) || !owners.every((owner) => OWNER.test(owner))) return [];
  return [{ matches: gitPattern(pattern, { matchesBelow: !pattern.endsWith('/*') }), owners }];
}
