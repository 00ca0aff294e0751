// The uses in a file. A search for a word parses only the bodies that hold it, and reads only what stands around it.
import { append, lazy, memoize } from '../../collections';
import { joinUses, noUses } from '../../source/uses';
import { placesOf } from '../../source/word-index';
import type { Declared, Dialect, Holder, Outlined, Sites, SyntaxFile, Walk } from './dialect';
import { type Node, nodeAt } from './node';
import { mayFollowSelector } from './spellings';

type SiteIndex = Pick<SyntaxFile, 'uses' | 'usesIn' | 'usesNaming' | 'holdersOf' | 'holdersOfMember'>;

/** A function that is searched more often than this is read whole. */
const MOST_SEARCHES = 5;

const isFunction = ({ kind }: Declared): boolean => kind === 'function' || kind === 'constructor';

export function indexSites<Own extends Outlined>(
  dialect: Dialect<Own>,
  fileOf: () => SyntaxFile<Own>,
  walkOf: (declared: Declared) => Walk,
): SiteIndex {
  function find(declared: Declared, walk: Walk): Sites {
    const found = noUses<Sites>();
    dialect.findUses(fileOf(), declared, walk, found);
    return found;
  }

  const known = new Map<Declared, Sites>();
  function allIn(declared: Declared): Sites {
    let sites = known.get(declared);
    if (!sites) known.set(declared, (sites = find(declared, walkOf(declared))));
    return sites;
  }

  const searches = new Map<Declared, number>();
  function around(declared: Declared, positions: number[]): Sites {
    const count = (searches.get(declared) ?? 0) + 1;
    searches.set(declared, count);
    if (known.has(declared) || !isFunction(declared) || count > MOST_SEARCHES) return allIn(declared);
    const holdsOne = (node: Node): boolean => {
      for (let at = 0; at < positions.length; at++)
        if (node.start <= (positions[at] as number) && (positions[at] as number) < node.end) return true;
      return false;
    };
    let path: Node | undefined;
    const sites = find(declared, (visit) =>
      walkOf(declared)((node) => {
        if (path?.holds(node)) return visit(node);
        if (!holdsOne(node)) return false;
        if (dialect.selectors.includes(node.type) && holdsOne(node.children.at(-1) ?? node)) path = node;
        return visit(node);
      }),
    );
    // What the function imports itself, it may use under another name.
    return sites.imports.length > 0 ? allIn(declared) : sites;
  }

  /** Whether a word in the text of a function's body, which may not be parsed yet, can be a use. */
  function mayBeUse(declared: Declared, at: number, isMember: boolean): boolean {
    const body = isFunction(declared) ? declared.bodies.find(({ start, end }) => start <= at && at < end) : undefined;
    if (body?.field !== 'body') return true;
    return (!isMember || mayFollowSelector(body.source.text, at)) && at >= (dialect.endOfProse?.(body) ?? 0);
  }

  const sharers = lazy(() => [...fileOf().declared.values()].filter(({ context }) => context?.length));
  const sharersAt = (at: number): Declared[] =>
    sharers().filter(({ context }) => context?.some(({ start, end }) => start <= at && at < end));

  function search(words: string, isMember: boolean): Holder[] {
    const { tree, ownerOf } = fileOf();
    const { text } = tree.root.source;
    const positions = new Map<Declared, number[]>();
    for (const word of words.split(' '))
      for (const at of placesOf(text, word)) {
        // The nodes of all declarations were made for the outline.
        const owner = ownerOf(nodeAt(tree.root, at, true));
        for (const each of owner ? [owner] : sharersAt(at))
          if (mayBeUse(each, at, isMember)) append(positions, each, at);
      }
    return Array.from(positions, ([declared, places]) => ({
      declared,
      places,
      sites: lazy(() => around(declared, places)),
    }));
  }
  const holdersOf = memoize((words: string) => search(words, false));

  const inProduct = (all: Declared[]): Sites => joinUses(all.filter(({ isTestCode }) => !isTestCode).map(allIn));
  return {
    uses: lazy(() => inProduct([...fileOf().declared.values()])),
    usesIn(name) {
      const declared = fileOf().declared.get(name);
      return declared ? allIn(declared) : joinUses([]);
    },
    usesNaming: (word) => inProduct(holdersOf(word).map(({ declared }) => declared)),
    holdersOf: (words) => holdersOf(words.join(' ')),
    holdersOfMember: memoize((name: string) => search(name, true)),
  };
}
