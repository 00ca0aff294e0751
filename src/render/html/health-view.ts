import { groupBy } from '../../collections';
import type { FileHealth, Health, ModuleHealth, RatedCoupling } from '../../report/health';
import { code, count } from '../../report/phrases';
import type { RiskLevel } from '../../report/report';
import type { Part } from '../digest/digest';
import { closingParts, leadingParts, problemParts } from '../digest/health';
import { percent } from '../digest/health-tables';
import { revisionLabel } from '../wording/headline';
import { describeGrade, faultFinder, healthFacts, toneOf } from '../wording/health';
import { moduleLabel } from '../wording/paths';
import { crossView } from './cross-view';
import type { ExplorerView, Section, ViewEdge } from './view';

/** Every module, file and coupling. A file's risk is that of its weightiest problem. */
export function healthView(health: Health, repositoryUrl: string | undefined): ExplorerView {
  const { head, files, modules, couplings, problems } = health;
  const isFaulty = faultFinder(problems);
  const byFile = groupBy(problems, ({ file }) => file);
  const across = crossView(health);
  const moduleList: Part = {
    title: 'Modules',
    entries: modules.map((module) => ({
      title: code(moduleLabel(module.path)),
      sentences: [moduleFacts(module).join(' · ')],
      target: { module: module.path },
    })),
  };
  return {
    title: `Counterweight: health of ${revisionLabel(head)}`,
    status: { text: describeGrade(health), tone: toneOf(health) },
    summary: healthFacts(health),
    sections: [
      { title: across.section.title, entries: across.section.items },
      ...leadingParts(health),
      ...problemParts(health).map((part) => ({
        ...part,
        title: part.title.replace(/^\d+ ./, (start) => start.slice(-1).toUpperCase()),
      })),
      moduleList,
      ...closingParts(health),
    ].map(({ title, entries = [] }) => ({ title, items: entries })),
    modules: [
      ...modules.map((module) => ({ path: module.path, sections: measures(moduleFacts(module)) })),
      ...across.modules,
    ],
    files: [
      ...files.map((file) => ({
        path: file.path,
        module: file.module,
        risk: riskOf(byFile.get(file.path)?.[0]?.weight ?? 0),
        sections: measures(fileFacts(file)),
      })),
      ...across.files,
    ],
    symbols: files.flatMap(({ path: file, symbols }) =>
      symbols.map(({ name, line }) => ({ file, name, place: { file, line } })),
    ),
    edges: [...couplings.flatMap((coupling) => edgesOf(coupling, isFaulty(coupling))), ...across.edges],
    links: { repositoryUrl, head },
  };
}

const riskOf = (weight: number): RiskLevel | undefined =>
  weight >= 75 ? 'critical' : weight >= 50 ? 'high' : weight >= 25 ? 'medium' : undefined;

const measures = (facts: string[]): Section[] => [{ title: 'Measures', items: facts.map((title) => ({ title })) }];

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

function edgesOf({ from, to, evidence, uses, ...score }: RatedCoupling, isFaulty: boolean): ViewEdge[] {
  return [
    {
      from: { file: from },
      to: { file: to },
      score,
      mark: isFaulty ? 'problem' : undefined,
      evidence: [{ place: { file: from, line: evidence.line }, seen: evidence.seen }],
    },
    ...uses.map((use) => ({
      from: { file: from, symbol: use.from },
      to: { file: to, symbol: use.to },
      evidence: [{ place: { file: from, line: use.line }, seen: 'The use' }],
    })),
  ];
}
