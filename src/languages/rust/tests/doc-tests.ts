import { memoize } from '../../../collections';
import { folderOf, joinPath } from '../../../git/paths';
import type { Packages } from '../../../source/packages';
import { tableOf } from '../../../source/lockfile';
import { readToml } from '../../locked-toml';
import type { Modules } from '../names/modules';
import { codeBlocksIn } from './code-blocks';

const INCLUDED = /doc(?<=\bdoc)\s*=\s*include_str!\s*\(([^;"]{0,100}(?:"CARGO_MANIFEST_DIR"[^"]*)?)"([^"]+)"/g;
/** A run of lines, a block, or a run of attributes. */
const DOCUMENTATION =
  /(?:^[ \t]*\/\/(?:!|\/(?!\/)).*\n?(?:[ \t]*#\[.*\]\r?\n)*)+|\/\*[*!][^]*?\*\/|(?:#!?\[doc\s*=\s*(?:r(#*)"[^]*?"\1|"(?:\\[^]|[^"\\])*")\s*\]\s*)+/gm;
const ATTRIBUTE = /\[doc\s*=\s*(?:r(#*)"([^]*?)"\1|"((?:\\[^]|[^"\\])*)")/g;
const MAY_HOLD_CODE = /```|~~~|include_str!|\/\/[/!](?: {4}|\s?\t)|\/\*[*!]|\[doc\s*=/;
const RUST_TAG =
  /^(?:rust|should_panic|no_run|compile_fail|test_harness|standalone_crate|edition\d+|ignore-.*|E\d{4})$/;

/** A block with a word that rustdoc does not know is in another language, unless it first says that it is Rust. */
function isCompiled(info: string): boolean {
  const tags: string[] = info.replace(/\{.*?\}|\(.*?\)/g, '').match(/[^\s,]+/g) ?? [];
  if (tags.includes('ignore') || tags.includes('custom')) return false;
  return tags.length === 0 || tags.includes('rust') || RUST_TAG.test(tags[0] ?? '');
}

function markdownOf(written: string): string {
  const lines = written.startsWith('#')
    ? Array.from(written.matchAll(ATTRIBUTE), ([, , raw, plain]) => raw ?? plain?.replaceAll('\\n', '\n')).join('\n')
    : written.startsWith('/*')
      ? written.slice(3, -2).replace(/^[ \t]*\*(?= |\r?$)/gm, '')
      : written.replace(/^[ \t]*(?:\/\/.|#\[.*\r?\n)/gm, '');
  const indent = (lines.match(/^[ \t]*(?=\S)/gm) ?? []).reduce((least, { length }) => Math.min(least, length), 80);
  return lines.replace(new RegExp(`^[ \\t]{${indent}}`, 'gm'), '');
}

/** Returns a reader of the examples in a file's documentation, which `cargo test` compiles and runs for a library. */
export function docTestReader({ textOf, seatOf }: Modules, packages: Packages): (file: string) => string {
  const isOff = memoize((manifest: string) => tableOf(readToml(textOf(manifest))?.lib).doctest === false);
  return memoize((file: string) => {
    const text = textOf(file);
    const { folder, manifestPath } = packages.of(file);
    if (seatOf(file).root?.kind !== 'lib' || !MAY_HOLD_CODE.test(text) || isOff(manifestPath)) return '';
    const pages = [...text.matchAll(INCLUDED)].map(([, start = '', path = '']) =>
      textOf(joinPath(start.includes('CARGO_MANIFEST_DIR') ? folder : folderOf(file), path)),
    );
    return [...(text.match(DOCUMENTATION) ?? []).map(markdownOf), ...pages]
      .flatMap(codeBlocksIn)
      .flatMap(({ info, code }) => (isCompiled(info) ? `${info}\n${code}` : []))
      .join('\n');
  });
}
