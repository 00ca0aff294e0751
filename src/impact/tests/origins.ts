// Where the search for affected tests starts, for each kind of change.
import type { Diff, FilePair, SymbolChange } from '../../change/model';
import { askersOf } from '../../change/rewiring';
import { distinct } from '../../collections';
import type { Subject } from '../../graph/reach';
import { type User, ownerOf } from '../../graph/users';
import { MODULE } from '../../source/parsed-file';

/** `leftover` are the uses that the change leaves behind. */
export function subjectsOfChange(diff: Diff, { kind, before, after }: SymbolChange, leftover: User[] = []): Subject[] {
  const [graph, id] = after ? [diff.head, after] : [diff.base, before];
  if (!id) return [];
  const isWhole = id.symbol === MODULE || (kind !== 'moved' && graph.declarationOf(id)?.runsOnLoad);
  const file = isWhole ? (after?.file ?? diff.fileAtHead(id.file)) : undefined;
  const own = after ? { ...id, types: kind === 'signature' } : { ...id, atBase: true };
  return [own, ...(file === undefined ? [] : [{ file }]), ...leftover.map(ownerOf)];
}

/** Changes that are no symbol: tests, assets, files that could not be analysed, and names that lead elsewhere. */
export function otherSubjects(diff: Diff): Subject[] {
  const { codebase, runners } = diff.head;
  const analysed = new Set(diff.pairs.map(({ after }) => after));
  const wholes = diff.paths.filter((path) => !analysed.has(path) || codebase.language.isPage(path));
  const readers = diff.paths.flatMap((path) => runners.readersOf(path));
  return [
    ...wholes.map((file) => ({ file, types: true, atBase: !codebase.tree.has(file) })),
    ...distinct([...readers, ...diff.rewiredExports.flatMap((each) => askersOf(diff, each))]).map((file) => ({ file })),
    ...diff.paths.flatMap((file) => hiddenEditsIn(diff, file)),
    ...diff.pairs.flatMap((pair) => (pair.after && isRetested(diff, pair) ? { file: pair.after, asTest: true } : [])),
  ];
}

function hiddenEditsIn(diff: Diff, file: string): Subject[] {
  if (!diff.head.codebase.tree.has(file)) return [];
  const [then, now] = [diff.base.runners.hiddenIn(diff.fileAtBase(file) ?? file), diff.head.runners.hiddenIn(file)];
  return [...(then.code === now.code ? [] : [{ file }]), ...(then.tests === now.tests ? [] : [{ file, asTest: true }])];
}

/** Whether the tests that a file of the product holds are edited. */
function isRetested({ base, head }: Diff, { before = '', after = '' }: FilePair): boolean {
  const [old, current] = [base.codebase.parse(before), head.codebase.parse(after)];
  const [then = [], now = []] = [old?.outline.testCode, current?.outline.testCode];
  const differs = (name: string): boolean =>
    old?.textOf(name) !== current?.textOf(name) && old?.shapeOf(name).whole !== current?.shapeOf(name).whole;
  return then.length !== now.length || now.some(differs);
}
