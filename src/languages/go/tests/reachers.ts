// What reaches Go code, or a file beside it, with no use or import to show for it.
import { lazy } from '../../../collections';
import { folderOf, foldersUpFrom, nameOf } from '../../../git/paths';
import type { Subject } from '../../../graph/reach';
import type { SymbolId } from '../../../graph/symbol-id';
import { isTestRole } from '../../../source/role';
import { mentions } from '../../../source/word-index';
import type { Graph } from '../../tree-sitter/semantics';
import { TEST_DATA, go, isTestFile } from '../language';
import { scanDeclared } from '../names/declared';
import type { GoPackages } from '../names/packages';
import { isExported } from '../syntax/model';
import { embeddersOf } from './embeds';

/** Methods that the standard library calls through interfaces of its own. */
const STANDARD_METHOD =
  /^(?:(?:Un)?[mM]arshal\w*|Gob\w+|Append(?:Text|Binary)|(?:Go)?String|Format|Error|Unwrap|Is|As|Read\w*|Write\w*|Close|Seek|Flush|Hijack|Header|Len|Less|Swap|Push|Pop|Scan|Value|Set|Get|Type|ServeHTTP|RoundTrip|Open|Stat|Name|Deadline|Done|Err|Timeout|Lock|Unlock|Accept|Handle|Enabled|LogValue|IsZero)$/;
/** The assembler's and cgo's files, which are built with the package in their folder. */
const BUILT_ALONG = /\.(?:[sScmfFh]|cc|[ch]pp|[ch]xx|syso)$/;
const RUNS_FOR_ALL = /^func (?:TestMain|init)\(/m;
const A_TEST = /^(?:Test|Benchmark|Example|Fuzz|_$)/;
const LOCAL_DECLARATION = /^\t+(?:var|const|type|func)\b/gm;

export function reacherFinder(graph: Graph, packages: GoPackages): (subject: Subject) => Subject[] {
  const { codebase } = graph;
  const wholes = (files: string[]): Subject[] => files.map((file) => ({ file }));
  const testsIn = (folder: string): string[] => packages.inFolder(folder).filter(isTestFile);
  const templated = lazy(
    () =>
      new Set(
        codebase.files.flatMap((file) =>
          (codebase.textOf(file).match(/\{\{.*?\}\}/g) ?? []).flatMap((action) => action.match(/(?<=\.)\w+/g) ?? []),
        ),
      ),
  );
  const starters = lazy(() =>
    codebase.testsMentioning('exec').filter((file) => /\bexec\.Command/.test(codebase.textOf(file))),
  );

  /** A library may call a method of any value that it is given, so whatever makes one may run it. */
  function ofSymbol(id: SymbolId): Subject[] {
    if (id.symbol === 'main') return wholes(starters());
    // What `init` or the value of a variable hands on may be run by any program that holds the package.
    if (graph.declarationOf(id)?.runsOnLoad) return wholes([id.file]);
    const name = graph.declarationOf(id)?.member?.name ?? '';
    const holder = isExported(name) ? graph.semantics.holderOf?.(id) : undefined;
    const isCalledHere = (): boolean => graph.likelyUsersOf(id).length > 0;
    return holder && (STANDARD_METHOD.test(name) || templated().has(name) || !isCalledHere()) ? [holder] : [];
  }

  /** The tests of a folder are one program, and share their helpers. */
  function ofTest(file: string): string[] {
    const others = testsIn(folderOf(file)).filter((each) => each !== file);
    if (!codebase.tree.has(file) || RUNS_FOR_ALL.test(codebase.textOf(file))) return others;
    const declared = others.length > 0 ? scanDeclared(codebase.textOf(file).replace(LOCAL_DECLARATION, '')) : [];
    const helpers = [...declared].map((name) => name.replace(/\..*/, '')).filter((name) => !A_TEST.test(name));
    return others.filter((other) => helpers.some((name) => mentions(codebase.textOf(other), name)));
  }

  /** A test runs in its own folder, and may read whatever lies below. From further away it must name the file. */
  function ofAsset(path: string): Subject[] {
    const folder = folderOf(path);
    if (BUILT_ALONG.test(path) && packages.inFolder(folder).length > 0) return wholes(packages.inFolder(folder));
    const owner = TEST_DATA.test(path)
      ? foldersUpFrom(folder).findLast((each) => nameOf(each) === 'testdata')
      : undefined;
    const home = foldersUpFrom(owner === undefined ? folder : folderOf(owner)).find((each) => testsIn(each).length > 0);
    const top = home === undefined ? '' : (path.slice(home ? home.length + 1 : 0).split('/')[0] ?? '');
    const names = (text: string, name: string): boolean => [`"${name}`, `/${name}`].some((each) => text.includes(each));
    const readers = codebase.files.filter((file) => {
      if (!isTestRole(codebase.roleOf(file))) return false;
      const text = codebase.textOf(file);
      if (folderOf(file) === home) return owner !== undefined || names(text, top);
      return (
        text.includes('../') &&
        (names(text, nameOf(path)) || (owner !== undefined && text.includes(`/${nameOf(folder)}`)))
      );
    });
    return [...wholes(readers), ...embeddersOf(codebase, packages, path)];
  }

  return ({ file, symbol }) => {
    if (symbol !== undefined) return ofSymbol({ file, symbol });
    if (!go.isCode(file) || TEST_DATA.test(file)) return ofAsset(file);
    return wholes(isTestFile(file) ? ofTest(file) : packages.isAlone(file) ? [] : packages.inFolder(folderOf(file)));
  };
}
