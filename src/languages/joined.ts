// Several languages as one: each question goes to the language of the file that it is about.
import type { ChangeQuestions, Diff, Side } from '../change/model';
import { distinct, distinctBy, lazy, memoize, memoizeWeakly } from '../collections';
import type { TestRunners } from '../graph/reach';
import type { SymbolId } from '../graph/symbol-id';
import type { Codebase } from '../source/codebase';
import type { Language } from '../source/language';
import { isTestData } from './extensions';

type Sides = [Side, ...Side[]];

const partsOfJoined = new WeakMap<Side, Sides>();

export const partsOf = (side: Side): Sides => partsOfJoined.get(side) ?? [side];

/** `language` speaks for all that are switched on, though only those that a change touches are open. */
export function join(parts: Sides, language: Language): Side {
  const [first, ...others] = parts;
  const at = memoize(
    (file: string): Side =>
      parts.find(({ codebase }) => codebase.language.isCode(file)) ??
      parts.find(({ codebase }) => codebase.language.isManifest(file)) ??
      first,
  );
  const joined: Side =
    others.length === 0
      ? { ...first, runners: joinRunners(parts, at), codebase: { ...first.codebase, language }, ask: QUESTIONS }
      : { ...joinGraphs(parts, at), codebase: joinCodebases(parts, at, language), ask: QUESTIONS };
  partsOfJoined.set(joined, parts);
  return joined;
}

type At = (file: string) => Side;

function joinGraphs(parts: Sides, at: At): Omit<Side, 'ask' | 'codebase'> {
  const of = ({ file }: SymbolId): Side => at(file);
  return {
    imports: {
      importersOf: (file) => readersOf(parts, file).flatMap(({ imports }) => imports.importersOf(file)),
      importsOf: (file) => at(file).imports.importsOf(file),
      hintsOf: (file) => at(file).imports.hintsOf(file),
      clauseOf: (edge) => at(edge.from).imports.clauseOf(edge),
    },
    meanings: joinMeanings(at),
    runners: joinRunners(parts, at),
    declarationOf: (id) => of(id).declarationOf(id),
    isReported: (file) => at(file).isReported(file),
    exposuresOf: (id) => of(id).exposuresOf(id),
    mentionsOf: (id) => of(id).mentionsOf(id),
    mentionsIn: (id, includes) => of(id).mentionsIn(id, includes),
    ancestorsOf: (id) => of(id).ancestorsOf(id),
    usersOf: (id) => of(id).usersOf(id),
    likelyUsersOf: (id) => of(id).likelyUsersOf(id),
    namedUsersOf: (id) => of(id).namedUsersOf(id),
    testsNaming: (id) => of(id).testsNaming(id),
    usersInTest: (id, test) => of(id).usersInTest(id, test),
    mayFindOther: (use, name) => at(use.file).mayFindOther(use, name),
    isDeadExport: (id) => of(id).isDeadExport(id),
    publicNamesOf: (id) => of(id).publicNamesOf(id),
    entryPointsAt: (id) => of(id).entryPointsAt(id),
    isRouteFile: (file) => at(file).isRouteFile(file),
    crossings: {
      namesTakenBy: (reference, module) => at(module).crossings.namesTakenBy(reference, module),
      typedCallsIn: (file, named) => at(file).crossings.typedCallsIn(file, named),
      read: (crossing, natural) => at(crossing.file).crossings.read(crossing, natural),
      wayInto: (crossing) => at(crossing.file).crossings.wayInto(crossing),
      intrusionsIn: (file) => at(file).crossings.intrusionsIn(file),
    },
    isWiring: (file, reference) => at(file).isWiring(file, reference),
    isWrite: (id, mention) => of(id).isWrite(id, mention),
  };
}

/** Code is its own language's business. Any language may read another file. */
function readersOf(parts: Side[], file: string): Side[] {
  const owner = parts.find(({ codebase }) => codebase.language.isCode(file));
  return owner ? [owner] : parts;
}

const joinMeanings = (at: At): Side['meanings'] => ({
  of: (file, target) => at(file).meanings.of(file, target),
  ofExport: (file, path) => at(file).meanings.ofExport(file, path),
  exportedNames: (file) => at(file).meanings.exportedNames(file),
});

function joinRunners(parts: Sides, at: At): TestRunners {
  return {
    leadFinder(budget) {
      const finderOf = memoize(({ runners }: Side) => runners.leadFinder(budget));
      return (subject) => {
        const answers = readersOf(parts, subject.file).map((part) => finderOf(part)(subject));
        return { provided: answers[0]?.provided, through: answers.flatMap(({ through }) => through) };
      };
    },
    readersOf: (path) => parts.flatMap(({ runners }) => runners.readersOf(path)),
    untraceableReason: (path, base) =>
      readersOf(parts, path)
        .map(({ runners }) => runners.untraceableReason(path, base))
        .find(Boolean),
    scopeOf(file) {
      const scopes = readersOf(parts, file).map(({ runners }) => runners.scopeOf(file));
      return scopes.find((scope) => scope !== undefined);
    },
    calledByRunner: (file) => at(file).runners.calledByRunner(file),
    traceSetup: (setup, near) =>
      (parts.find(({ runners }) => runners.scopeOf(setup)) ?? at(setup)).runners.traceSetup(setup, near),
    mockOf: (test, symbol) => at(test).runners.mockOf(test, symbol),
    titlesIn: (text) => parts.flatMap(({ runners }) => runners.titlesIn(text)),
  };
}

function joinCodebases(parts: Sides, at: At, language: Language): Codebase {
  const all = parts.map(({ codebase }) => codebase);
  const of = (file: string): Codebase => at(file).codebase;
  return {
    tree: parts[0].codebase.tree,
    mishaps: parts[0].codebase.mishaps,
    language,
    meanings: joinMeanings(at),
    packages: {
      all: all.flatMap(({ packages }) => packages.all),
      of: (path) => of(path).packages.of(path),
      named: (name) => all.map(({ packages }) => packages.named(name)).find(Boolean),
      sourceRootOf: (file) => of(file).packages.sourceRootOf(file),
      homeOf: (file) => of(file).packages.homeOf?.(file),
    },
    project: {
      resolve: (from, specifier) => of(from).project.resolve(from, specifier),
      isUnresolved: (from, specifier) => of(from).project.isUnresolved(from, specifier),
      entriesOf: (file) => of(file).project.entriesOf(file),
      entryFiles: (folder) => all.flatMap(({ project }) => project.entryFiles(folder)),
      assembles: (file) => of(file).project.assembles?.(file) ?? false,
      configProblems: (file) => of(file).project.configProblems(file),
      variantsAt: (subject) => of(subject.file).project.variantsAt(subject),
    },
    files: all.flatMap(({ files }) => files),
    roleOf: (path) => of(path).roleOf(path),
    apparentRoleOf: (path) => of(path).apparentRoleOf(path),
    exemptionOf: (path) => of(path).exemptionOf(path),
    textOf: (path) => of(path).textOf(path),
    parse: (path) => of(path).parse(path),
    problemWith: (path) => of(path).problemWith(path),
    knownProblemWith: (path) => of(path).knownProblemWith(path),
    mentioning: (word) => all.flatMap((codebase) => codebase.mentioning(word)),
    tests: lazy(() => distinct(all.flatMap((codebase) => codebase.tests())).sort()),
    testsMentioning: (word) => all.flatMap((codebase) => codebase.testsMentioning(word)),
    allMentioning: (word) => all.flatMap((codebase) => codebase.allMentioning(word)),
  };
}

/** The change as each language sees it: with its own graphs, and without the code of the others. */
const viewsOf = memoizeWeakly((diff: Diff): Diff[] => {
  const [bases, heads] = [partsOf(diff.base), partsOf(diff.head)];
  return heads.map((head, index): Diff => {
    const isOwn = (file = ''): boolean => readersOf(heads, file).includes(head);
    return {
      ...diff,
      base: bases[index] as Side,
      head,
      paths: diff.paths.filter((path) => isOwn(path) || isTestData(path)),
      pairs: diff.pairs.filter(({ before, after }) => isOwn(after ?? before)),
      changes: diff.changes.filter(({ before, after }) => isOwn((after ?? before)?.file)),
      rewiredExports: diff.rewiredExports.filter(({ file }) => isOwn(file)),
    };
  });
});

const QUESTIONS: ChangeQuestions = {
  breakagesIn: (diff) => viewsOf(diff).flatMap((view) => view.head.ask.breakagesIn(view)),
  blindSpotsIn: (diff, changed) =>
    distinctBy(
      viewsOf(diff).flatMap((view) =>
        view.head.ask.blindSpotsIn(
          view,
          changed.filter(({ file }) => view.head.codebase.language.isCode(file)),
        ),
      ),
      ({ file, reason }) => file + reason,
    ),
};
