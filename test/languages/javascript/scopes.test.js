import { callingFiles, reportOn } from '../../support/pull-request';

test('a name means the import only where nothing nearer hides it', async () => {
  const users = Object.entries({
    fallback: 'export function f(a = rate()) { var rate = a; }',
    block: 'export function f() { { const rate = 1; } return rate(); }',
    namespace: 'export namespace A { export namespace B { const rate = 1; export const x = rate; } }',
    enum: 'export enum E { rate = 1, other = rate }',
    static: 'export class A { static { if (x) { var rate = 1; } rate; } }',
    loaded: "export const f = () => { const m = require('./rate'); return [1].map((m) => m.rate); };",
  }).map(([name, text]) => [`${name}.ts`, `import { rate } from './rate';\n${text}\n`]);
  const report = await reportOn({
    base: { ...Object.fromEntries(users), 'rate.ts': 'export const rate = () => 1;' },
    head: { 'rate.ts': 'export const rate = () => 2;' },
  });
  expect(callingFiles(report, 'rate.ts#rate')).toEqual(['block.ts', 'fallback.ts']);
});
