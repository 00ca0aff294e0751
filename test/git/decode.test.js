import { decodeText } from '../../src/git/decode';
import { withLineFeeds } from '../../src/git/line-ends';

const TEXT = 'const café = 1;\r\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16', utf16(`\uFEFF${TEXT}`)],
  ['big-endian UTF-16', utf16(`\uFEFF${TEXT}`).swap16()],
])('%s', (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
});

test.each([
  ['bare carriage returns end lines', 'a\r\rb\rc\n', 'a\n\nb\nc\n'],
  ['a stray one adds no line that git would not count', 'a\rb\nc\n', 'a\rb\nc\n'],
  ['nor does one that a conversion doubled', 'a\r\r\nb\r\r\n', 'a\r\r\nb\r\r\n'],
])('%s', (_, saved, read) => {
  expect(withLineFeeds(saved)).toBe(read);
});

test('a stray byte leaves the rest UTF-8', () => {
  expect(decodeText(Buffer.concat([Buffer.from(TEXT), Buffer.from([0x92])]))).toBe(`${TEXT}\uFFFD`);
});
