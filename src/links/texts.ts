// The text files of a tree, in which a name may stand where no compiler looks.
import { lazy } from '../collections';
import type { Tree } from '../git/tree';
import { wordSearch, wordsOfName } from '../source/word-index';

export interface Texts {
  textOf(file: string): string;
  mentioning(word: string): string[];
}

const NOT_WRITTEN =
  /\.(?:png|jpe?g|gif|webp|avif|ico|svg|psd|mp[34]|mov|webm|wav|pdf|woff2?|[ot]tf|eot|zip|t?gz|jar|wasm|bin|db|[mp]o|pot|map|snap|lock|sum|csv|ipynb|min\.\w+)$|-lock\.\w+$|(?:^|\/)(?:node_modules|vendor|third_party|dist|\.yarn|\.sqlx|swagger)\/|(?:swagger|openapi)\.(?:json|ya?ml)$/i;
/** These tell of the past, so an old name belongs there. */
const OF_THE_PAST =
  /(?:^|\/)(?:[\w.-]*(?:migrat|upgrad|deprecat)[\w.-]*|changelogs?|changes|history|news|releases?|release[-_]notes|\.changeset|blog|posts|alembic|versions|versioned_docs|archive)(?:\/|\.[\w.]+$|$)/i;

export const isLiveText = (path: string): boolean => !NOT_WRITTEN.test(path) && !OF_THE_PAST.test(path);

export function openTexts(tree: Tree): Texts {
  const textOf = (file: string): string => tree.read(file) ?? '';
  const search = lazy(() => wordSearch(tree.paths.filter(isLiveText), textOf));
  return { textOf, mentioning: (word) => search()(word) };
}

/** A name of several words is seldom someone else's. */
export const isDistinctive = (name: string): boolean => name.length >= 7 && wordsOfName(name).length > 1;

/** `oidc_id`, `oidcId` and `oidcID`. */
export function spellingsOf(name: string): string[] {
  const [first = '', ...others] = wordsOfName(name).map((word) => word.toLowerCase());
  const camel = first + others.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  return [
    ...new Set([name, [first, ...others].join('_'), camel, camel.replace(/(?:Id|Url)$/, (end) => end.toUpperCase())]),
  ];
}
