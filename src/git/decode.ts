import { isUtf8 } from 'node:buffer';

const BARE_RETURN = /\r(?!\r?\n)/g;

/** Decodes a file as editors do: by its byte-order mark, else as UTF-8, else as Latin-1. */
export function decodeText(bytes: Buffer): string {
  return withLineFeeds(toCharacters(bytes));
}

/**
 * Lines are counted by their line feeds everywhere, as git counts them. A file whose lines mostly end in a bare carriage
 * return gets those that its editor shows. A stray one in any other file stays, so that line numbers agree with git's.
 */
function withLineFeeds(text: string): string {
  if (!text.includes('\r')) return text;
  const bare = text.match(BARE_RETURN)?.length ?? 0;
  return bare > 0 && bare >= text.split('\n').length - 1 ? text.replace(BARE_RETURN, '\n') : text;
}

function toCharacters(bytes: Buffer): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return bytes.toString('utf16le', 2);
  if (first === 0xfe && second === 0xff) return fromBigEndian(bytes.subarray(2));
  if (first === 0xef && second === 0xbb && bytes[2] === 0xbf) return bytes.toString('utf8', 3);
  // With no mark, UTF-16 shows by the zero in every other byte of the ASCII that source starts with.
  if (first && second === 0 && bytes[2] && bytes[3] === 0) return bytes.toString('utf16le');
  if (first === 0 && second && bytes[2] === 0 && bytes[3]) return fromBigEndian(bytes);
  const text = bytes.toString('utf8');
  if (isUtf8(bytes)) return text;
  // One character pasted from another code page leaves the rest UTF-8, while Latin-1 hardly ever passes for it.
  const wide = text.match(/\P{ASCII}/gu) ?? [];
  const broken = wide.filter((character) => character === '\uFFFD').length;
  return broken * 2 <= wide.length ? text : bytes.toString('latin1');
}

function fromBigEndian(bytes: Buffer): string {
  return Buffer.from(bytes.subarray(0, bytes.length & ~1))
    .swap16()
    .toString('utf16le');
}
