import { healthView } from '../../src/render/html/health-view';
import { reportView } from '../../src/render/html/report-view';
import {
  HEAD,
  caller,
  change,
  coupling,
  finding,
  report,
  repositoryUrl,
  risk,
  score,
  times,
} from '../render/sample-report';

const WORDS = ['cart', 'order', 'price', 'stock', 'user', 'invoice', 'search', 'mail', 'report', 'session'];

/** Each group differs only in the middle of its paths, which is what a long label loses. */
const ALIKE = [
  ...['core', 'dom', 'ssr'].map((name) => `packages/compiler-${name}/src/transforms`),
  ...['aws', 'gcp'].map((name) => `packages/instrumentation-for-${name}-functions/src/transforms-and-filters`),
];

/** A whole repository: 35 modules of uneven size, 650 files, some 4,000 couplings and 40 routes, the same on every run. */
export function monorepo({ hasProblems = true } = {}) {
  let state = 7;
  const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  const skewed = (items) => items[Math.floor(random() ** 2.5 * items.length)];
  const modules = [
    ...times(30, (at) => `packages/${WORDS[at % 10]}-${['core', 'api', 'ui'][Math.floor(at / 10)]}`),
    ...ALIKE,
  ];
  const files = times(650, (index) => {
    const module = modules[index] ?? skewed(modules);
    const symbols = ['run', 'load'].map((name, at) => ({ name, line: 10 + at }));
    const measures = { lines: 100 + index, branches: 9, commits: 2, sumOfCoupling: 3 };
    return { module, path: `${module}/${skewed(WORDS)}-service${index}.ts`, symbols, ...measures };
  });
  const pairs = new Map(
    times(4200, (at) => [files[at % 650].path, skewed(files).path]).map((pair) => [pair.join(), pair]),
  );
  const couplings = [...pairs.values()]
    .filter(([from, to]) => from !== to)
    .map(([from, to], index) => ({
      from,
      to,
      ...(hasProblems && index % 150 === 0 ? score(10, 8, 10, 1) : score(skewed([3, 8, 1]), 8, 1, skewed([10, 8, 7]))),
      past: { together: 2 },
      cost: Math.round(600 * random() ** 12) / 100,
      evidence: { file: from, line: 1234, seen: 'calls `run`' },
      uses: ['run', 'load'].map((name) => ({ from: name, to: 'run', line: 1234 })),
    }));
  const problems = couplings
    .filter(({ balance }) => balance === 1)
    .map(({ from, to }, index) => ({
      kind: 'coupling',
      weight: index === 0 ? 80 : 30,
      file: from,
      line: 1234,
      message: `Problem ${index} is here.`,
      fix: 'Pass it in.',
      related: [to],
    }));
  const routes = times(40, (index) => ({
    method: 'GET',
    path: `/things/${index}`,
    file: files[10].path,
    symbol: `getThing${index}`,
    line: 20 + index,
    clients: index % 2 === 0 ? [] : [{ file: 'web/api.ts', symbol: `fetchThing${index}`, line: index }],
  }));
  const measuresOf = (path) => ({ path, files: files.filter(({ module }) => module === path).length });
  return {
    head: HEAD,
    grade: 'C',
    score: 72,
    deductions: [],
    priorities: problems.slice(0, 3).map((_, index) => index),
    modules: modules.map((path) => ({
      ...measuresOf(path),
      afferent: 4,
      efferent: 6,
      instability: 0.6,
      cohesion: 0.9,
    })),
    ...{ files, couplings, problems, routes, accepted: [], blindSpots: [] },
  };
}

export const monorepoView = (settings) => healthView(monorepo(settings), repositoryUrl);

export const SAVE = 'src/store/disk.ts#Disk.save';
export const HANDLER = 'src/api/carts.ts#putCart';

/** A failing pull request: 63 changes in 14 modules, 250 callers and 120 tests. */
export function pullRequest() {
  const key = (index) => `src/${WORDS[index % 10]}/part${index % 37}.ts#step${index}`;
  const tests = times(120, (index) => `test/step${index}.test.ts`);
  const through = (name, implementations) => ({ through: { kind: 'interface', name, implementations } });
  const steps = times(60, (index) =>
    change(key(index), {
      callers: times(4, (at) => caller(key(100 + 4 * index + at), [key(index)])),
      tests: [tests[index]],
    }),
  );
  const changes = [
    change(SAVE, {
      risk: risk('high'),
      callers: [
        caller('src/store/backup.ts#backUp', [SAVE]),
        caller('src/store/flush.ts#flush', [SAVE], through('Store', 3)),
        caller('src/store/sync.ts#sync', [SAVE], through('Syncer', 1)),
        caller('src/store/timer.ts#tick', ['src/store/sync.ts#sync', SAVE], through('Syncer', 1)),
      ],
      tests,
      testEvidence: 'reaches',
      closestTests: [tests[0]],
    }),
    change(HANDLER, {
      risk: risk('medium'),
      callers: [caller('web/app/client.ts#saveCart', [HANDLER], { through: { kind: 'http', name: 'PUT /carts/:id' } })],
    }),
    change('pkg/cache/memory.go#_', { change: 'removed', summary: 'removed', line: 7 }),
    ...steps,
  ];
  const contract = { file: 'src/api/carts.ts', symbol: 'putCart', line: 12, detail: '' };
  return report({
    verdict: 'fail',
    testCount: 400,
    changes,
    contracts: [
      { ...contract, kind: 'route', name: 'DELETE /carts/:id', change: 'removed', breaking: true, atBase: true },
      { ...contract, kind: 'env', name: 'CART_LIMIT', change: 'added', breaking: false },
    ],
    affectedTests: tests,
    closestTests: tests.slice(0, 2),
    editedTests: [tests[1]],
    testPaths: tests.map((file) => ({ file, path: [file, SAVE] })),
    couplings: [coupling('src/cart/part0.ts', 'src/price/part2.ts', { regression: true, cost: 2.5 })],
    findings: [
      finding({ file: 'src/cart/part0.ts', commits: [{ id: 'abc1234'.padEnd(40, '0'), subject: 'Round prices' }] }),
    ],
  });
}

export const pullRequestView = (more) => reportView({ ...pullRequest(), ...more }, repositoryUrl);
