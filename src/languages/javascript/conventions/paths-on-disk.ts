// Workers, child processes and data files are named by a path, from the file's own folder or from where the program runs.
import { memoize } from '../../../collections';
import type { ImportHint } from '../../../graph/imports';
import type { Convention } from './convention';

const OWN_FOLDER = String.raw`_*dirname\b(?!\()|import\.meta\.dir(?:name)?\b|(?:\w+\.)?dirname\((?:__filename|[\w.]+\(import\.meta\.url\))\)`;
const FOLDER_CONSTANT = new RegExp(
  String.raw`\b(?:const|let|var) (\w+) = (?:(?:\w+\.)?(?:join|resolve)\()?(?:${OWN_FOLDER})((?:, *['"][^'"\n]*['"])*)\)?[;\n]`,
  'g',
);
const CWD = String.raw`process\.cwd\(\)`;
/** A call whose first argument, or the first in its list of arguments, is a path. */
const OPENS =
  /\b(?:(?:Shared)?Worker|fork|readFile(?:Sync)?|createReadStream|readTextFile(?:Sync)?|Bun\.file|execaNode|(?:spawn|execFile|execa)(?:Sync)?\([^,()\n]+,\s*(?=\[))[([]\s*(?:(?:\w+\.)?(?:join|resolve)\()?(['"`][^()\]\n]*)/g;
const CLUSTER = /\bexec:\s*['"`]([^'"`\n]+)/g;
const OWN_URL = /\bURL\(\s*['"`](\w[^'"`:\n]*)['"`],\s*import\.meta\.url/g;
const LOADS_COMPUTED = /(?<![\w$.])(?:import|require)\(\s*[\w$]/;
const FOLDER_LITERAL = /[=,:[(]\s*(?<!\b(?:import|require|mock)\(\s*)['"](\.\.?\/[\w./-]+)['"]/g;

const joinedTo = memoize((names: string) => {
  const start = [OWN_FOLDER, CWD, ...(names ? [String.raw`(?:${names})\b`] : [])].join('|');
  return new RegExp(
    String.raw`\b(?:join|resolve)\(\s*(${start})\s*,([^()]*)|\$\{(${start})\}([^\x60\n]*)|(?<![\w.])(${start}) *\+ *([^,;()\n]*)`,
    'g',
  );
});

export const pathsOnDisk: Convention = {
  scans: [
    { cue: /dirname|meta\.dir|process\.cwd/, find: joinedPaths },
    {
      cue: /(?:Worker|fork|readFile(?:Sync)?|ReadStream|TextFile(?:Sync)?|Bun\.file|execaNode)\(\s*['"`jrp]|spawn|execFile|execa/,
      find: (text) =>
        [...text.matchAll(OPENS)].flatMap(({ index, 0: call, 1: rest = '' }) =>
          hintFor(
            pathOf(/(?:join|resolve)\(/.test(call) ? rest : (rest.split(',')[0] ?? '')),
            index,
            'anywhere',
            false,
          ),
        ),
    },
    {
      cue: /meta\.url/,
      find: (text) =>
        [...text.matchAll(OWN_URL)].flatMap(({ index, 1: path = '' }) => hintFor(path, index, 'beside', false)),
    },
    {
      cue: /\.setup(?:Master|Primary)\(/,
      find: (text) =>
        [...text.matchAll(CLUSTER)].flatMap(({ index, 1: path = '' }) => hintFor(path, index, 'anywhere', false)),
    },
    { cue: /readdir/, find: loadedFolders },
  ],
};

/** Code that lists folders and loads what it finds may have put their paths together in any way. */
function loadedFolders(text: string): ImportHint[] {
  if (!LOADS_COMPUTED.test(text)) return [];
  return [...text.matchAll(FOLDER_LITERAL)].flatMap(({ index, 1: path = '' }) =>
    hintFor(`${path}/*`, index, 'beside', false),
  );
}

function joinedPaths(text: string): ImportHint[] {
  const folders = new Map([...text.matchAll(FOLDER_CONSTANT)].map(([, name = '', rest = '']) => [name, pathOf(rest)]));
  const listsFolders = text.includes('readdir') || text.includes('glob');
  return [...text.matchAll(joinedTo([...folders.keys()].join('|')))].flatMap((match) => {
    const from = match[1] ?? match[3] ?? match[5] ?? '';
    const rest = match[2] === undefined ? (match[4] ?? pathOf(match[6] ?? '', '+')) : pathOf(match[2]);
    return hintFor(
      `${folders.get(from) ?? ''}/${rest}`,
      match.index,
      from.includes('cwd(') ? 'anywhere' : 'beside',
      listsFolders,
    );
  });
}

/** The arguments of a `join`, or the operands of a sum, as one path with `*` for what is computed. */
function pathOf(list: string, separator = ','): string {
  const parts = list.split(separator).filter((part) => part.trim() !== '');
  return parts.map((part) => /^\s*(['"`])(.*)\1\s*$/.exec(part)?.[2] ?? '*').join(separator === ',' ? '/' : '');
}

function hintFor(written: string, position: number, byPath: ImportHint['byPath'], listsFolders: boolean): ImportHint[] {
  const segments = written
    .replaceAll(/\$\{[^}]*\}/g, '*')
    .split('/')
    .filter((each) => each !== '' && each !== '.');
  // With no name of its own before what is computed, it could mean the whole repository.
  if (/^(?:\*|$)/.test(segments.find((each) => each !== '..') ?? '')) return [];
  const specifier = `./${segments.join('/')}`;
  const hint = { specifier, position, pattern: specifier.includes('*'), byPath };
  const mayBeFolder = listsFolders && !hint.pattern && !/[^./]\.\w+$/.test(specifier);
  return mayBeFolder ? [hint, { ...hint, specifier: `${specifier}/*`, pattern: true }] : [hint];
}
