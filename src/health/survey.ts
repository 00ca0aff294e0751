import { findChanges } from '../change/diff';
import type { Diff } from '../change/model';
import { groupBy } from '../collections';
import type { Config } from '../config/config';
import type { Copy } from '../coupling/copies';
import { type Coupling, scoreCouplings } from '../coupling/couplings';
import type { OwnersOf } from '../coupling/distance';
import { linksOf } from '../coupling/links';
import { readPasts } from '../coupling/pasts';
import { requestLinksOf } from '../coupling/requests';
import { symmetricLink } from '../coupling/shifts';
import { logicAt, twinFinder } from '../coupling/twins';
import type { Churn } from '../coupling/volatility';
import type { EditReader } from '../git/mainline-edits';
import { isWithin } from '../git/paths';
import type { Graph } from '../graph/graph';
import { type SymbolId, idOf } from '../graph/symbol-id';
import { type Web, openWeb } from '../links/web';
import type { Problem } from '../report/health';
import { moduleOf } from '../source/layout';

export interface Subject {
  graph: Graph;
  config: Config;
  churn: Churn;
  readEdits: EditReader;
  ownersOf: OwnersOf;
  /** The folder to report on; empty for all. */
  scope: string;
}

/** What is measured once, for all the checks to look at. */
export interface Survey extends Subject {
  /** The source files in scope. */
  files: string[];
  /** The couplings that leave them. */
  couplings: Coupling[];
  /** These two see past the scope. */
  leaving: (file: string) => Coupling[];
  entering: (file: string) => Coupling[];
  moduleAt: (file: string) => string;
  /** The functions in scope with enough logic to be worth sharing, and the copies among them, both ways round. */
  functions: SymbolId[];
  copies: Copy[];
  web: Web;
  /** A change that adds every file, for the rules of a pull request to judge. */
  everything: Diff;
}

export interface Observed extends Problem {
  /** Further lines of the file at which an accept comment counts. */
  acceptLines?: number[];
  /** How much of what the grade counts it stands for. Default: 1. */
  size?: number;
}

export type Check = (survey: Survey) => Omit<Observed, 'kind'>[];

export async function takeSurvey(subject: Subject): Promise<Survey> {
  const { graph, ownersOf, scope } = subject;
  const { codebase } = graph;
  const sources = codebase.files.filter((file) => codebase.roleOf(file) === 'source');
  const files = sources.filter((file) => isWithin(scope, file));
  // File by file, while each one's syntax is at hand.
  const functions = files.flatMap((file) =>
    [...(codebase.parse(file)?.outline.declarations.keys() ?? [])]
      .map((symbol) => ({ file, symbol }))
      .filter((symbol) => logicAt(graph, symbol)),
  );
  const copies = copiesOf(graph, functions);
  const web = openWeb([graph]);
  const links = [
    ...sources.flatMap((file) => [...linksOf(graph, file), ...requestLinksOf(web, file)]),
    // Two copies are one coupling.
    ...copies
      .filter(({ symbol, twin }) => idOf(symbol) > idOf(twin) || !isWithin(scope, twin.file))
      .flatMap((copy) => symmetricLink(graph, copy)),
  ];
  const used = [...groupBy(links, ({ to }) => idOf(to)).values()].flatMap((group) =>
    group.slice(0, 1).map(({ to }) => ({ ...to, uses: group.map(({ from: { file }, line }) => ({ file, line })) })),
  );
  const churn = { ...subject.churn, pasts: await readPasts(graph, used, subject.readEdits, subject.churn.counts) };
  const all = scoreCouplings(graph, links, { ownersOf, churn });
  const [byFrom, byTo] = [groupBy(all, ({ from }) => from), groupBy(all, ({ to }) => to)];
  const pairs = codebase.files.filter((file) => isWithin(scope, file)).map((after) => ({ after }));
  return {
    ...subject,
    churn,
    files,
    couplings: all.filter(({ from }) => isWithin(scope, from)),
    leaving: (file) => byFrom.get(file) ?? [],
    entering: (file) => byTo.get(file) ?? [],
    moduleAt: (file) => moduleOf(codebase.packages, file),
    functions,
    copies,
    web,
    everything: {
      ...findChanges({ base: graph, head: graph }, []),
      pairs: pairs.filter(({ after }) => graph.isReported(after)),
      fileAtBase: () => undefined,
      atBase: () => undefined,
    },
  };
}

function copiesOf(graph: Graph, functions: SymbolId[]): Copy[] {
  const findTwins = twinFinder(graph);
  return functions.flatMap((symbol) => {
    const logic = logicAt(graph, symbol);
    const line = graph.declarationOf(symbol)?.line ?? 1;
    return (logic ? findTwins(logic, symbol.file) : []).map((twin): Copy => ({ symbol, line, twin, kind: 'copied' }));
  });
}
