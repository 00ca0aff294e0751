// Several languages as one: each question goes to the language of the file that it is about.
import { distinct, lazy, memoize } from '../collections';
import type { Graph } from '../graph/graph';
import type { TestRunners } from '../graph/reach';
import type { SymbolId } from '../graph/symbol-id';
import type { Codebase } from '../source/codebase';
import type { Language } from '../source/language';

type Parts = [Graph, ...Graph[]];

/** `language` speaks for all that are switched on, though only those that a change touches are open. */
export function join(parts: Parts, language: Language): Graph {
  const [first, ...others] = parts;
  const at = memoize(
    (file: string): Graph =>
      parts.find(({ codebase }) => codebase.language.isCode(file)) ??
      parts.find(({ codebase }) => codebase.language.isManifest(file)) ??
      first,
  );
  return others.length === 0
    ? { ...first, codebase: { ...first.codebase, language } }
    : { ...joinGraphs(parts, at), codebase: joinCodebases(parts, at, language) };
}

type At = (file: string) => Graph;

function joinGraphs(parts: Parts, at: At): Omit<Graph, 'codebase'> {
  const of = ({ file }: SymbolId): Graph => at(file);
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
    filesNaming: (id) => of(id).filesNaming(id),
    usersInTest: (id, test) => of(id).usersInTest(id, test),
    doubtAbout: (file) =>
      readersOf(parts, file)
        .map((part) => part.doubtAbout(file))
        .find(Boolean),
    isDeadExport: (id) => of(id).isDeadExport(id),
    publicNamesOf: (id) => of(id).publicNamesOf(id),
    entryPointsAt: (id) => of(id).entryPointsAt(id),
    isRouteFile: (file) => at(file).isRouteFile(file),
    losses: {
      isBuilt: (file) => at(file).losses.isBuilt(file),
      isLenient: (file) => at(file).losses.isLenient(file),
      leadsNowhere: (file, ...rest) => at(file).losses.leadsNowhere(file, ...rest),
      lacksMember: (file, ...rest) => at(file).losses.lacksMember(file, ...rest),
      furtherBindingsIn: (file) => at(file).losses.furtherBindingsIn(file),
      templatesUsing: (lost) => of(lost.holder).losses.templatesUsing(lost),
      closedBy: (manifest, edits) => at(manifest).losses.closedBy(manifest, edits),
      fieldsOf: (type) => of(type).losses.fieldsOf(type),
      fieldUsesIn: (file, name) => at(file).losses.fieldUsesIn(file, name),
      demandsFor: (lost) => of(lost.holder).losses.demandsFor(lost),
      isMissingBeside: (file, ...rest) => at(file).losses.isMissingBeside(file, ...rest),
      includerOf: (file) => at(file).losses.includerOf(file),
      scripts: () => parts.flatMap(({ losses }) => losses.scripts()),
      countArguments: (file, call) => at(file).losses.countArguments(file, call),
    },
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
function readersOf(parts: Graph[], file: string): Graph[] {
  const owner = parts.find(({ codebase }) => codebase.language.isCode(file));
  return owner ? [owner] : parts;
}

const joinMeanings = (at: At): Graph['meanings'] => ({
  of: (file, target) => at(file).meanings.of(file, target),
  ofExport: (file, path) => at(file).meanings.ofExport(file, path),
  exportedNames: (file) => at(file).meanings.exportedNames(file),
});

function joinRunners(parts: Parts, at: At): TestRunners {
  return {
    leadFinder(budget) {
      const finderOf = memoize(({ runners }: Graph) => runners.leadFinder(budget));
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
    hiddenIn: (file) => at(file).runners.hiddenIn(file),
    calledByRunner: (file) => at(file).runners.calledByRunner(file),
    traceSetup: (setup, near) =>
      (parts.find(({ runners }) => runners.scopeOf(setup)) ?? at(setup)).runners.traceSetup(setup, near),
    mockOf: (test, symbol) => at(test).runners.mockOf(test, symbol),
    titlesIn: (text) => parts.flatMap(({ runners }) => runners.titlesIn(text)),
  };
}

function joinCodebases(parts: Parts, at: At, language: Language): Codebase {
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
