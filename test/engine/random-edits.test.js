// Small random edits to modules and components, many of which break the syntax. In strict mode an internal error throws.
import fc from 'fast-check';
import { analyze } from '../../src/api';
import { renderComment } from '../../src/render/markdown/comment';
import { createPullRequest } from '../support/repository';

const FILES = {
  'pager.ts': `export interface Page { size: number; next?(by: 1 | 2): Page }
export enum Order { Up, Down = 2 }
export const LIMITS = { most: 10 * 2, names: ['a', 'b'] } as const;
export class Pager {
  static first = 0;
  constructor(private at = 0) {}
  get done(): boolean { return this.at > LIMITS.most; }
  next(by = 1, { wrap = false }: { wrap?: boolean } = {}) {
    if (by < 0) throw new RangeError(\`bad \${by}\`);
    const move = () => (wrap ? 0 : this.at + by);
    return { at: move(), order: Order.Up };
  }
}
export default function open(from: string, to?: string) { return new Pager(from.length); }`,
  'routes.js': `const { Pager } = require('./pager');
const router = Router();
router.get('/next', async (req, res) => res.json(new Pager().next(req.by).at));
app.use('/pages', router);
exports.walk = function (pager) { try { return pager.next(); } catch { return null; } };
module.exports.router = router;`,
  'View.tsx': `import open, { type Page, Order } from './index';
export const View = memo(({ size = 2, ...rest }: Page) => {
  const { at } = open('a').next(size);
  switch (rest.order) { case Order.Up: return <View size={at} />; case Order.Down: return null; }
});`,
  'index.ts': "export * from './pager';\nexport { default } from './pager';\nexport * as routes from './routes';",
  'List.vue': `<template><Row v-if="!pager.done" @click="pager.next()">{{ LIMITS.most }}</Row></template>
<script setup lang="ts">
import { LIMITS, Pager } from './pager';
import Row from './Row.svelte';
const pager = new Pager();
</script>`,
  'Row.svelte': `<script>
  import open from './pager';
  export let pager = open('a');
</script>
{#if pager.done}<a on:click={() => pager.next(2)}>More</a>{/if}`,
  'pager.test.ts': "import { Pager } from './pager';\ntest('next', () => new Pager().next());",
};
const TOKENS = Object.fromEntries(Object.entries(FILES).map(([name, text]) => [name, text.match(/[\w$]+|\s+|./gs)]));
const WORDS = [
  ...new Set([...Object.values(TOKENS).flat(), '', 'async ', 'undefined', 'return;', ', extra', '?.', '...']),
];
const COPIES = 25;

const edit = fc.record({
  name: fc.constantFrom(...Object.keys(FILES)),
  at: fc.nat(),
  length: fc.nat(3),
  word: fc.constantFrom(...WORDS),
});

function edited(edits) {
  const tokens = structuredClone(TOKENS);
  for (const { name, at, length, word } of edits) tokens[name].splice(at % tokens[name].length, length, word);
  return Object.fromEntries(Object.entries(tokens).map(([name, each]) => [name, each.join('')]));
}

/** Each run edits many copies of the project at once, as a repository costs far more than an edit. */
const inCopies = (projects) =>
  Object.fromEntries(
    projects.flatMap((files, index) => Object.entries(files).map(([name, text]) => [`src/copy${index}/${name}`, text])),
  );

test('any small edit, made or undone, gives a report whose parts agree', async () => {
  const copies = fc.array(fc.array(edit, { minLength: 1, maxLength: 3 }), { minLength: COPIES, maxLength: COPIES });
  const property = fc.asyncProperty(copies, fc.boolean(), async (edits, isUndone) => {
    const [base, head] = [inCopies(edits.map(() => FILES)), inCopies(edits.map(edited))];
    const { dir } = createPullRequest(isUndone ? { base: head, head: base } : { base, head });
    const report = await analyze({ cwd: dir, base: 'main', head: 'change' });
    expect(report.changes.length + report.blindSpots.length).toBeGreaterThan(0);
    expect(renderComment(report, {})).not.toMatch(/NaN|\[object/);
    for (const { effects, callers, risk, tests } of report.changes) {
      const outside = callers
        .filter(({ depth, inDiff }) => depth === 1 && !inDiff)
        .map(({ file, symbol }) => file + symbol);
      expect(outside).toEqual(
        expect.arrayContaining(effects.flatMap(({ exposed }) => exposed.map(({ file, symbol }) => file + symbol))),
      );
      expect(risk.score).toBe(Math.round((risk.likelihood * risk.reach) / 100));
      expect(report.affectedTests).toEqual(expect.arrayContaining(tests));
    }
  });
  await fc.assert(property, {
    seed: Number(process.env.SEED ?? 20_261_221),
    numRuns: Number(process.env.RUNS ?? 6),
    endOnFailure: true,
  });
}, 600_000);
