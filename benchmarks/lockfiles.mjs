// Whether every version of every lockfile in a checkout's last commits is read, and each changed package placed.
import { git } from './checkout.mjs';
import { runBenchmark } from './command-line.mjs';
import { loadSource } from './source-modules.mjs';

const { LANGUAGES, Tree, compareLocks, listCommit, openRepository } = loadSource(
  'languages/index',
  'git/tree',
  'git/repository',
  'change/locks',
);
const PACKAGE_READERS = {
  typescript: loadSource('languages/javascript/modules/packages').readPackages,
  rust: loadSource('languages/rust/crates/manifests').readPackages,
};

await runBenchmark(
  { usage: 'node benchmarks/lockfiles.mjs CHECKOUT [--last N]', operands: [1], flags: { last: 200 } },
  async ([checkout], { last }) => {
    const repository = await openRepository(checkout);
    const commits = git(checkout, ['rev-list', '--first-parent', `-${last}`, 'HEAD']).split('\n');
    const totals = { versions: 0, unread: 0, changedPackages: 0, unplaced: 0 };
    const earlier = new Map();
    for (const commit of commits.reverse()) {
      const tree = new Tree(await listCommit(repository, commit), repository.blobs);
      for (const { name, lockfiles } of LANGUAGES)
        for (const path of tree.paths.filter((each) => lockfiles.paths.test(each))) {
          const [{ id }, old] = [tree.listing.get(path), earlier.get(path)];
          if (old?.id === id) continue;
          totals.versions++;
          try {
            const codebase = { tree, packages: await PACKAGE_READERS[name]?.(tree, []) };
            const lock = (await lockfiles.load()).ecosystem.read(path, tree.read(path), codebase);
            earlier.set(path, { id, lock });
            const { changes, strays } = compareLocks(old?.lock ?? lock, lock);
            const names = changes.map(({ pair: { before, after } }) => (after ?? before).name);
            totals.changedPackages += new Set(names).size + strays.length;
            totals.unplaced += strays.length;
            if (strays.length > 0) console.log(`${commit.slice(0, 9)} ${path}: nothing needs ${strays.slice(0, 5)}`);
          } catch (error) {
            totals.unread++;
            earlier.set(path, { id });
            console.log(`${commit.slice(0, 9)} ${path}: ${error.message}`);
          }
        }
    }
    console.log(JSON.stringify(totals));
    return totals.unread === 0;
  },
);
