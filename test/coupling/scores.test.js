import { analyze } from '../../src/api';
import { rate, reportOn } from '../support/pull-request';
import { createRepository } from '../support/repository';

const nameOf = (path) => path.split('/').at(-1).replace('.ts', '');
const scores = ({ couplings }, scale, end = 'from') =>
  Object.fromEntries(couplings.map((each) => [nameOf(each[end]), each.after[scale]]));
const calling = (specifier) => `import { rate } from '${specifier}';\nexport const use = () => rate(1);\n`;

test('strength is the strongest evidence', async () => {
  const api = `
    export interface Port { save(): void }
    export type Handler = () => void;
    export abstract class Base { abstract run(): void }
    export interface Row { id: string }
    export enum Mode { On }
    export const LIMITS = [1, 2];
    export const cache = new Map();
    export let counter = 0;
    export const rate = (n: number) => n;
    export class Store { private secret = 1; save() {} static open() {} }
    /** @internal */
    export function peek() {}`;
  const uses = {
    interface: ['Port', '(port: Port) => port.save()'],
    functionType: ['Handler', '(handle: Handler) => handle()'],
    abstract: ['Base', 'class extends Base { run() {} }'],
    data: ['Row', '(row: Row) => row.id'],
    enum: ['Mode', 'Mode.On'],
    constant: ['LIMITS', 'LIMITS.includes(1)'],
    classAsType: ['Store', '(store: Store) => store'],
    call: ['rate', '() => rate(1)'],
    passed: ['rate', '[1].map(rate)'],
    construct: ['Store', 'new Store()'],
    method: ['Store', '(store: Store) => store.save()'],
    mutated: ['cache', '() => cache.set(1, 1)'],
    variable: ['counter', '() => counter'],
    bracket: ['Store', "(store: Store) => store['secret']"],
    cast: ['Store', '(stores: Store[]) => (stores[0] as any).secret'],
    patch: ['Store', '() => { Store.prototype.save = () => {}; }'],
    internal: ['peek', '() => peek()'],
  };
  const head = Object.entries(uses).map(([name, [symbol, value]]) => [
    `src/b/${name}.ts`,
    `import { ${symbol} } from '../a/api';\nexport const use = ${value};\n`,
  ]);
  const report = await reportOn({ base: { 'src/a/api.ts': api }, head: Object.fromEntries(head) });
  expect(scores(report, 'strength')).toEqual({
    ...{ interface: 1, functionType: 1, abstract: 1 },
    ...{ data: 3, enum: 3, constant: 3, classAsType: 3 },
    ...{ call: 8, passed: 8, construct: 8, method: 8, mutated: 8, variable: 8 },
    ...{ bracket: 10, cast: 10, patch: 10, internal: 10 },
  });
  expect(report.couplings.find(({ from }) => from === 'src/b/method.ts').evidence).toEqual({
    file: 'src/b/method.ts',
    line: 2,
    seen: 'calls `Store.save`',
    user: 'use',
    used: 'Store.save',
  });
});

test('a declared way in is weak, and a way round it intrusive', async () => {
  const report = await reportOn({
    base: {
      'package.json': { workspaces: ['packages/*'] },
      'packages/app/package.json': { name: 'app' },
      'packages/tax/package.json': { name: 'tax', exports: { '.': './dist/index.js', './open/*': './dist/open/*.js' } },
      'packages/tax/src/index.ts': "export { rate } from './rate';\n",
      'packages/tax/src/rate.ts': rate(),
      'packages/tax/src/open/rate.ts': rate(),
      'packages/app/src/a/internal/rate.ts': rate(),
      'packages/app/src/a/index.ts': "export { rate } from './internal/rate';\n",
    },
    head: {
      'packages/app/src/entry.ts': calling('tax'),
      'packages/app/src/wildcard.ts': calling('tax/open/rate'),
      'packages/app/src/deep.ts': calling('tax/src/rate'),
      'packages/app/src/relative.ts': calling('../../tax/src/open/rate'),
      'packages/app/src/a/own.ts': calling('./internal/rate'),
      'packages/app/src/b/front.ts': calling('../a'),
      'packages/app/src/b/back.ts': calling('../a/internal/rate'),
    },
  });
  expect(scores(report, 'strength')).toEqual({
    entry: 3,
    wildcard: 3,
    deep: 10,
    relative: 10,
    own: 8,
    front: 8,
    back: 10,
  });
});

test('distance is where the paths part, and one more between teams', async () => {
  const report = await reportOn({
    base: { 'src/a/x/rate.ts': rate(), CODEOWNERS: '/src/a/ @ours\n/src/c/ @theirs\n/src/d/ @theirs @OURS\n' },
    head: {
      'src/a/x/same.ts': calling('./rate'),
      'src/a/above.ts': calling('./x/rate'),
      'src/root.ts': calling('./a/x/rate'),
      'src/a/y/cousin.ts': calling('../x/rate'),
      'src/b/module.ts': calling('../a/x/rate'),
      'app/outside.ts': calling('../src/a/x/rate'),
      'src/c/team.ts': calling('../a/x/rate'),
      'src/d/shared.ts': calling('../a/x/rate'),
    },
  });
  expect(scores(report, 'distance')).toEqual({
    same: 2,
    above: 3,
    root: 3,
    cousin: 4,
    module: 6,
    outside: 6,
    team: 7,
    shared: 6,
  });
});

test('tests, examples, generated and excluded files form no couplings', async () => {
  const report = await reportOn({
    base: { 'src/a/rate.ts': rate(), '.counterweight.yml': 'exclude: [src/legacy]\n' },
    head: {
      'src/b/use.test.ts': calling('../a/rate'),
      'src/b/use.stories.ts': calling('../a/rate'),
      'src/b/client.ts': `// Code generated by a tool. DO NOT EDIT.\n${calling('../a/rate')}`,
      'src/legacy/use.ts': calling('../a/rate'),
      'examples/use.ts': calling('../src/a/rate'),
      'vendor/use.ts': calling('../src/a/rate'),
    },
  });
  expect(report.couplings).toEqual([]);
});

test('volatility counts six months of ordinary commits, through renames', async () => {
  const repository = createRepository();
  const path = (name) => `src/a/${name}.ts`;
  const names = ['quiet', 'active', 'busy', 'hot', 'ancient', 'swept', 'ignored', 'generic', 'core'];
  const filler = Array.from({ length: 50 }, (_, index) => `src/z/filler${index}.ts`);
  repository.commit({
    ...Object.fromEntries(
      [...names.map(path), ...filler, 'src/n/one.ts'].map((file) => [file, `// ${file}\n${rate()}`]),
    ),
    [path('formerly')]: `// renamed\n${rate(5)}`,
    '.counterweight.yml': `subdomains: { generic: [${path('generic')}], core: [${path('core')}] }\n`,
  });
  repository.churn([path('ancient')], 3);
  repository.wait(200);
  repository.churn([path('hot'), path('formerly'), path('generic'), 'src/n/one.ts'], 11);
  repository.churn([path('busy')], 5);
  repository.churn([path('active')], 4);
  repository.churn([path('quiet')], 2);
  repository.churn([path('swept'), ...filler], 3);
  repository.churn([path('ignored')], 3);
  repository.commit({ '.git-blame-ignore-revs': `# reformat\n${repository.git('rev-list', '-2', 'HEAD')}\n` });
  repository.git('mv', path('formerly'), path('renamed'));
  const base = repository.commit();
  const users = [...names, 'renamed'].map((name) => [`src/b/${name}.ts`, calling(`../a/${name}`)]);
  repository.commit({
    ...Object.fromEntries(users),
    'src/n/fresh.ts': rate(9),
    'src/b/fresh.ts': calling('../n/fresh'),
  });

  expect(scores(await analyze({ cwd: repository.dir, base, head: 'HEAD' }), 'volatility', 'to')).toEqual({
    ...{ quiet: 1, ancient: 1, swept: 1, ignored: 1, generic: 3, active: 6, busy: 6, fresh: 1 },
    ...{ hot: 10, renamed: 10, core: 10 },
  });
});
