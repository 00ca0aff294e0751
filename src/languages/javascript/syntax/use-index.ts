import { groupBy } from '../../../collections';
import type { Reference, UseQueries, Uses } from '../../../source/parsed-file';
import type { Target } from '../../../source/targets';
import { joinUses } from '../../../source/uses';
import { mentions } from '../../../source/word-index';
import type { FileSyntax } from './file-syntax';

const THIS_BY_COMPUTED_NAME = /\bthis(?:\??\.?\[| as |\)|!)/;
const CALL_BY_COMPUTED_NAME = /\](?:!* as [^;]{0,300}?\))?(?:[!)]\s*)*(?:\?\.)?[(<`]/;
/** Searching the text of more declarations than this for each name costs more than walking them all once. */
const MOST_SEARCHED = 500;
/** A shorter text is searched again, since a table of results for each of many such files costs more. */
const SHORTEST_REMEMBERED = 2000;

/** Walks a declaration only when its text shows that it may hold what is asked for. */
export class UseIndex implements UseQueries {
  private all: Uses | undefined;
  private byFirstName: Map<string | undefined, Reference[]> | undefined;
  private searches: Map<string | RegExp, { parts: Uses[]; joined?: Uses }> | undefined;

  constructor(readonly syntax: FileSyntax) {}

  uses(): Uses {
    const { syntax } = this;
    return (this.all ??= joinUses([...syntax.outline.declarations.values()].map((each) => syntax.usesOf(each))));
  }

  usesIn(name: string): Uses {
    const known = this.syntax.outline.declarations.get(name);
    return known ? this.syntax.usesOf(known) : joinUses([]);
  }

  usesNaming(word: string | RegExp): Uses {
    const found = this.search(word);
    return (found.joined ??= joinUses(found.parts));
  }

  referencesTo(name: string): Reference[] {
    const { declarations, exportStyle } = this.syntax.outline;
    const kind = declarations.get(name)?.kind;
    // `this.x`, `exports.x` and a namespace's own members are written without the name.
    const isAlwaysNamed = exportStyle === 'named' && kind !== 'object' && kind !== 'namespace';
    const found = isAlwaysNamed && this.isSearched ? referencesIn(this.search(name).parts) : this.startingWith(name);
    const isMeant = (each: Reference): boolean => !each.import && each.path[0] === name;
    return [
      ...found.filter((each) => isMeant(each) && !(each.viaThis && isAlwaysNamed)),
      ...this.inComments().filter(isMeant),
    ];
  }

  referencesThrough(specifier: string, name: string | undefined): Reference[] {
    const isMeant = ({ import: from, path }: Target): boolean =>
      from?.specifier === specifier && (name === undefined || path.length === 0 || path[0] === name);
    let found: Reference[];
    if (this.isSearched) {
      const parts = new Set(this.search(specifier).parts);
      for (const [local, binding] of this.syntax.locals)
        if (isMeant(binding)) for (const part of this.search(local).parts) parts.add(part);
      found = referencesIn(parts);
    } else if (name === undefined) found = this.uses().references;
    else found = [...this.startingWith(name), ...this.startingWith(undefined)];
    return [...found.filter(isMeant), ...this.inComments().filter(isMeant)];
  }

  dispatchers(): Uses['dispatchers'] {
    return this.usesNaming(THIS_BY_COMPUTED_NAME).dispatchers;
  }

  computedCalls(): Uses['computedCalls'] {
    return this.usesNaming(CALL_BY_COMPUTED_NAME).computedCalls;
  }

  private get isSearched(): boolean {
    const { declarations, exportStyle } = this.syntax.outline;
    return exportStyle === 'named' && declarations.size <= MOST_SEARCHED;
  }

  /** Types in comments stay out of `uses`, by which an edit to a comment would change a symbol or a coupling. */
  private inComments(): Reference[] {
    return this.syntax.commentTypes()?.references ?? [];
  }

  private startingWith(name: string | undefined): Reference[] {
    return (this.byFirstName ??= groupBy(this.uses().references, ({ path }) => path[0])).get(name) ?? [];
  }

  private search(word: string | RegExp): { parts: Uses[]; joined?: Uses } {
    const { syntax } = this;
    const remembered = this.searches?.get(word);
    if (remembered) return remembered;
    const found = { parts: [] as Uses[] };
    for (const known of syntax.outline.declarations.values()) {
      const text = syntax.textOf(known);
      // Markup spells names its own way, as `<price-tag>` for `PriceTag`.
      if (known.markup !== undefined || (typeof word === 'string' ? mentions(text, word) : word.test(text)))
        found.parts.push(syntax.usesOf(known));
    }
    if (syntax.text.length >= SHORTEST_REMEMBERED) (this.searches ??= new Map()).set(word, found);
    return found;
  }
}

function referencesIn(parts: Iterable<Uses>): Reference[] {
  const found: Reference[] = [];
  for (const { references } of parts) for (const reference of references) found.push(reference);
  return found;
}
