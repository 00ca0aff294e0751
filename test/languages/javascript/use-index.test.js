import { readFileSync } from 'node:fs';
import { parse } from '../../../src/languages/javascript/syntax/parse';
import { reportOn } from '../../support/pull-request';

test('a file of very many declarations gives the same callers as a small one', async () => {
  const user = (size) =>
    [
      "import { rate } from './rate';\nimport * as all from './rate';",
      'export const named = () => rate();\nexport const whole = () => all.rate();\nexport const outer = () => named();',
      ...Array.from({ length: size }, (_, index) => `export const filler${index} = () => all.other;`),
    ].join('\n');
  const { changes } = await reportOn({
    base: { 'rate.ts': 'export const rate = () => 1;', 'large.ts': user(600), 'small.ts': user(1) },
    head: { 'rate.ts': 'export const rate = () => 2;' },
  });
  const callersIn = (wanted) =>
    changes[0].callers.flatMap(({ file, symbol }) => (file === wanted ? symbol : [])).sort();
  expect(['large.ts', 'small.ts'].map(callersIn)).toEqual(Array(2).fill(['named', 'outer', 'whole']));
});

test('a search that skims long functions finds what a walk of the whole file finds', () => {
  const path = 'src/languages/javascript/modules/resolver.ts';
  const text = readFileSync(path, 'utf8');
  const whole = parse(path, text).uses();
  expect(whole.members.size).toBeGreaterThan(20);
  for (const [name, uses] of whole.members) expect(parse(path, text).placesNaming(name).members).toEqual(uses);
  for (const { import: from, path: names } of parse(path, text).outline.bindings) {
    const isMeant = (each) => each.import?.specifier === from.specifier && each.path[0] === names[0];
    expect(parse(path, text).referencesThrough(from.specifier, names[0])).toEqual(whole.references.filter(isMeant));
  }
});
