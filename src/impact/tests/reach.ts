// What reaches a change, one step at a time.
import type { Diff } from '../../change/model';
import { lazy } from '../../collections';
import type { Graph } from '../../graph/graph';
import type { Budget, Lead, Reachers, Subject } from '../../graph/reach';
import { unseenNamersOf } from '../../graph/sight';
import { MODULE } from '../../source/parsed-file';

/** A change that reaches further than this much text reaches most tests either way. */
const TEXT_BUDGET = 250_000;
/** Only the parts of a large file that hold a name are read. */
const MOST_PER_FILE = 25_000;
/** So many symbols, too, reach most tests. Whatever reaches a symbol loads its file, so past them files will do. */
const MOST_SYMBOLS = 300;

/** Returns a search for what reaches a subject at head. It starts at the `changed` files. */
export function reachFinder(diff: Diff, changed: string[]): (subject: Subject) => Reachers {
  const [atHead, atBase] = [stepFinder(diff.head, changed), lazy(() => stepFinder(diff.base, changed))];
  const survivorOf = ({ file, symbol, ...rest }: Subject): Subject | [] => {
    const path = diff.fileAtHead(file);
    const survivor = symbol === undefined ? path && { file: path } : diff.atHead({ file, symbol });
    return survivor ? { ...survivor, ...rest } : [];
  };
  return (subject) => {
    if (!subject.atBase) return atHead(subject);
    const { through, provided } = atBase()(subject);
    const [holder] = provided ? [survivorOf(provided.holder)].flat() : [];
    const guessed = provided?.through.flatMap(survivorOf) ?? [];
    return holder
      ? { through: through.flatMap(survivorOf), provided: { holder, through: guessed } }
      : { through: [...through.flatMap(survivorOf), ...guessed] };
  };
}

function stepFinder(graph: Graph, changed: string[]): (subject: Subject) => Reachers {
  const { imports } = graph;
  const starts = new Set(changed);
  const leadsTo = graph.runners.leadFinder(createBudget(graph, changed));
  const subjectsOf = (leads: Lead[]): Subject[] => leads.map((lead) => subjectAt(graph, lead));
  let symbols = 0;
  return (subject) => {
    const { file, symbol, types } = subject;
    if (symbol === undefined) {
      const edges = imports.importersOf(file).filter((edge) => types === true || !imports.clauseOf(edge).typeOnly);
      return { through: [...edges.map(({ from }) => ({ file: from })), ...subjectsOf(leadsTo(subject).through)] };
    }
    if (symbol === MODULE) return { through: [{ file, types }] };
    const isPastBudget = ++symbols > MOST_SYMBOLS && !starts.has(file);
    const { through, provided } = isPastBudget ? { through: [{ file, types }] } : leadsTo(subject);
    // A file with an import that does not resolve may use whatever it names.
    const unseen = unseenNamersOf(graph, { file, symbol }).map((namer) => ({ file: namer.file }));
    return {
      through: [...subjectsOf(through), ...unseen],
      provided: provided && { holder: provided.holder, through: subjectsOf(provided.through) },
    };
  };
}

/** What stands around a use. What runs as a file loads can fail all that load the file. */
function subjectAt(graph: Graph, lead: Lead): Subject {
  if (!('occurrence' in lead)) return lead;
  const { file, occurrence } = lead;
  const { owner: symbol, eager, usage } = occurrence;
  if (symbol === MODULE || graph.codebase.roleOf(file) === 'test') return { file };
  const runs = usage === 'call' || usage === 'construct' || graph.declarationOf({ file, symbol })?.runsOnLoad;
  return eager && runs ? { file } : { file, symbol };
}

function createBudget({ codebase }: Graph, free: string[]): Budget {
  const admitted = new Set(free);
  let left = TEXT_BUDGET;
  return (file) => {
    if (admitted.has(file)) return true;
    const { length } = codebase.textOf(file);
    const cost = codebase.roleOf(file) === 'test' ? length : Math.min(length, MOST_PER_FILE);
    // To read a long test can spare that test alone, so it gets only the first half.
    if (cost > left || (cost > MOST_PER_FILE && left < TEXT_BUDGET / 2)) return false;
    left -= cost;
    admitted.add(file);
    return true;
  };
}
