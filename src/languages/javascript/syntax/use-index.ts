import { groupBy, lazy, memoize } from '../../../collections';
import type { Reference, UseQueries, Uses } from '../../../source/parsed-file';
import type { Target } from '../../../source/targets';
import { joinUses } from '../../../source/uses';
import type { Declared } from './declarations';
import type { OutlineBuilder } from './outline';
import { withinStack } from './syntax';
import { UseCollector } from './uses';

const THIS_BY_COMPUTED_NAME = /\bthis(?:\??\.?\[| as |\)|!)/;
const CALL_BY_COMPUTED_NAME = /\](?:[!)]|\?\.| as |\(|\.(?:call|apply)\b)/;
/** Searching the text of more declarations than this for each name costs more than walking them all once. */
const MOST_SEARCHED = 500;

/** Walks a declaration only when its text shows that it may hold what is asked for. */
export function indexUses(
  builder: OutlineBuilder,
  textOf: (name: string) => string,
  addMarkupUses: ((uses: Uses) => void) | undefined,
  onTooDeep: () => void,
  carried?: (declared: Declared) => Uses | undefined,
): UseQueries & { walked: ReadonlyMap<Declared, Uses> } {
  const { declarations, links } = builder;
  const all = [...declarations.byName.values()];
  const collector = lazy(() => new UseCollector(builder));
  const collect = (declared: Declared): Uses => {
    const uses = withinStack(() => collector().collect(declared));
    if (!uses) onTooDeep();
    else if (declared.markup !== undefined) addMarkupUses?.(uses);
    return joinUses(uses ? [uses] : []);
  };
  const walked = new Map<Declared, Uses>();
  const walk = (declared: Declared): Uses => {
    let uses = walked.get(declared);
    if (!uses) walked.set(declared, (uses = carried?.(declared) ?? collect(declared)));
    return uses;
  };
  const texts = lazy(() => all.map(({ name }) => textOf(name)));
  // Markup spells names its own way, as `<price-tag>` for `PriceTag`.
  const where = (holds: (text: string) => boolean): Uses[] =>
    all.filter((each, index) => each.markup !== undefined || holds(texts()[index] ?? '')).map(walk);
  const uses = lazy(() => joinUses(all.map(walk)));
  const naming = memoize((word: string) => where((text) => text.includes(word)));
  const isSearched = links.exportStyle === 'named' && all.length <= MOST_SEARCHED;
  const byFirstName = lazy(() => groupBy(uses().references, ({ path }) => path[0]));
  const startingWith = (name: string | undefined): Reference[] => byFirstName().get(name) ?? [];

  return {
    walked,
    uses,
    usesIn(name) {
      const declared = declarations.byName.get(name);
      return declared ? walk(declared) : joinUses([]);
    },
    usesNaming: memoize((word) => joinUses(naming(word))),
    referencesTo(name) {
      const declared = declarations.byName.get(name);
      // `this.x`, `exports.x` and a namespace's own members are written without the name.
      const isAlwaysNamed =
        links.exportStyle === 'named' && declared?.kind !== 'object' && declared?.kind !== 'namespace';
      const found = isAlwaysNamed && isSearched ? referencesIn(naming(name)) : startingWith(name);
      return found.filter((each) => !each.import && each.path[0] === name && !(each.viaThis && isAlwaysNamed));
    },
    referencesThrough(specifier, name) {
      const isMeant = (target: Target): boolean => isThrough(target, specifier, name);
      if (!isSearched)
        return (name === undefined ? uses().references : [name, undefined].flatMap(startingWith)).filter(isMeant);
      const locals = [...links.locals].flatMap(([local, binding]) => (isMeant(binding) ? local : []));
      return referencesIn([...new Set([specifier, ...locals].flatMap(naming))]).filter(isMeant);
    },
    dispatchers: lazy(() => joinUses(where((text) => THIS_BY_COMPUTED_NAME.test(text))).dispatchers),
    computedCalls: lazy(() => joinUses(where((text) => CALL_BY_COMPUTED_NAME.test(text))).computedCalls),
  };
}

export const isThrough = ({ import: from, path }: Target, specifier: string, name: string | undefined): boolean =>
  from?.specifier === specifier && (name === undefined || path.length === 0 || path[0] === name);

const referencesIn = (parts: Uses[]): Reference[] => parts.flatMap(({ references }) => references);
