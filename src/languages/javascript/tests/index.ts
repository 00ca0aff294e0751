import type { Budget, Lead, Reachers, Subject, TestRunners } from '../../../graph/reach';
import type { Graph } from '../model';
import { loadersOf } from './file-reach';
import { memberReachFinder } from './member-reach';
import { mockOf } from './mocks';
import { namersOf } from './namers';
import { readersOf } from './readers';
import { setupFinder, untraceableReason } from './runner';
import { calledByRunner } from './runners/loading';
import { titlesIn } from './runners/titles';
import { traceSetup } from './setup-trace';
import { wholeFile } from './subjects';
import { reachersOfSymbol } from './symbol-reach';

export function openRunners(graph: Graph): TestRunners {
  return {
    leadFinder: (budget) => leadFinder(graph, budget),
    readersOf: (path) => readersOf(graph, path),
    untraceableReason: (path, base) => untraceableReason(path, base, graph),
    hiddenIn: () => ({}),
    scopeOf: setupFinder(graph.codebase),
    calledByRunner: (file) => calledByRunner(graph, file),
    traceSetup: (setup, near) => traceSetup(graph, setup, near),
    mockOf: (test, symbol) => mockOf(graph, test, symbol),
    titlesIn,
  };
}

function leadFinder(graph: Graph, budget: Budget): (subject: Subject) => Reachers<Lead> {
  const reachersOfMember = memberReachFinder(graph, budget);
  return ({ file, symbol, types = false }) => {
    if (symbol === undefined) return { through: loadersOf(graph, file).map(wholeFile) };
    const target = { file, symbol };
    const declaration = graph.declarationOf(target);
    // Whoever loads a file by its name may use anything in it.
    if (!declaration || namersOf(graph, file).length > 0) return { through: [{ file, types }] };
    const byType = types || declaration.kind === 'type';
    return declaration.member
      ? reachersOfMember(target, declaration, byType)
      : reachersOfSymbol(graph, budget, target, byType);
  };
}
