import { memoize } from '../../../collections';
import { folderOf, joinPath } from '../../../git/paths';
import type { Modules } from '../names/modules';

const INCLUDED = /doc(?<=\bdoc)\s*=\s*include_str!\s*\(\s*"([^"]+)"/g;
const DOCUMENTATION = /\/\/[/!](?<=^[ \t]*...)(.*)|\/\*[*!][^]*?\*\//gm;
const FENCED = /^[ \t]*(```+)(.*)\n([^]*?)^[ \t]*\1/gm;
const IS_COMPILED = /^(?:rust|should_panic|no_run|compile_fail|edition\d+|[\s,])*$/;

/** Returns a reader of the examples in a file's documentation, which `cargo test` compiles and runs for a library. */
export function docTestReader({ textOf, seatOf }: Modules): (file: string) => string {
  return memoize((file: string) => {
    const text = textOf(file);
    if (seatOf(file).root?.kind !== 'lib' || !(text.includes('```') || text.includes('include_str!'))) return '';
    const comments = Array.from(text.matchAll(DOCUMENTATION), (match) => match[1] ?? match[0]);
    const pages = [...text.matchAll(INCLUDED)].map(([, path = '']) => textOf(joinPath(folderOf(file), path)));
    return [comments.join('\n'), ...pages]
      .flatMap((page) => [...page.matchAll(FENCED)])
      .flatMap(([, , tags = '', code = '']) => (IS_COMPILED.test(tags) ? code : []))
      .join('\n');
  });
}
