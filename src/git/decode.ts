import { isUtf8 } from 'node:buffer';
import { TextDecoder } from 'node:util';

const BARE_RETURN = /\r(?!\r?\n)/g;
const CODING_LINE = /^(?:.*\r?\n)??[ \t\f]*(?:#|\/[/*]).*?coding[:=][ \t]*([\w.-]+)/;
/** Names that the Encoding Standard lacks. In these a character's second byte may look like a quote's escape. */
const CODE_PAGES = new Map(
  Object.entries({
    cp932: 'shift_jis',
    cp936: 'gbk',
    cp949: 'euc-kr',
    cp950: 'big5',
    eucjp: 'euc-jp',
    euckr: 'euc-kr',
  }),
);

/** Decodes a file as editors do: by its byte-order mark, else as UTF-8, else by its coding line, else as Latin-1. */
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
  const declared = decoderNamedIn(bytes);
  if (declared) return declared.decode(bytes);
  // One character pasted from another code page leaves the rest UTF-8, while Latin-1 hardly ever passes for it.
  const wide = text.match(/\P{ASCII}/gu) ?? [];
  const broken = wide.filter((character) => character === '\uFFFD').length;
  return broken * 2 <= wide.length ? text : bytes.toString('latin1');
}

/** A comment on one of the first two lines may name the encoding, in a form that Emacs, Vim and some compilers read. */
function decoderNamedIn(bytes: Buffer): TextDecoder | undefined {
  const [, written = ''] = CODING_LINE.exec(bytes.toString('latin1', 0, 1000)) ?? [];
  const name = written.toLowerCase().replace(/-(?:unix|dos|mac)$/, '');
  const spellings = [name, name.replaceAll('_', '-'), name.replace(/[_-]/g, '')];
  for (const label of spellings.map((each) => CODE_PAGES.get(each) ?? each))
    try {
      return new TextDecoder(label);
    } catch {
      continue;
    }
  return undefined;
}

function fromBigEndian(bytes: Buffer): string {
  return Buffer.from(bytes.subarray(0, bytes.length & ~1))
    .swap16()
    .toString('utf16le');
}
