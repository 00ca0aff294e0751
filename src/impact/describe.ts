import { findBreakages } from '../change/breakage';
import { namedUsesOf } from '../change/breakage/breakage';
import { findStaleCalls } from '../change/breakage/fields';
import { isCompatible } from '../change/compatibility';
import { findContracts } from '../change/contracts/contracts';
import { type Edit, findEdits, sizeOf } from '../change/edits';
import type { SymbolEffect } from '../change/effects/effect';
import { effectsOf } from '../change/effects/effects';
import { kinshipOf } from '../change/kinship';
import { type Diff, type SymbolChange, subjectOf } from '../change/model';
import { summarise } from '../change/summary';
import { versionsOf } from '../change/versions';
import { distinct, distinctBy, groupBy, lazy } from '../collections';
import { nameOf, stemOf } from '../git/paths';
import type { Graph } from '../graph/graph';
import { unseenNamersOf } from '../graph/sight';
import { type SymbolId, idOf } from '../graph/symbol-id';
import { type User, ownerOf } from '../graph/users';
import { nounOf } from '../report/contracts';
import { isCertain } from '../report/exposure';
import { code, listOf } from '../report/phrases';
import type { Caller, Change, EntryPoint } from '../report/report';
import { moduleOf } from '../source/layout';
import { MODULE } from '../source/parsed-file';
import { isTestRole } from '../source/role';
import { standsWhere } from '../source/word-index';
import { type Origin, type Step, toCaller } from './callers';
import { entryPointFinder } from './entry-points';
import { useOf, withExposed } from './exposed';
import { assessRisk } from './risk/risk';
import { findRenamedRoutes } from './routes';
import type { ImpactSettings } from './settings';
import type { TestsOfChange, TracedChange } from './tests/tests';
import { findEditedParts } from './within';

/** Returns a function that puts what was traced for one change into the report's terms. */
export function changeDescriber(
  diff: Diff,
  { depth, coverage }: ImpactSettings,
  isChanged: (symbol: SymbolId) => boolean,
): (traced: TracedChange, tests: TestsOfChange) => Change {
  const { base, head } = diff;
  const edits = findEdits(diff);
  const entryPointsOf = entryPointFinder(head, depth);
  const byFile = groupBy(diff.changes, (change) => subjectOf(change).file);
  const brokenContracts = groupBy(
    findContracts(diff).filter(({ contract }) => contract.breaking),
    ({ cause }) => cause,
  );
  const { extracted, renamed } = kinshipOf(diff);
  const broken = lazy(() => brokenSymbols(diff));
  // With one graph on both sides, the change is one that is not yet made.
  const isPlanned = base === head;
  return ({ change, origin, home, steps, certain }, { tests, closestTests, testEvidence }) => {
    const { kind, before, after } = change;
    const { file, symbol } = origin;
    const declaration = home.declarationOf(origin);
    const edit = edits.get(change) as Edit;
    const versions = isPlanned ? undefined : versionsOf(diff, change);
    const symbolEffects = isPlanned ? [] : effectsOf(diff, change);
    const effects = withExposed(head, symbolEffects, origin, isChanged);
    const breakage = breakageOf(head, change, origin, symbolEffects) ?? (before && broken().get(idOf(before)));
    const brokenContract = brokenContracts.get(change)?.[0]?.contract;
    const compatible =
      kind === 'signature' &&
      !breakage &&
      !brokenContract &&
      effects.length === 0 &&
      versions !== undefined &&
      isCompatible(versions);
    const parts = isPlanned ? [] : findEditedParts(diff, change, edit);
    const callers = steps.map((step) => toCaller(head, step, isChanged));
    const entryPoints = distinctBy(
      [
        ...parts.flatMap(({ name, isRoute }): EntryPoint | [] =>
          isRoute ? { kind: 'route', name, file, symbol } : [],
        ),
        ...(isPlanned ? [] : findRenamedRoutes(diff, change)),
        ...entryPointsOf({ file, symbol }, certain),
      ],
      (entry) => `${entry.kind} ${entry.name}`,
    );
    const typeOnly = declaration?.kind === 'type' || (declaration?.contract === true && declaration.kind !== 'class');
    const added = edit.hunks.flatMap((hunk) => hunk.added);
    const changedLines = added.map(({ line }) => line);
    const uncoveredLines = typeOnly || !after ? undefined : coverage?.unrunIn(file, changedLines);
    const isProduct = (each: { file: string }): boolean => home.codebase.roleOf(each.file) === 'source';
    const unseenIn = unseenNamersOf(head, origin).map((namer) => namer.file);
    const mayRunUnseen = tests.length === 0 && after !== undefined && mayBeCalledUnseen(head, origin, steps);
    const described = {
      file,
      line:
        declaration?.line ??
        home.codebase.parse(file)?.outline.imports.find((each) => each.kind === 'effect')?.line ??
        1,
      symbol,
      change: kind,
      ...(before && after && before.file !== after.file ? { movedFrom: before.file } : {}),
      module: moduleOf(home.codebase.packages, file),
      ...(isPlanned
        ? { summary: '', does: [] }
        : summarise(diff, change, edit, kind === 'added' ? describeUse(head, origin, callers, entryPoints) : '')),
      effects,
      compatible,
      within: parts.map(({ name }) => name),
      edit: {
        size: sizeOf(edit.hunks),
        sizeWithin: parts.reduce((sum, { size }) => sum + size, 0),
        line: edit.hunks[0]?.line || undefined,
        added: rangesOf(changedLines),
        removed: edit.hunks.reduce((sum, { removed }) => sum + removed.length, 0),
      },
      ...(uncoveredLines && { uncoveredLines }),
      ...(unseenIn.length > 0 && { unseenIn }),
      ...(mayRunUnseen && { mayRunUnseen }),
    };
    const risk = assessRisk({
      ...described,
      isPlanned,
      typeOnly,
      callers: callers.filter((caller) => head.codebase.roleOf(caller.file) === 'source'),
      // That a command's own file reaches the command says nothing.
      entryPoints: entryPoints.filter((entry) => entry.kind !== 'bin' || entry.file !== file),
      publicName: home.publicNamesOf(origin)[0],
      isPeripheral: !isProduct(origin),
      breakage,
      brokenContract:
        brokenContract &&
        `breaks ${brokenContract.kind === 'export' ? 'the public API' : `${nounOf(brokenContract)} ${code(brokenContract.name)}`}`,
      untested:
        !typeOnly &&
        after !== undefined &&
        isProduct(origin) &&
        !mayRunUnseen &&
        tests.length + unseenIn.length === 0 &&
        head.codebase.tests().length > 0,
      signals: {
        characters: added.reduce((sum, { text }) => sum + text.length + 1, 0),
        neighbours: (byFile.get(file)?.length ?? 1) - 1,
        isNew: kind === 'added',
        isType: typeOnly,
        isMechanical: edit.isMechanical || extracted.has(change) || renamed.has(change),
      },
    });
    return Object.assign(described, { risk, callers, tests, closestTests, testEvidence, typeOnly, entryPoints });
  };
}

/** What a new symbol is there for. */
function describeUse(graph: Graph, origin: SymbolId, callers: Caller[], entryPoints: EntryPoint[]): string {
  const served = entryPoints.filter((entry) => entry.kind !== 'export' && idOf(entry) === idOf(origin));
  if (served.length > 0)
    return `serves ${listOf(
      served.map(({ name }) => code(name)),
      2,
    )}`;
  const users = callers.filter(
    (each) => each.depth === 1 && isCertain(each) && !each.symbol.startsWith(`${origin.symbol}.`),
  );
  const names = distinct(
    users.map(({ file, symbol }) => code(symbol === MODULE || symbol === 'default' ? nameOf(file) : symbol)),
  );
  if (names.length > 0) return `used by ${listOf(names, 2)}`;
  const [specifier] = graph.publicNamesOf(origin);
  return specifier !== undefined && graph.codebase.packages.of(origin.file).isPublished?.()
    ? `public in ${code(specifier)}`
    : '';
}

/**
 * Whether a way to a symbol starts at a function with no caller in sight that may still be called: a method, on a value of
 * unknown type, or one whose module a test names in a string, as a plugin.
 */
function mayBeCalledUnseen(graph: Graph, origin: SymbolId, steps: Step[]): boolean {
  const { allMentioning, roleOf } = graph.codebase;
  const isPlugin = ({ file }: SymbolId): boolean =>
    allMentioning(stemOf(file)).some(
      (each) =>
        isTestRole(roleOf(each)) &&
        standsWhere(graph.codebase.textOf(each), stemOf(file), (start, end) =>
          /^\.[^]*["']$/.test(graph.codebase.textOf(each).slice(start - 1, end + 1)),
        ),
    );
  return [origin, ...steps.map(({ user }) => ownerOf(user))].some((symbol) => {
    const { kind, member } = graph.declarationOf(symbol) ?? {};
    return (
      kind === 'function' && graph.likelyUsersOf(symbol).length === 0 && (member !== undefined || isPlugin(symbol))
    );
  });
}

/** The symbols, as they stood at base, of which a use is certain to fail, each with the reason. */
function brokenSymbols(diff: Diff): Map<string, string> {
  if (diff.base === diff.head) return new Map();
  const losses = findBreakages(diff).flatMap(({ loss, doubtful }) => (doubtful ? [] : loss));
  return new Map([
    ...findStaleCalls(diff).map(({ former }): [string, string] => [idOf(former), 'a call no longer fits']),
    ...losses.flatMap((loss): [string, string][] => {
      if (loss.kind === 'member') return [[idOf(loss.former), `${code(loss.name)} is gone but still used`]];
      const former = loss.kind === 'name' ? loss.former : undefined;
      return former?.kind === 'symbol'
        ? [[idOf({ file: former.file, symbol: former.declaration.name }), 'an import no longer leads to it']]
        : [];
    }),
  ]);
}

/** Why a use is certain to fail, if one is. */
function breakageOf(head: Graph, { after }: SymbolChange, origin: Origin, effects: SymbolEffect[]): string | undefined {
  const isSure = ({ file, certainty }: User): boolean => certainty === 'named' && head.losses.isBuilt(file);
  if (!after) return origin.users?.some(isSure) ? 'removed but still used' : undefined;
  const users = effects.some(({ faultIn }) => faultIn) ? namedUsesOf(head, after) : [];
  return users.some((user) => effects.some(({ faultIn }) => faultIn?.(useOf(head, user))))
    ? 'a call no longer fits'
    : undefined;
}

function rangesOf(lines: number[]): [number, number][] {
  const ranges: [number, number][] = [];
  for (const line of lines) {
    const last = ranges.at(-1);
    if (last?.[1] === line - 1) last[1] = line;
    else ranges.push([line, line]);
  }
  return ranges;
}
