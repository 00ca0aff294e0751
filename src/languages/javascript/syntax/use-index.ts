import { groupBy } from '../../../collections';
import type { MemberUse, Reference, UseQueries, Uses } from '../../../source/parsed-file';
import type { Target } from '../../../source/targets';
import { joinUses } from '../../../source/uses';
import { mentions, placesOf } from '../../../source/word-index';
import type { Known } from './declarations';
import type { FileSyntax } from './file-syntax';

const THIS_BY_COMPUTED_NAME = /\bthis(?:\??\.?\[| as |\)|!)/g;
const CALL_BY_COMPUTED_NAME = /\](?:!* as [^;]{0,300}?\))?(?:[!)]\s*)*(?:\?\.)?[(<`]/g;
/** Searching the text of more declarations than this for each name costs more than walking them all once. */
const MOST_SEARCHED = 500;
/** A shorter text is searched again, since a table of results for each of many such files costs more. */
const SHORTEST_REMEMBERED = 2000;

/** Walks a declaration only when its text shows that it may hold what is asked for. */
export class UseIndex implements UseQueries {
  private all: Uses | undefined;
  private byFirstName: Map<string | undefined, Reference[]> | undefined;
  private searches: Map<string | RegExp, Uses> | undefined;

  constructor(readonly syntax: FileSyntax) {}

  uses(): Uses {
    const { syntax } = this;
    return (this.all ??= joinUses([...syntax.outline.declarations.values()].map((each) => syntax.usesOf(each))));
  }

  usesIn(name: string): Uses {
    const known = this.syntax.outline.declarations.get(name);
    return known ? this.syntax.usesOf(known) : joinUses([]);
  }

  usesNaming(word: string): Uses {
    return joinUses(this.holding((text) => mentions(text, word)).map((known) => this.syntax.usesOf(known)));
  }

  /** Where a name is taken as a member or stands as a string. */
  placesNaming(name: string): { members: MemberUse[]; strings: string[] } {
    const { members, strings } = this.usesAt([name]);
    return { members: members.get(name) ?? [], strings: strings.get(name) ?? [] };
  }

  referencesTo(name: string): Reference[] {
    const { declarations, exportStyle } = this.syntax.outline;
    const kind = declarations.get(name)?.kind;
    // `this.x`, `exports.x` and a namespace's own members are written without the name.
    const isAlwaysNamed = exportStyle === 'named' && kind !== 'object' && kind !== 'namespace';
    const found = isAlwaysNamed && this.isSearched ? this.usesAt([name]).references : this.startingWith(name);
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
      const words = [specifier];
      for (const [local, binding] of this.syntax.locals) if (isMeant(binding)) words.push(local);
      found = this.usesAt(words).references;
    } else if (name === undefined) found = this.uses().references;
    else found = [...this.startingWith(name), ...this.startingWith(undefined)];
    return [...found.filter(isMeant), ...this.inComments().filter(isMeant)];
  }

  dispatchers(): Uses['dispatchers'] {
    return this.usesAt(THIS_BY_COMPUTED_NAME).dispatchers;
  }

  computedCalls(): Uses['computedCalls'] {
    return this.usesAt(CALL_BY_COMPUTED_NAME).computedCalls;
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

  /** The uses at each match of a pattern or each place of some words, and maybe others. */
  private usesAt(words: string[] | RegExp): Uses {
    const key = Array.isArray(words) ? words.join('\n') : words;
    const { syntax } = this;
    let found = this.searches?.get(key);
    if (found) return found;
    const find = (text: string): number[] =>
      Array.isArray(words)
        ? words.flatMap((word) => placesOf(text, word))
        : Array.from(text.matchAll(words), ({ index }) => index);
    const holders = this.holding((text) =>
      Array.isArray(words) ? words.some((word) => mentions(text, word)) : text.search(words) >= 0,
    );
    found = joinUses(holders.map((known) => syntax.usesAt(known, find)));
    if (syntax.text.length >= SHORTEST_REMEMBERED) (this.searches ??= new Map()).set(key, found);
    return found;
  }

  private holding(holds: (text: string) => boolean): Known[] {
    const found: Known[] = [];
    // Markup spells names its own way, as `<price-tag>` for `PriceTag`.
    for (const known of this.syntax.outline.declarations.values())
      if (known.markup !== undefined || holds(this.syntax.textOf(known))) found.push(known);
    return found;
  }
}
