// How often a file that missing-co-change would expect was in fact in the same commit.
import { git, sourceCommits } from './checkout.mjs';
import { runBenchmark } from './command-line.mjs';
import { loadSource } from './source-modules.mjs';

const { openRepository, commitTime, readHistory, indexCommits, companionsOf, javascript } = loadSource(
  'git/repository',
  'git/history',
  'coupling/volatility',
  'coupling/co-change',
  'languages/javascript/language',
);

await runBenchmark(
  { usage: 'node benchmarks/co-change.mjs CHECKOUT [--last N]', operands: [1], flags: { last: 150 } },
  async ([checkout], { last }) => {
    const repository = await openRepository(checkout);
    const commits = sourceCommits(checkout, last);
    let [expected, present, speaking] = [0, 0, 0];
    for (const { commit, parent } of commits) {
      const history = await readHistory(repository, parent, await commitTime(repository, parent));
      const index = indexCommits(history, ignoredRevisions(checkout, parent));
      const touched = git(checkout, ['diff-tree', '-r', '-z', '--name-only', parent, commit]).split('\0');
      const companions = new Set(
        touched.flatMap((file) => companionsOf(index, file, javascript).map((each) => each.file)),
      );
      const found = touched.filter((file) => companions.has(file)).length;
      expected += companions.size;
      present += found;
      speaking += Number(found < companions.size);
    }
    const share = expected === 0 ? 'none expected' : `${Math.round((100 * present) / expected)}%`;
    console.log(`Expected ${expected} files in ${commits.length} commits; ${present} were there (${share}).`);
    console.log(`One or more were missing in ${speaking} commits.`);
    return present >= expected / 2;
  },
);

function ignoredRevisions(checkout, commit) {
  const [, , id] = git(checkout, ['ls-tree', commit, '.git-blame-ignore-revs']).split(/\s/);
  return id && git(checkout, ['cat-file', 'blob', id]);
}
