import type { Reachers, Subject, TestRunners } from '../../../graph/reach';
import type { Graph } from '../model';
import { type Budget, createBudget } from './budget';
import { reachersOfFile } from './file-reach';
import { memberReachFinder } from './member-reach';
import { mockOf } from './mocks';
import { setupFinder } from './runner';
import { calledByRunner } from './runners/loading';
import { titlesIn } from './runners/titles';
import { traceSetup } from './setup-trace';
import { reachersOfSymbol } from './symbol-reach';

export function openRunners(graph: Graph): TestRunners {
  return {
    reachFinder: (changed) => reachFinder(graph, createBudget(graph, changed)),
    scopeOf: setupFinder(graph.codebase),
    calledByRunner: (file) => calledByRunner(graph, file),
    traceSetup: (setup, near) => traceSetup(graph, setup, near),
    mockOf: (test, symbol) => mockOf(graph, test, symbol),
    titlesIn,
  };
}

/** Returns a search for what reaches a subject in one step. */
function reachFinder(graph: Graph, budget: Budget): (subject: Subject) => Reachers {
  const reachersOfMember = memberReachFinder(graph, budget);
  return (subject) => {
    const { file, symbol } = subject;
    if (symbol === undefined) return reachersOfFile(graph, subject);
    const target = { file, symbol };
    const declaration = subject.removed ?? graph.declarationOf(target);
    if (!declaration || declaration.kind === 'module') return { through: [{ file, types: subject.types }] };
    const types = subject.types === true || declaration.kind === 'type';
    return declaration.member
      ? reachersOfMember(target, declaration, types)
      : reachersOfSymbol(graph, budget, target, types);
  };
}
