// The names that a change stops defining, and that text may still spell where no compiler looks.
import { distinctBy, memoizeWeakly } from '../../collections';
import type { Graph } from '../../graph/graph';
import type { SymbolId } from '../../graph/symbol-id';
import { routesOf } from '../../links/routes/table';
import { isDistinctive, isLiveText } from '../../links/texts';
import { nounOf } from '../../report/contracts';
import { findContracts } from '../contracts/contracts';
import { mayShiftRoutes } from '../contracts/routes';
import { declarationsIn } from '../declarations';
import type { Diff } from '../model';
import { columnsIn, isSchema, isTranslation, keysIn, sourceTranslationsAmong } from './keys';

export interface LostName {
  kind: 'member' | 'field' | 'env' | 'flag' | 'key' | 'column' | 'route';
  name: string;
  /** What a sentence calls it. */
  noun: string;
  /** The file that defined it, by its path at base. */
  file: string;
}

export const findLostNames = memoizeWeakly((diff: Diff): LostName[] => {
  const find = (): LostName[] => [
    ...offered(diff),
    ...members(diff),
    ...keys(diff),
    ...columns(diff),
    ...routeNames(diff),
  ];
  const all = diff.mishaps.attempt({ file: '.' }, 'the names that are gone', find) ?? [];
  return distinctBy(
    all.filter(({ kind, name }) => kind === 'key' || isDistinctive(name)),
    ({ name }) => name,
  );
});

function offered(diff: Diff): LostName[] {
  return findContracts(diff).flatMap(({ contract, cause }) => {
    const { kind, name, change } = contract;
    const isName = kind === 'field' || kind === 'env' || kind === 'flag';
    return isName && change === 'removed'
      ? { kind, name, noun: nounOf(contract), file: cause?.before?.file ?? contract.file }
      : [];
  });
}

function membersOf(graph: Graph, id: SymbolId | undefined): string[] {
  const declaration = id && graph.declarationOf(id);
  if (!declaration || graph.codebase.roleOf(id.file) !== 'source') return [];
  if (declaration.member) return [declaration.member.name];
  if (declaration.kind !== 'class' && declaration.kind !== 'type') return [];
  const fields = graph.codebase.parse(id.file)?.behaviourOf(id.symbol).form?.members?.own ?? [];
  return [...fields, ...declarationsIn(graph, id.file, id.symbol).flatMap(({ member }) => member ?? [])].map(
    ({ name }) => name,
  );
}

function members({ base, head, changes }: Diff): LostName[] {
  const edited = changes.filter(({ kind }) => kind !== 'added');
  return edited.flatMap(({ before, after }) => {
    const had = membersOf(base, before);
    const kept = new Set(had.length > 0 ? membersOf(head, after) : []);
    const lost = had.filter((name) => !kept.has(name) && isDistinctive(name) && !isInCode(head, name));
    return lost.map((name) => ({ kind: 'member', name, noun: 'member', file: before?.file ?? '' }));
  });
}

export const SQL = /\b(?:SELECT|INSERT|UPDATE|FROM|WHERE|ORDER BY|JOIN|SET|AND)\b/;

/** A name that code still spells, other than in a query, is still defined somewhere or is the compiler's business. */
export function isInCode({ codebase }: Graph, name: string, isOwn: (file: string) => boolean = () => true): boolean {
  const spelt = new RegExp(`(?<![\\w$])${name.replaceAll(/\W/g, '\\$&')}(?![\\w$])`);
  return codebase
    .mentioning(name)
    .filter((file) => isOwn(file) && isLiveText(file) && codebase.roleOf(file) === 'source')
    .some((file) =>
      codebase
        .textOf(file)
        .split('\n')
        .some((line) => spelt.test(line) && !SQL.test(line) && !/^\s*(?:\/\/|\/?\*|#(?!\[))/.test(line)),
    );
}

/** What the changed files among some defined, and none of them does now. */
function lostFrom(
  { base, head, paths }: Diff,
  among: (paths: string[]) => string[],
  namesIn: (text: string) => string[] | undefined,
) {
  const [then, now] = [base.codebase.tree, head.codebase.tree];
  const changed = new Set(paths);
  const had = among(then.paths)
    .filter((file) => changed.has(file))
    .flatMap((file) => (namesIn(then.read(file) ?? '') ?? []).map((name) => ({ name, file })));
  const lists = had.length > 0 ? among(now.paths).map((file) => namesIn(now.read(file) ?? '')) : [];
  const kept = new Set(lists.flat());
  // With no such file left, or one that cannot be read, the names may have gone anywhere.
  return lists.length === 0 || lists.includes(undefined) ? [] : had.filter(({ name }) => !kept.has(name));
}

const keys = (diff: Diff): LostName[] =>
  (diff.paths.some(isTranslation) ? lostFrom(diff, sourceTranslationsAmong, keysIn) : []).map((each) => ({
    ...each,
    kind: 'key',
    noun: 'translation key',
  }));

function columns(diff: Diff): LostName[] {
  const among = (paths: string[]): string[] => paths.filter((path) => isSchema(path) && isLiveText(path));
  return (among(diff.paths).length > 0 ? lostFrom(diff, among, columnsIn) : []).map((each) => ({
    ...each,
    kind: 'column',
    noun: 'column',
  }));
}

function routeNames(diff: Diff): LostName[] {
  if (!mayShiftRoutes(diff)) return [];
  const kept = new Set(routesOf(diff.head).map(({ name }) => name));
  return routesOf(diff.base).flatMap(({ name, file }) =>
    name === undefined || kept.has(name) ? [] : { kind: 'route', name, noun: 'URL name', file },
  );
}
