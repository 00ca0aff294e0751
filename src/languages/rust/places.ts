// Where a name cannot mean a symbol, going by the text around it. Such a place is neither parsed nor inferred.
import { lazy, memoize } from '../../collections';
import { type SymbolId, bySymbol } from '../../graph/symbol-id';
import { placesOf } from '../../source/word-index';
import type { Node } from '../tree-sitter/node';
import type { Semantics } from '../tree-sitter/semantics';
import { matchAt } from '../tree-sitter/spellings';
import type { RustLayout } from './layout';
import { containerOf } from './syntax/items';
import { proseFinder } from './syntax/tokens';
import { isOurs } from './types/type';

/** A function that is declared, or a field, which is no symbol. */
const NO_USE = /(?<=\bfn )|(?<=[\w)\]?]\s*\.)\w+\s*[-+*%&|^<>=.,;?)[\]{}]/y;
/** An attribute or a format may name an item inside a string. */
const MAY_BE_WRITTEN = /(?<=(?:["{]|=\s*)[\w:]*)/y;
/** The type that a path starts at, after any modules. One that follows another type, as in `T::Item`, may be any. */
const OWNER = /(?<=[\s(,&!|=[{](?<!::\s+)(?:[a-z_]\w*::)*([A-Z]\w*)::)/y;
const ALIAS = /(?:type|as)\s+[A-Z]\w*/g;

export function placeFinder(
  { modules, types }: RustLayout,
  itemsAt: (symbol: SymbolId) => Node[],
): Required<Semantics>['endsOfUses'] {
  const aliases = lazy(() =>
    new Set(
      modules.files
        .flatMap((file) => modules.textOf(file).match(ALIAS) ?? [])
        .map((each) => each.replace(/\w+\s+/, '')),
    ).add('Self'),
  );

  /** For a member that is no trait's: the one type through which a path can reach it. */
  const ownerOf = bySymbol((symbol): string | undefined => {
    const [first, ...others] = itemsAt(symbol).map((item) => {
      const impl = containerOf(item);
      const type = impl?.type === 'impl_item' && !impl.get('trait') ? types.selfOf(impl) : undefined;
      return type && isOurs(type) ? type.name : undefined;
    });
    return others.every((each) => each === first) ? first : undefined;
  });

  const endsIn = memoize((file: string) => {
    const text = modules.textOf(file);
    const isProse = proseFinder(text);
    return memoize((name: string) =>
      memoize((owner: string | undefined) => {
        const mayBeUse = (at: number): boolean => {
          const written = owner && matchAt(OWNER, text, at)?.[1];
          if (matchAt(NO_USE, text, at) || (written && written !== owner && !aliases().has(written))) return false;
          return !isProse(at) || matchAt(MAY_BE_WRITTEN, text, at) !== null;
        };
        return new Set(
          placesOf(text, name)
            .filter(mayBeUse)
            .map((at) => at + name.length),
        );
      }),
    );
  });
  return (file, symbol, name) => endsIn(file)(name)(ownerOf(symbol));
}
