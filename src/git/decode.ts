import { TextDecoder } from 'node:util';

const UTF_8 = new TextDecoder();
/** By the first two bytes. */
const MARKED: Record<string, TextDecoder> = { fffe: new TextDecoder('utf-16le'), feff: new TextDecoder('utf-16be') };

/** What stands in a text for bytes that its encoding does not have. */
export const UNDECODED = '\uFFFD';

/** Decodes a file as its byte-order mark says, and one with no mark as UTF-8. */
export const decodeText = (bytes: Buffer): string => (MARKED[bytes.toString('hex', 0, 2)] ?? UTF_8).decode(bytes);
