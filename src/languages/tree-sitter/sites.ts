// The uses in a file. A search for a word parses only the bodies that hold it.
import { append, lazy, memoize } from '../../collections';
import { joinUses, noUses } from '../../source/uses';
import { findWord } from '../../source/word-index';
import type { Declared, Dialect, Holder, Outlined, Sites, SyntaxFile, Walk } from './dialect';
import { type Node, nodeAt } from './node';

type SiteIndex = Pick<SyntaxFile, 'uses' | 'usesIn' | 'usesNaming' | 'holdersOf'>;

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

  const headOf = memoize((declared: Declared): Sites =>
    find(declared, (visit) => walkOf(declared)((node) => !isFunctionBody(declared, node) && visit(node))),
  );
  function around(declared: Declared, positions: number[]): Sites {
    const isInBody = (at: number): boolean =>
      declared.bodies.some((body) => body.start <= at && at < body.end && isFunctionBody(declared, body));
    const isNeeded = !declared.bodies.some((body) => isFunctionBody(declared, body)) || positions.some(isInBody);
    return known.has(declared) || isNeeded ? allIn(declared) : headOf(declared);
  }

  const sharers = lazy(() => [...fileOf().declared.values()].filter(({ context }) => context?.length));
  const sharersAt = (at: number): Declared[] =>
    sharers().filter(({ context }) => context?.some(({ start, end }) => start <= at && at < end));

  const holdersOf = memoize((words: string): Holder[] => {
    const { tree, ownerOf } = fileOf();
    const { text } = tree.root.source;
    const positions = new Map<Declared, number[]>();
    for (const word of words.split(' '))
      for (let at = word ? findWord(text, word) : -1; at >= 0; at = findWord(text, word, at + 1)) {
        // The nodes of all declarations were made for the outline.
        const owner = ownerOf(nodeAt(tree.root, at, true));
        for (const each of owner ? [owner] : sharersAt(at)) append(positions, each, at);
      }
    return Array.from(positions, ([declared, held]) => ({ declared, sites: lazy(() => around(declared, held)) }));
  });

  const inProduct = (all: Declared[]): Sites => joinUses(all.filter(({ isTestCode }) => !isTestCode).map(allIn));
  return {
    uses: lazy(() => inProduct([...fileOf().declared.values()])),
    usesIn(name) {
      const declared = fileOf().declared.get(name);
      return declared ? allIn(declared) : joinUses([]);
    },
    usesNaming: (word) => inProduct(holdersOf(word).map(({ declared }) => declared)),
    holdersOf: (words) => holdersOf(words.join(' ')),
  };
}

const isFunctionBody = ({ kind, bodies }: Declared, node: Node): boolean =>
  node.field === 'body' && (kind === 'function' || kind === 'constructor') && bodies.includes(node);
