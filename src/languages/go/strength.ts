import { folderOf } from '../../git/paths';
import type { Crossings, Reading } from '../../graph/link';
import { code } from '../../report/phrases';
import { lineFinder } from '../../source/lines';
import type { Crossing, Graph } from '../tree-sitter/semantics';
import type { GoPackages } from './names/packages';

const LINKNAME = /^\/\/go:linkname[ \t]+(\S+)[ \t]+((?:\S*\/)?[^\s./]+)\.(\S+)/gm;

export function readCrossing({ file, site, home, target }: Crossing, natural: Reading): Reading {
  const name = code(target.name);
  const model = (seen: string): Reading => ({ level: 'model', seen });
  // A struct has no constructor: to fill one in, or convert to a type, runs none of its code.
  if (target.kind === 'class') return model(`${site.usage === 'extend' ? 'embeds' : 'uses the type'} ${name}`);
  if (target.nodes[0]?.around('var_declaration') === undefined) return natural;
  if (site.usage === 'write' && folderOf(file) !== folderOf(home))
    return {
      level: 'intrusive',
      intrusion: 'patch',
      seen: `assigns to ${name}, a variable of another package`,
    };
  const isOnlyRead = site.usage !== 'write' && site.usage !== 'call' && target.kind !== 'function';
  return isOnlyRead ? model(`reads the variable ${name}`) : natural;
}

/** `//go:linkname` takes a symbol of another package past the compiler's checks. */
export function linknamesIn(
  { codebase }: Graph,
  packages: GoPackages,
  file: string,
): ReturnType<Crossings['intrusionsIn']> {
  const text = codebase.textOf(file);
  return [...(text.includes('//go:linkname') ? text.matchAll(LINKNAME) : [])].flatMap(
    ({ 1: local = '', 2: importPath = '', 3: written = '', index }) => {
      const symbol = written.replace(/[(*)]/g, '');
      const [found] = packages.find(packages.imported(file, importPath) ?? [], symbol);
      if (!found) return [];
      return {
        from: { file, symbol: local },
        to: { file: found.file.path, symbol },
        line: lineFinder(text)(index),
        intrusion: 'hidden-member',
        seen: `takes ${code(symbol)} by ${code('//go:linkname')}`,
      };
    },
  );
}
