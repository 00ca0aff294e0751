// A file's package clause and imports come before all else, so a scan finds them exactly, with no parser.

export interface ImportSpec {
  path: string;
  /** As written: a name, `.` or `_`. */
  alias?: string;
  position: number;
}

export interface Header {
  packageName: string;
  imports: ImportSpec[];
  /** Where the package clause stands. Build constraints come before it. */
  start: number;
}

const TOKEN = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"[^"\n]*"|`[^`]*`|[\p{L}\p{N}_]+|[^\s;]/gu;

export function scanHeader(text: string): Header {
  const header: Header = { packageName: '', imports: [], start: 0 };
  let state: 'between' | 'package' | 'import' | 'imports' = 'between';
  let alias: string | undefined;
  for (const { 0: token, index: position } of text.matchAll(TOKEN)) {
    if (/^\/[/*]/.test(token)) continue;
    if (state === 'between') {
      if (token !== 'package' && token !== 'import') break;
      state = token;
    } else if (state === 'package') [header.packageName, header.start, state] = [token, position, 'between'];
    else if (token === '(' || token === ')') state = token === '(' ? 'imports' : 'between';
    else if (!/^["`]/.test(token)) alias = token;
    else {
      header.imports.push({ path: token.slice(1, -1), alias, position });
      alias = undefined;
      if (state === 'import') state = 'between';
    }
  }
  return header;
}

/** The name that a package which cannot be read most likely has: `yaml` for `gopkg.in/yaml.v3` or `x/go-yaml/v2`. */
export const likelyNameOf = (importPath: string): string =>
  /^(?:go-)?(\w*)/.exec(importPath.replace(/\/v\d+$/, '').replace(/^.*\//, ''))?.[1] ?? '';
