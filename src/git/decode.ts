import { isUtf8 } from 'node:buffer';

/** Decodes a file as editors do: by its byte-order mark, else as UTF-8, else as Latin-1. */
export function decodeText(bytes: Buffer): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return bytes.toString('utf16le', 2);
  if (first === 0xfe && second === 0xff) return fromBigEndian(bytes.subarray(2));
  if (first === 0xef && second === 0xbb && bytes[2] === 0xbf) return bytes.toString('utf8', 3);
  // With no mark, UTF-16 shows by the zero in every other byte of the ASCII that source starts with.
  if (first && second === 0 && bytes[2] && bytes[3] === 0) return bytes.toString('utf16le');
  if (first === 0 && second && bytes[2] === 0 && bytes[3]) return fromBigEndian(bytes);
  return bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1');
}

function fromBigEndian(bytes: Buffer): string {
  return Buffer.from(bytes.subarray(0, bytes.length & ~1))
    .swap16()
    .toString('utf16le');
}
