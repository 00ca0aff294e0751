import { groupBy } from '../../collections';
import type { FileHealth, Health, ModuleHealth, RatedCoupling } from '../../report/health';
import { count } from '../../report/phrases';
import type { RiskLevel } from '../../report/report';
import type { Part } from '../digest/digest';
import { closingParts, leadingParts, problemParts } from '../digest/health';
import { percent } from '../digest/health-tables';
import { revisionLabel } from '../wording/headline';
import { describeGrade, faultFinder, healthFacts, toneOf } from '../wording/health';
import { crossView } from './cross-view';
import { mergeRequests } from './requests';
import { routeView } from './route-view';
import type { ExplorerView, Section, ViewEdge } from './view';

/** Every module, file and coupling. A file's risk is that of its weightiest problem. */
export function healthView(health: Health, repositoryUrl: string | undefined): ExplorerView {
  const { head, files, modules, couplings, problems } = health;
  const isFaulty = faultFinder(problems);
  const byFile = groupBy(problems, ({ file }) => file);
  const across = crossView(health);
  const routes = routeView(health);
  return {
    title: `Counterweight: health of ${revisionLabel(head)}`,
    status: { text: describeGrade(health), tone: toneOf(health) },
    summary: healthFacts(health),
    sections: [across.section, ...leadingParts(health).map(sectionOf)],
    appendix: [routes.section, ...furtherProblems(health), ...closingParts(health).map(sectionOf).map(searched)],
    modules: [...modules.map((module) => ({ path: module.path, measures: moduleFacts(module) })), ...across.modules],
    files: [
      ...files.map((file) => ({
        path: file.path,
        module: file.module,
        risk: riskOf(byFile.get(file.path)?.[0]?.weight ?? 0),
        measures: fileFacts(file),
      })),
      ...routes.files,
      ...across.files,
    ],
    symbols: [
      ...files.flatMap(({ path: file, symbols }) =>
        symbols.map(({ name, line }) => ({ file, name, place: { file, line } })),
      ),
      ...routes.symbols,
    ],
    edges: mergeRequests([
      ...couplings.map((coupling) => edgeOf(coupling, isFaulty(coupling))),
      ...routes.edges,
      ...across.edges,
    ]),
    links: { repositoryUrl, head },
  };
}

const riskOf = (weight: number): RiskLevel | undefined =>
  weight >= 75 ? 'critical' : weight >= 50 ? 'high' : weight >= 25 ? 'medium' : undefined;

const sectionOf = ({ title, entries = [] }: Part): Section => ({ title, items: entries });

const searched = (section: Section): Section => ({ ...section, isSearched: true });

/** A list for each kind of problem, less those that "Start here" has told. */
function furtherProblems(health: Health): Section[] {
  const told = new Set(health.priorities.map((index) => health.problems[index]));
  return [...groupBy(health.problems, ({ kind }) => kind).values()].flatMap((all) => {
    const problems = all.filter((problem) => !told.has(problem));
    const above = all.length - problems.length;
    return problemParts({ ...health, problems }).map((part) => ({
      ...sectionOf(part),
      title: part.title.replace(/^\d+ ./, (start) => start.slice(-1).toUpperCase()),
      note: above > 0 ? `${above} more ${above === 1 ? 'is' : 'are'} under “Start here”.` : undefined,
    }));
  });
}

function moduleFacts({ files, afferent, efferent, instability, cohesion }: ModuleHealth): string[] {
  return [
    `${count(files, 'file')}, cohesion ${percent(cohesion)}`,
    `used by ${count(afferent, 'file')} elsewhere, and uses ${efferent}`,
    ...(instability === null ? [] : [`instability ${instability.toFixed(2)}`]),
  ];
}

function fileFacts({ lines, branches, commits, sumOfCoupling }: FileHealth): string[] {
  return [
    `${count(lines, 'line')}, ${count(branches, 'branch', 'branches')}`,
    `${count(commits, 'commit')} in six months, sum of coupling ${sumOfCoupling}`,
  ];
}

function edgeOf(coupling: RatedCoupling, isFaulty: boolean): ViewEdge {
  const { from, to, evidence, uses, cost, past, strength, distance, volatility, balance } = coupling;
  return {
    from: { file: from },
    to: { file: to },
    score: { strength, distance, volatility, balance },
    cost,
    together: past.together,
    uses,
    mark: isFaulty ? 'problem' : undefined,
    evidence: [{ place: { file: from, line: evidence.line }, seen: evidence.seen }],
  };
}
