// PEP 263: a comment on one of a file's first two lines may name its encoding.
import { TextDecoder } from 'node:util';
import type { Unreadable } from '../../git/blobs';
import { withLineFeeds } from '../../git/line-ends';
import { code } from '../../report/phrases';

const CODING_LINE = /^(?:[ \t\f]*(?:#.*)?(?:\r\n?|\n))??[ \t\f]*#.*?coding[:=][ \t]*([\w.-]+)/;
/** Python's names, less their hyphens and underscores, where the Encoding Standard has others. */
const LABELS = new Map(
  Object.entries({
    cp932: 'shift_jis',
    cp936: 'gbk',
    cp949: 'euc-kr',
    cp950: 'big5',
    eucjp: 'euc-jp',
    euckr: 'euc-kr',
    isolatin1: 'latin1',
    koi8r: 'koi8-r',
    koi8u: 'koi8-u',
    latin: 'latin1',
    latin9: 'iso-8859-15',
    macroman: 'macintosh',
    shiftjis: 'shift_jis',
  }),
);

/** `undefined` if the file has no coding line. */
export function decodeAsDeclared(bytes: Buffer): string | Unreadable | undefined {
  const [, name] = CODING_LINE.exec(bytes.toString('latin1', 0, 1000)) ?? [];
  if (name === undefined) return undefined;
  try {
    return withLineFeeds(new TextDecoder(labelOf(name)).decode(bytes));
  } catch {
    return { problem: `Its coding line names ${code(name)}, an encoding that cannot be read. Save it as UTF-8.` };
  }
}

function labelOf(name: string): string {
  // Emacs adds the kind of line end.
  const bare = name.toLowerCase().replace(/-(?:unix|dos|mac)$|[_-]/g, '');
  return LABELS.get(bare) ?? bare.replace(/^windows/, 'windows-');
}
