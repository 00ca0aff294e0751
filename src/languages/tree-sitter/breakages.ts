// Uses that led somewhere at base, and certainly lead nowhere at head.
import { whereLost } from '../../change/causes';
import { isExported } from '../../change/declarations';
import type { Breakage, Diff } from '../../change/model';
import { distinct, distinctBy } from '../../collections';
import { folderOf, nameOf, stemOf } from '../../git/paths';
import { type SymbolId, idOf } from '../../graph/symbol-id';
import { code } from '../../report/phrases';
import type { Meaning } from '../../source/meanings';
import { isTestRole } from '../../source/role';
import type { MemberSite } from './dialect';
import { lastName, wordsFor } from './search';
import type { Graph } from './semantics';

export function findBreakages(diff: Diff): Breakage[] {
  const [base, head] = [diff.base as Graph, diff.head as Graph];
  const displaced = diff.changes.flatMap(({ before, after }) => (before && before.file !== after?.file ? before : []));
  const lostFiles = diff.paths.filter((path) => base.codebase.language.isCode(path) && !head.codebase.tree.has(path));
  const names = distinct([
    ...displaced.filter((id) => !base.declarationOf(id)?.member).map(({ symbol }) => lastName(symbol)),
    ...diff.rewiredExports.flatMap(({ name, after }) => (after.kind === 'absent' ? name : [])),
    ...diff.changes.flatMap(({ before, after }) =>
      after ? variantsOf(base, before).filter((name) => !variantsOf(head, after).includes(name)) : [],
    ),
    ...lostFiles.flatMap((path) => [stemOf(path), nameOf(folderOf(path))]),
  ]);
  const lostMembers = displaced.filter((id) => base.declarationOf(id)?.member && diff.atHead(id)?.symbol !== id.symbol);
  return distinctBy(
    [...names.flatMap((name) => lostUsesOf(diff, name)), ...lostMembers.flatMap((id) => lostAccessesOf(diff, id))],
    ({ file, cause }) => `${file}\0${cause}`,
  );
}

const variantsOf = ({ codebase }: Graph, id: SymbolId | undefined): string[] =>
  (id && codebase.parse(id.file)?.variantsOf(id.symbol)) ?? [];

/** Fixtures and generated code may be wrong on purpose, or about to be made anew. */
const isJudged = (graph: Graph, file: string): boolean =>
  graph.isReported(file) || isTestRole(graph.codebase.roleOf(file));

function lostUsesOf(diff: Diff, name: string): Breakage[] {
  const head = diff.head as Graph;
  return head.codebase.allMentioning(name).flatMap((file) => {
    const parsed = isJudged(head, file) ? head.codebase.parse(file) : undefined;
    if (!parsed || parsed.problem() !== undefined) return [];
    const references = parsed
      .holdersOf(wordsFor(parsed, [name]))
      .flatMap(({ declared }) => (parsed.isDamaged(declared) ? [] : parsed.usesIn(declared.name).references))
      .filter(({ probed, usage }) => !probed && usage !== 'write');
    return [...parsed.outline.bindings, ...references].flatMap((use): Breakage | [] => {
      const now = use.import?.guarded || parsed.isUnchecked(use.line) ? undefined : head.meanings.of(file, use);
      if (now?.kind !== 'absent' && now?.kind !== 'package') return [];
      const was = diff.base.meanings.of(diff.fileAtBase(file) ?? file, use);
      if (was.kind !== 'symbol' && was.kind !== 'module') return [];
      if (now.kind === 'absent') return { file, line: use.line, ...describeLoss(diff, file, was, now) };
      // A top-level module that is gone looks like a package, and one of that name may be installed.
      if (diff.fileAtHead(was.file) === was.file || mayBeInstalled(diff, now.name)) return [];
      return {
        file,
        line: use.line,
        doubtful: true,
        ...describeLoss(diff, file, was, { ...now, kind: 'absent', file }),
      };
    });
  });
}

const mayBeInstalled = ({ head: { codebase }, paths }: Diff, name: string): boolean =>
  paths.some(codebase.language.isManifest) ||
  codebase.packages.all.some(({ dependencies }) => dependencies.some((each) => each.replaceAll('-', '_') === name));

function describeLoss(
  diff: Diff,
  user: string,
  was: Extract<Meaning, { kind: 'symbol' | 'module' }>,
  now: Extract<Meaning, { kind: 'absent' }>,
): Omit<Breakage, 'file' | 'line'> {
  const symbol = was.kind === 'symbol' ? { file: was.file, symbol: was.declaration.name } : undefined;
  const [heir, movedTo] = [symbol && diff.atHead(symbol), diff.fileAtHead(was.file)];
  if (!symbol || movedTo === undefined || (movedTo !== was.file && heir?.symbol === symbol.symbol)) {
    const place = heir?.file ?? (movedTo === was.file ? undefined : movedTo);
    const isGone = movedTo !== was.file;
    return {
      cause: was.file,
      message: isGone
        ? `${code(was.file)} is ${movedTo === undefined ? 'removed' : 'moved'}, but this file still uses it.`
        : `${code(now.name)} no longer leads to ${code(was.file)}, but this file still uses it.`,
      fix: place === undefined ? `Restore it, or remove its uses.` : `Take what it needs from ${code(place)}.`,
    };
  }
  const name = code(now.name);
  const isStillThere = heir !== undefined && idOf(heir) === idOf(symbol);
  if (isStillThere && (now.file === was.file || !isExported(diff.head, symbol))) {
    const terms = diff.head.codebase.language.termsOf(was.file);
    const isPart = now.name !== lastName(symbol.symbol);
    return {
      cause: `${idOf(symbol)}.${now.name}`,
      message: `${isPart ? `${code(symbol.symbol)} no longer has ${name}` : `${name} is no longer ${terms.exported}`}, but this file still uses it.`,
      fix: `${isPart ? `Restore ${name}` : terms.expose(name, code(was.file))}, or remove its uses.`,
      causedBy: whereLost(diff, was.file, now.name),
    };
  }
  const fix = !heir
    ? `Restore ${name}, or remove its uses.`
    : heir.symbol === symbol.symbol
      ? `Take ${name} from ${code(heir.file)}.`
      : `Use ${code(heir.symbol)}${heir.file === was.file ? '' : ` from ${code(heir.file)}`}, which takes its place.`;
  const loser = now.file === user && !isStillThere ? was.file : (diff.fileAtBase(now.file) ?? was.file);
  return {
    cause: idOf(symbol),
    message: `${code(loser)} no longer has ${name}, but this file still uses it.`,
    fix,
    causedBy: whereLost(diff, loser, now.name),
  };
}

function lostAccessesOf(diff: Diff, member: SymbolId): Breakage[] {
  const [base, head] = [diff.base as Graph, diff.head as Graph];
  const { name = '', holder = '' } = base.declarationOf(member)?.member ?? {};
  const heir = diff.atHead(member);
  const users = head.semantics.lacksMember ? base.usersIn(member, () => true) : [];
  return users
    .filter(({ certainty }) => certainty === 'named')
    .flatMap(({ file: old, occurrence }): Breakage[] => {
      const file = diff.fileAtHead(old);
      const parsed = file !== undefined && isJudged(head, file) ? head.codebase.parse(file) : undefined;
      if (file === undefined || !parsed || parsed.problem() !== undefined) return [];
      const isLost = (site: MemberSite): boolean =>
        (!('receiver' in occurrence) || site.receiver === occurrence.receiver) &&
        site.usage !== 'write' &&
        !parsed.isUnchecked(site.line) &&
        head.semantics.lacksMember?.(file, site) === true;
      return (parsed.usesIn(occurrence.owner).members.get(name) ?? []).filter(isLost).map(({ line }) => ({
        file,
        line,
        cause: idOf(member),
        message: `${code(holder)} no longer has ${code(name)}, but this file still uses it.`,
        fix: heir
          ? `Use ${code(heir.symbol)}, which takes its place.`
          : `Restore ${code(member.symbol)} in ${code(member.file)}, or remove its uses.`,
        causedBy: whereLost(diff, member.file, name, base.declarationOf(member)?.line),
      }));
    });
}
