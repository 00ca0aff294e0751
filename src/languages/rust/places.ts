// Where a name cannot mean a symbol, going by the text around it. Such a place is neither parsed nor inferred.
import { lazy, memoize } from '../../collections';
import { type SymbolId, bySymbol } from '../../graph/symbol-id';
import { matchAt, placesOf } from '../../source/word-index';
import type { Node } from '../tree-sitter/node';
import type { Semantics } from '../tree-sitter/semantics';
import type { RustLayout } from './layout';
import { containerOf } from './syntax/items';
import { proseFinder } from './syntax/tokens';
import { isOurs } from './types/type';

/** A path's start and its modules. What follows a type, as in `<T>::item::name`, may be a type too. */
const MODULES = String.raw`[\s(,&!|=<[{](?<!::\s+)(?:[a-z_]\w*::)`;
/** A function that is declared, an attribute, or a field, which is no symbol. */
const NO_USE = String.raw`(?<=\bfn |#\[[\w:]*)|(?<=[\w)\]?]\s*\.)\w+\s*[-+*%&|^<>=.,;?)[\]{}]`;
const NO_ITEM = new RegExp(NO_USE, 'y');
/** A member follows a dot or a type, maybe past a comment, and ends its path. */
const NO_MEMBER = new RegExp(String.raw`${NO_USE}|(?<=(?:[^\s.:#/]|[^:]:)[ \t]*|${MODULES}+)|\w+::[\w{*]`, 'y');
const OWNER = new RegExp(String.raw`(?<=${MODULES}*([A-Z]\w*)::)`, 'y');
/** An attribute or a format may name an item inside a string. */
const MAY_BE_WRITTEN = /(?<==\s*"?[\w:]*)|(?<=\{)[A-Z]/y;
const ALIAS = /(?:type|as)\s+[A-Z]\w*/g;

/** Where the owner is not known, any type may lead to a member. */
const ANY_TYPE = '*';

export function placeFinder(
  { modules, types }: RustLayout,
  itemsAt: (symbol: SymbolId) => Node[],
): Required<Semantics>['endsOfUses'] {
  const aliases = lazy(() => {
    const found = modules.files.flatMap((file) => modules.textOf(file).match(ALIAS) ?? []);
    return new Set(['Self', ...found.map((each) => each.replace(/\w+\s+/, ''))]);
  });

  /** For a member, the type through which a path can reach it. One that is no trait's has only its own. */
  const ownerOf = bySymbol((symbol): string | undefined => {
    const [first, ...others] = itemsAt(symbol).map((item) => {
      const container = containerOf(item);
      const type = container?.type === 'impl_item' && !container.get('trait') ? types.selfOf(container) : undefined;
      return type && isOurs(type) ? type.name : container && ANY_TYPE;
    });
    if (others.every((each) => each === first)) return first;
    return first && ANY_TYPE;
  });

  function isOfOtherType(text: string, at: number, owner: string): boolean {
    const written = owner === ANY_TYPE ? undefined : matchAt(OWNER, text, at)?.[1];
    return written !== undefined && written !== owner && !aliases().has(written);
  }

  const endsIn = memoize((file: string) => {
    const text = modules.textOf(file);
    const isProse = proseFinder(text);
    const mayBeUse = (at: number, owner: string | undefined): boolean =>
      !matchAt(owner ? NO_MEMBER : NO_ITEM, text, at) &&
      !(owner && isOfOtherType(text, at, owner)) &&
      (!isProse(at) || matchAt(MAY_BE_WRITTEN, text, at) !== null);
    return memoize((name: string) => {
      const places = placesOf(text, name);
      return memoize(
        (owner: string | undefined) =>
          new Set(places.filter((at) => mayBeUse(at, owner)).map((at) => at + name.length)),
      );
    });
  });
  return (file, symbol, name) => endsIn(file)(name)(ownerOf(symbol));
}
