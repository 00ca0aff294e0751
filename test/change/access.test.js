import { bySymbol } from '../support/edited';
import { reportOn } from '../support/pull-request';

const describeChange = ({ compatible, summary, effects }) => ({
  compatible,
  summary: summary.split(';')[0],
  effects: effects.map(({ kind, detail, exposed }) => [kind, detail, ...exposed.map(({ symbol }) => symbol).sort()]),
});
const became = (words, ...exposed) => ({
  compatible: false,
  summary: words,
  effects: [['access', `is ${words}`, ...exposed]],
});
const [METHOD, PROPERTY] = ['now a method, not a property', 'now a property, not a method'];

test('a getter that becomes a method, or the reverse, exposes those who use it the old way', async () => {
  const library = (was, is) => `
    export class Bin {
      ${was} items(): string[] { return []; }
      ${is} size(): number { return 1; }
      ${is ? 'get close(): () => void { return () => {}; }' : 'close(): void {}'}
      joins() { return this.items.join(); }
      sizes() { return this.size().toFixed(); }
    }
    export const shelf = { ${was} top(): string { return ''; } };`;
  const report = await reportOn({
    base: {
      'bin.ts': library('get', ''),
      'use.ts': `
        import { Bin, shelf } from './bin';
        export const reads = (bin: Bin) => [bin.items.length, bin.size];
        export const calls = (bin: Bin) => [bin.items(), bin.size(), bin.close(), shelf.top()];
        export const trims = () => shelf.top.trim();`,
    },
    head: { 'bin.ts': library('', 'get') },
  });
  expect(bySymbol(report, describeChange)).toEqual({
    'Bin.items': became(METHOD, 'Bin.joins', 'reads'),
    'Bin.size': became(PROPERTY, 'Bin.sizes', 'calls'),
    'Bin.close': became(PROPERTY),
    'shelf.top': became(METHOD, 'trims'),
  });
});

test('so does a property in Python, also one with a setter', async () => {
  const library = (was, is) =>
    [
      'class Bin:',
      ...[was, 'def items(self): return []', is, 'def size(self): return 1'].map((line) => `    ${line}`),
      `    ${was}\n    def name(self): return ''`,
      was && '    @name.setter\n    def name(self, value): pass',
      '    def counts(self): return self.items.count(1)\n',
    ].join('\n');
  const report = await reportOn({
    base: {
      'bin.py': library('@property', ''),
      'use.py': [
        'from bin import Bin',
        'def reads(bin: Bin): return [bin.items[0], bin.size, bin.name]',
        'def calls(bin: Bin): return [bin.items(), bin.size()]\n',
      ].join('\n'),
    },
    head: { 'bin.py': library('', '@property') },
  });
  expect(bySymbol(report, describeChange)).toEqual({
    'Bin.items': became(METHOD, 'Bin.counts', 'reads'),
    'Bin.size': became(PROPERTY, 'calls'),
    'Bin.name': became(METHOD, 'reads'),
  });
});
