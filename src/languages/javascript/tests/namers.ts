// Where no convention knows how a file is loaded, the files that name it are the best lead.
import { memoize, memoizeWeakly } from '../../../collections';
import { nameOf, stemOf } from '../../../git/paths';
import { code, listOf } from '../../../report/phrases';
import { looksLikeCode } from '../../extensions';
import { withoutExtension } from '../files';
import type { Graph } from '../model';

const PROSE = /\.(?:mdx?|txt|lock)$|(?:^|\/)[^./]*$|(?:^|\/)\.[^/]*$/;
const COMMENT_LINE = /^[ \t]*(?:\/\/|\/?\*).*/gm;
const namersIn = memoizeWeakly((graph: Graph) =>
  memoize((file: string) => (hasNoKnownUser(graph, file) ? findNamers(graph, file) : [])),
);

/** The files of code that hold a file's path in a string, if nothing is seen to load it. */
export const namersOf = (graph: Graph, file: string): string[] => namersIn(graph)(file);

function hasNoKnownUser(graph: Graph, file: string): boolean {
  const { codebase, imports, runners } = graph;
  const role = codebase.roleOf(file);
  if (!codebase.tree.has(file) || (role !== 'source' && role !== 'asset')) return false;
  if (PROSE.test(file) || codebase.language.isSettings(file) || codebase.language.isManifest(file)) return false;
  return (
    !codebase.language.isAmongTests(file) &&
    (role === 'source' || !looksLikeCode(file)) &&
    !codebase.language.isStub(file) &&
    imports.importersOf(file).length === 0 &&
    codebase.project.entriesOf(file).length === 0 &&
    runners.scopeOf(file) === undefined &&
    !graph.isRouteFile(file)
  );
}

function findNamers({ codebase }: Graph, file: string): string[] {
  const stem = stemOf(file);
  const candidates = codebase.allMentioning(stem).filter((each) => each !== file);
  if (candidates.length === 0) return [];
  const literal = new RegExp(String.raw`['"\x60}]([\w@./-]*${stem.replaceAll(/\W/g, '\\$&')}[\w.]*)['"\x60]`, 'g');
  const meansIt = (written: string): boolean => {
    const tail = `/${written.replace(/^(?:\.*\/)+/, '')}`;
    // A bare word is no path, and a path that fits several files points to none.
    if (!/[./]/.test(written)) return false;
    const fits = (path: string): boolean => withoutExtension(`/${path}`).endsWith(withoutExtension(tail));
    return fits(file) && codebase.tree.paths.filter((path) => nameOf(path).startsWith(stem) && fits(path)).length === 1;
  };
  return candidates.filter((namer) => {
    const imported = new Set(codebase.hintsOf(namer).flatMap(({ specifier, byPath }) => (byPath ? [] : specifier)));
    const leadsElsewhere = (written: string): boolean => {
      const target = written.startsWith('.') ? codebase.project.resolve(namer, written) : undefined;
      return target?.kind === 'file' && target.path !== file;
    };
    return [...codebase.textOf(namer).replaceAll(COMMENT_LINE, '').matchAll(literal)].some(
      ([, written = '']) => !imported.has(written) && meansIt(written) && !leadsElsewhere(written),
    );
  });
}

export function doubtAbout(graph: Graph, file: string): string | undefined {
  const namers = namersOf(graph, file).map(code);
  return namers.length > 0
    ? `Nothing is seen to load it, but ${listOf(namers)} ${namers.length > 1 ? 'name' : 'names'} it. Tests that reach there are selected; callers may be missed.`
    : undefined;
}
