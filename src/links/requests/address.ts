// What a text says as the address of a request.
import { partsOf } from '../paths';
import { GUESS, HOLE, OPEN } from '../values/values';

export interface Address {
  /** The segments of its path, with `HOLE` for what is computed. */
  parts: string[];
  /** It starts at the root of its own site. */
  isRooted: boolean;
  /** Nothing is cut off its end, and what is computed fills whole segments. */
  isWhole: boolean;
  /** It went through a function that could not be read. */
  isGuess: boolean;
}

const OWN_HOST = new RegExp(`^(?:\\w+:|[${HOLE}${OPEN}]:?)//(?:localhost|127\\.0\\.0\\.1|[${HOLE}${OPEN}])[^/]*`);
/** As in `/carts/{id}` and `/carts/:id`, which a table of addresses leaves for later. */
const BLANK = /\{[^{}/]*\}|(?<=\/):\w+/g;

export const isElsewhere = (url: string): boolean =>
  /^(?:\w+:)?\/\/[^/]+\./.test(url.replaceAll(GUESS, '').replace(OWN_HOST, ''));

/** `undefined` if it names nothing, or ends in what its caller gives, as the address in a wrapper does. */
export function addressIn(url: string): Address | undefined {
  const [written = ''] = url.replaceAll(GUESS, '').replace(OWN_HOST, '').replaceAll(BLANK, HOLE).split(/[?#]/);
  if (/\s/.test(written) || (new RegExp(`[^/]${OPEN}$`).test(written) && partsOf(written).length < 2)) return undefined;
  const path = written.replaceAll(new RegExp(`[${HOLE}${OPEN}]+`, 'g'), HOLE);
  // What follows a word at the very end is most often a query.
  const bare = path.replace(new RegExp(`^(?:${HOLE}/*)+|^\\./`), '').replace(new RegExp(`(?<=[a-zA-Z])${HOLE}$`), '');
  const parts = partsOf(bare);
  if (!parts.some((part) => /^[\w.-]*[a-zA-Z][\w.-]*$/.test(part))) return undefined;
  const isWhole = path.endsWith(bare) && parts.every((part) => part === HOLE || !part.includes(HOLE));
  return { parts, isRooted: path.startsWith('/'), isWhole, isGuess: url.includes(GUESS) };
}

/** `/carts/…` */
export const pathOf = ({ parts }: Address): string => `/${parts.join('/').replaceAll(HOLE, '…')}`;
