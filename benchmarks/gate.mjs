// Plants regressions, which the gate must catch, and harmless changes, which it must pass.
import { join } from 'node:path';
import { createRequire } from 'node:module';
import { git, scratchClone } from './checkout.mjs';
import { runBenchmark } from './command-line.mjs';
import { readFiles, withBodyEdited } from './plants/files.mjs';
import { moves, reformats, renames, splits } from './plants/harmless.mjs';
import { callsPastEntryPoints, cycles, farCalls } from './plants/regressions.mjs';
import { sample } from './sampling.mjs';

const { analyze } = createRequire(import.meta.url)(join(import.meta.dirname, '../dist/api.js'));
const VOLATILE_FILES = 20;
const COMMITS_TO_BE_VOLATILE = 11;

await runBenchmark(
  { usage: 'node benchmarks/gate.mjs CHECKOUT [--count N] [--seed N]', operands: [1], flags: { count: 32, seed: 1 } },
  async ([checkout], { count, seed }) => {
    const clone = scratchClone(checkout);
    const files = readFiles(clone);
    const product = [...files.values()].filter(({ isProduct }) => isProduct);
    const isImportedFromAfar = (target) =>
      product.some(
        ({ module, imports }) =>
          module && module !== target.module && imports.some((each) => each.target === target.path),
      );
    const shared = product.filter((file) => file.module && file.functions.length > 0 && isImportedFromAfar(file));
    const volatile = sample(shared, VOLATILE_FILES, { seed, keyOf: ({ path }) => path });
    // A quiet repository may have no volatile function, so the first of each file is given the history of one.
    let base = git(clone, ['rev-parse', 'HEAD']);
    for (let left = COMMITS_TO_BE_VOLATILE; left >= 0; left--)
      base = commit(
        clone,
        base,
        Object.fromEntries(volatile.map((file) => [file.path, left > 0 ? withBodyEdited(file, left) : file.text])),
      );

    // Harmless changes go where they could raise a false alarm: to volatile files and to those that import one.
    const exposed = product.filter((file) =>
      volatile.some(({ path }) => path === file.path || file.imports.some(({ target }) => target === path)),
    );
    const pick = (...kinds) => {
      const ranked = kinds.flatMap((plants) =>
        sample(plants, count, { seed, keyOf: ({ name }) => name }).map((plant, rank) => ({ plant, rank })),
      );
      return ranked
        .sort((a, b) => a.rank - b.rank)
        .slice(0, count)
        .map(({ plant }) => plant);
    };
    const plants = [
      ...pick(farCalls(product, volatile), callsPastEntryPoints(product), cycles(product, files)),
      ...pick(reformats(exposed), renames(exposed, files), moves(exposed, files), splits(exposed)),
    ];

    const tally = {};
    for (const { kind, name, file, rules, edits } of plants) {
      const { verdict, findings } = await analyze({
        cwd: clone,
        base,
        head: commit(clone, base, await edits()),
        depth: 1,
      });
      const isRight = rules
        ? findings.some((each) => each.file === file && rules.includes(each.rule))
        : verdict !== 'fail';
      tally[kind] ??= { planted: 0, right: 0, fail: 0, warn: 0, pass: 0 };
      tally[kind].planted++;
      tally[kind].right += Number(isRight);
      tally[kind][verdict]++;
      if (!isRight || (!rules && verdict !== 'pass'))
        console.log(`${kind}, ${name}: ${verdict}\n${findings.map(({ message }) => `  ${message}\n`).join('')}`);
    }
    console.table(tally);
    return Object.values(tally).every(({ planted, right }) => planted === right);
  },
);

/** Commits edits on top of a parent, with no work tree, at the parent's time. */
function commit(clone, parent, edits) {
  git(clone, ['read-tree', parent]);
  const entries = Object.entries(edits).map(([path, text]) =>
    text === null
      ? `0 ${'0'.repeat(parent.length)}\t${path}`
      : `100644 ${git(clone, ['hash-object', '-w', '--stdin'], text)}\t${path}`,
  );
  git(clone, ['update-index', '--index-info'], `${entries.join('\n')}\n`);
  process.env.GIT_COMMITTER_DATE = git(clone, ['log', '-1', '--format=%cI', parent]);
  return git(clone, ['commit-tree', '-p', parent, '-m', 'Plant', git(clone, ['write-tree', '--missing-ok'])]);
}
