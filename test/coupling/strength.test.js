import { reportOn } from '../support/pull-request';

test('receivers, instances and patches', async () => {
  const users = {
    field: 'export class A { constructor(private orders: Orders) {} m() { return this.orders.find(); } }',
    namesake: 'export const a = (orders: Orders) => orders;\nexport const b = (orders: number[]) => orders.find();',
    instance: 'export const a = () => orders.find();',
    list: 'export const a = () => sizes.has(1);',
    sibling: "export const a = (all: Orders) => all['purge'];",
    pattern: 'export const a = (all: Orders) => { const { rows } = all as any; };',
    directive: 'export const a = (all: Orders) =>\n  // @ts-expect-error\n  all.rows;',
    element: 'export const a = (key) => { sizes[key] = 1; };',
    table: 'export const a = (key) => jobs[key]();',
    required: "const all = require('./orders');\nall.Job = () => 1;",
    mixin: 'Object.assign(Orders.prototype, { find() {} });',
    prototype: 'Job.prototype.run = () => 1;',
    export: "require('./orders').Job = () => 1;",
  };
  const { couplings } = await reportOn({
    base: {
      'orders.ts': [
        'export class Orders { private rows = []; find() {} /** @internal */ purge() {} }',
        'export const orders = new Orders();',
        'export const sizes = new Set([1]);',
        'export function Job() {}',
        'export const jobs = { run() {} };',
      ].join('\n'),
    },
    head: Object.fromEntries(
      Object.entries(users).map(([name, text]) => [
        `${name}.ts`,
        `import { Job, Orders, jobs, orders, sizes } from './orders';\n${text}\n`,
      ]),
    ),
  });
  expect(Object.fromEntries(couplings.map(({ from, after }) => [from.slice(0, -3), after.strength]))).toEqual({
    field: 8,
    namesake: 3,
    instance: 8,
    list: 3,
    sibling: 3,
    pattern: 10,
    directive: 10,
    element: 8,
    table: 8,
    required: 10,
    mixin: 10,
    prototype: 10,
    export: 10,
  });
});
