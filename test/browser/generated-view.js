import { HEAD, repositoryUrl, score, times } from '../render/sample-report';

const WORDS = ['cart', 'order', 'price', 'stock', 'user', 'invoice', 'search', 'mail', 'report', 'session'];

/** A whole repository: 30 modules of uneven size, 650 files and 4,200 couplings, the same on every run. */
export function generatedView() {
  let state = 7;
  const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  const skewed = (items) => items[Math.floor(random() ** 2.5 * items.length)];
  const modules = times(
    30,
    (index) => `packages/${WORDS[index % 10]}-${['core', 'api', 'ui'][Math.floor(index / 10)]}`,
  );
  const files = times(650, (index) => {
    const module = modules[index] ?? skewed(modules);
    const risk = index % 90 === 0 ? 'high' : undefined;
    return { module, path: `${module}/${skewed(WORDS)}-service${index}.ts`, risk };
  });
  const edges = times(4200, (index) => {
    const [from, to] = [files[index % files.length].path, skewed(files).path];
    const isProblem = index % 150 === 0;
    return {
      from: { file: from },
      to: { file: to },
      score: isProblem ? score(10, 8, 10, 1) : score(skewed([3, 8, 1]), 8, 1, 10),
      mark: isProblem ? 'problem' : undefined,
      evidence: [{ place: { file: from, line: 2 }, seen: 'calls `run`' }],
    };
  });
  const worst = edges
    .filter(({ mark }) => mark)
    .map(({ from, to }) => ({ title: from.file, tone: 'bad', target: { from, to } }));
  return {
    title: 'A generated repository',
    status: { text: 'Grade C', tone: 'warning' },
    summary: ['650 files', '4,200 couplings'],
    sections: [{ title: 'Worst couplings', items: worst }],
    ...{ modules: [], files, symbols: [], edges },
    links: { repositoryUrl, head: HEAD },
  };
}
