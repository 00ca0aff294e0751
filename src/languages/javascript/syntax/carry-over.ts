// Two versions of a file mostly hold the same declarations. What the walk found in one then serves for the other.
import { groupBy } from '../../../collections';
import type { MemberUse, Reference, Uses } from '../../../source/parsed-file';
import type { Import } from '../../../source/targets';
import { joinUses } from '../../../source/uses';
import { mentions } from '../../../source/word-index';
import type { Declared } from './declarations';
import type { OutlineBuilder } from './outline';

/** A version of a file, with the uses of each declaration that has been walked without trouble. */
export interface Walked {
  /** `undefined` once its tree has been let go. */
  readonly builder: OutlineBuilder | undefined;
  known(name: string): Uses | undefined;
}

/** With more than this many names that differ, few declarations are free of them all. */
const MOST_DIFFERING_NAMES = 200;
/** A shorter function is quicker to walk than to look up. */
const SHORTEST = 200;

/**
 * Returns a function that gives a function's uses from the other version's, moved to their new place. It gives
 * `undefined` unless the text is the same and every top-level name in it means the same. The other version is held
 * weakly, or a replay would keep every version of a file.
 */
export function carrier(other: WeakRef<Walked>, to: OutlineBuilder): (declared: Declared) => Uses | undefined {
  let comparison: { names: string[]; imports: Map<Import, Import | undefined> } | undefined;
  return (declared) => {
    const now = soleNodeOf(declared);
    if (!now || now.end - now.pos < SHORTEST) return undefined;
    const version = other.deref();
    const [from, uses] = [version?.builder, version?.known(declared.name)];
    const old = from?.declarations.byName.get(declared.name);
    const then = old && soleNodeOf(old);
    // An inline import may be guarded by code outside the declaration.
    if (!from || !uses || !then || uses.imports.length > 0 || old.member?.style !== declared.member?.style)
      return undefined;
    const text = to.source.text.slice(now.pos, now.end);
    if (text !== from.source.text.slice(then.pos, then.end)) return undefined;
    comparison ??= { names: differingNames(from, to), imports: pairImports(from, to) };
    const { names, imports } = comparison;
    const isTouchedBy = (name: string): boolean =>
      name === (declared.member?.holder ?? declared.name) || mentions(text, name);
    if (names.length > MOST_DIFFERING_NAMES || names.some(isTouchedBy)) return undefined;
    if (uses === joinUses([])) return uses;
    return shifted(uses, now.pos - then.pos, to.lineAt(now.pos) - from.lineAt(then.pos), imports);
  };
}

/** Other kinds of declaration also depend on what is around them. */
const soleNodeOf = ({ kind, nodes }: Declared) => (kind === 'function' && nodes.length === 1 ? nodes[0] : undefined);

/** All that the walk looks up about the names of a file. */
function meaningsIn({ declarations, links, names }: OutlineBuilder): Map<string, string> {
  const importKeys = new Map([...keyedImports(links.imports)].map(([key, each]) => [each, key]));
  const facts = [
    ...[...names].map((name) => [name, 'declared']),
    ...[...declarations.byName.values()].map(({ name, kind, member }) => [member?.name ?? name, `${name} ${kind}`]),
    ...[...links.locals].map(([name, binding]) => [
      name,
      `${importKeys.get(binding.import)} ${binding.path.join('.')}`,
    ]),
    ...[...links.exports].map(([name, { import: from, path }]) => [
      name,
      `export ${from && importKeys.get(from)} ${path.join('.')}`,
    ]),
  ];
  return new Map([...groupBy(facts, ([name = '']) => name)].map(([name, group]) => [name, group.join('\n')]));
}

function differingNames(a: OutlineBuilder, b: OutlineBuilder): string[] {
  const [then, now] = [meaningsIn(a), meaningsIn(b)];
  return [...new Set([...then.keys(), ...now.keys()])].filter((name) => then.get(name) !== now.get(name));
}

function keyedImports(imports: Import[]): Map<string, Import> {
  const groups = groupBy(imports, ({ specifier, kind }) => `${kind} ${specifier}`);
  return new Map([...groups].flatMap(([key, group]) => group.map((each, index) => [`${index} ${key}`, each] as const)));
}

function pairImports(from: OutlineBuilder, to: OutlineBuilder): Map<Import, Import | undefined> {
  const now = keyedImports(to.links.imports);
  return new Map([...keyedImports(from.links.imports)].map(([key, each]) => [each, now.get(key)]));
}

function shifted(uses: Uses, characters: number, lines: number, imports: Map<Import, Import | undefined>): Uses {
  const moved = <Place extends { line: number }>(place: Place): Place => ({ ...place, line: place.line + lines });
  const references = new Map<Reference | undefined, Reference>();
  for (const each of uses.references)
    references.set(each, {
      ...each,
      line: each.line + lines,
      position: each.position && each.position + characters,
      import: each.import && imports.get(each.import),
    });
  const movedUse = (use: MemberUse): MemberUse => ({
    ...use,
    line: use.line + lines,
    position: use.position + characters,
    reference: references.get(use.reference),
  });
  return {
    ...uses,
    references: [...references.values()],
    members: new Map([...uses.members].map(([name, each]) => [name, each.map(movedUse)])),
    switches: uses.switches.map((each) => ({ ...moved(each), position: each.position + characters })),
    computedImports: uses.computedImports.map(moved),
    computedCalls: uses.computedCalls.map((each) => ({
      ...moved(each),
      position: each.position && each.position + characters,
    })),
    environment: uses.environment.map(moved),
  };
}
