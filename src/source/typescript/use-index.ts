import { lazy, memoize } from '../../collections';
import type { UseQueries, Uses } from '../parsed-file';
import { type Component, collectTemplateUses } from './components';
import type { Declared } from './declarations';
import type { OutlineBuilder } from './outline';
import { withinStack } from './syntax';
import { UseCollector, noUses } from './uses';

const THIS_BY_COMPUTED_NAME = /\bthis(?:\??\.?\[| as |\)|!)/;
const CALL_BY_COMPUTED_NAME = /\](?:[!)]|\?\.| as |\(|\.(?:call|apply)\b)/;

/** Walks a declaration only when its text shows that it may hold what is asked for. */
export function indexUses(
  builder: OutlineBuilder,
  textOf: (name: string) => string,
  component: Component | undefined,
  onTooDeep: () => void,
): UseQueries {
  const { declarations, links } = builder;
  const all = [...declarations.byName.values()];
  const collector = lazy(() => new UseCollector(builder));
  const walk = memoize((declared: Declared) => {
    const uses = withinStack(() => collector().collect(declared));
    if (!uses) onTooDeep();
    else if (component && declared.markup !== undefined) collectTemplateUses(builder, component, uses);
    return uses ?? noUses();
  });
  // Markup spells names its own way, as `<price-tag>` for `PriceTag`.
  const where = (holds: (text: string) => boolean): Uses[] =>
    all.filter((each) => each.markup !== undefined || holds(textOf(each.name))).map(walk);
  const uses = lazy(() => merge(all.map(walk)));
  const naming = memoize((word: string) => where((text) => text.includes(word)));

  return {
    uses,
    usesIn(name) {
      const declared = declarations.byName.get(name);
      return declared ? walk(declared) : noUses();
    },
    usesNaming: memoize((word) => merge(naming(word))),
    referencesTo(name) {
      const declared = declarations.byName.get(name);
      // `this.x`, `exports.x` and a namespace's own members are written without the name.
      const isAlwaysNamed =
        links.exportStyle === 'named' && declared?.kind !== 'object' && declared?.kind !== 'namespace';
      const parts = isAlwaysNamed ? naming(name) : [uses()];
      return parts.flatMap(({ references }) =>
        references.filter((each) => !each.import && each.path[0] === name && !(each.viaThis && isAlwaysNamed)),
      );
    },
    referencesThrough(specifier, name) {
      const isMeant = (path: string[]): boolean => name === undefined || path.length === 0 || path[0] === name;
      const locals = [...links.locals].filter(
        ([, binding]) => binding.import.specifier === specifier && isMeant(binding.path),
      );
      const parts =
        links.exportStyle === 'named'
          ? new Set([specifier, ...locals.map(([local]) => local)].flatMap(naming))
          : [uses()];
      return [...parts].flatMap(({ references }) =>
        references.filter((each) => each.import?.specifier === specifier && isMeant(each.path)),
      );
    },
    dispatchers: lazy(() => merge(where((text) => THIS_BY_COMPUTED_NAME.test(text))).dispatchers),
    computedCalls: lazy(() => merge(where((text) => CALL_BY_COMPUTED_NAME.test(text))).computedCalls),
  };
}

function merge(parts: Uses[]): Uses {
  const whole = noUses();
  const addAll = <Value>(from: Map<string, Value[]>, to: Map<string, Value[]>): void => {
    for (const [name, values] of from) {
      const known = to.get(name);
      if (known) for (const value of values) known.push(value);
      else to.set(name, values.slice());
    }
  };
  for (const part of parts) {
    addAll(part.members, whole.members);
    addAll(part.strings, whole.strings);
    for (const name of part.dispatchers) whole.dispatchers.add(name);
  }
  const lists = ['references', 'imports', 'switches', 'computedImports', 'computedCalls', 'environment'] as const;
  return Object.assign(
    whole,
    Object.fromEntries(lists.map((list) => [list, parts.flatMap((part): unknown[] => part[list])])),
  );
}
