// Whether the tests that an author edited are among the closest, and how often all tests are said to need running.
import { resolve } from 'node:path';
import { percent } from './accuracy/saved-truth.mjs';
import { git, scratchFolder } from './checkout.mjs';
import { isTest, listCommits, withoutTestEdits } from './closest/commits.mjs';
import { rankByName } from './closest/file-names.mjs';
import { runBenchmark } from './command-line.mjs';
import { loadSource } from './source-modules.mjs';

const usage = `node benchmarks/closest-tests.mjs CHECKOUT [--count N] [--skip N] [--only closest|run-all] [--verbose]
Each measure takes the latest N commits that suit it, after those skipped. --verbose lists each miss and each "run all".`;
const flags = { count: 40, skip: 0, only: '', verbose: false };

const FIRST = 3;
const LEAST_FOUND = 0.8;
const MOST_RUN_ALL = 0.1;
const NEARLY_ALL = 0.94;
/** Manifests, lockfiles, patches, configs and set-up files, by path alone. */
const SETTINGS =
  /(^|\/)(package\.json|deno\.jsonc?|pnpm-workspace\.yaml|[^/]*[.-]lock(b|\.\w+)?|\.[^/]+|[tj]sconfig[^/]*|[^/]*(\.config\.|setup|teardown)[^/]*)$|^patches\//i;

await runBenchmark({ usage, operands: [1], flags }, async ([checkout], { count, skip, only, verbose }) => {
  const measures = Object.entries({ closest: measureClosest, 'run-all': measureRunAll }).filter(
    ([name]) => only === '' || only === name,
  );
  if (measures.length === 0) throw new Error('--only takes closest or run-all.');
  const clone = scratchFolder();
  git(clone, ['clone', '-q', '--shared', '--no-checkout', resolve(checkout), '.']);
  const { openSession, analyzeVersions } = loadSource('engine/session', 'engine/analyze');
  // Tests are found at any depth, so following callers further would only take time.
  const session = await openSession({ cwd: clone, depth: 1 });
  const commits = listCommits(clone);
  const replay = {
    clone,
    reportOn: (base, head) => analyzeVersions(session, { base, head }),
    explain: (commit, text) => verbose && console.log(`${commit.slice(0, 9)} ${text}`),
    latest(suits) {
      const chosen = commits.filter(suits).slice(skip, skip + count);
      if (chosen.length === 0) throw new Error(`${checkout} has no commit to replay. Is it a shallow clone?`);
      return chosen;
    },
  };
  const met = [];
  for (const [, measure] of measures) met.push(await measure(replay));
  return met.every(Boolean);
});

async function measureClosest({ clone, latest, reportOn, explain }) {
  const commits = latest(({ tests }) => tests.length > 0);
  let [found, first, byName] = [0, 0, 0];
  for (const each of commits) {
    const { commit, parent, sources, tests } = each;
    const isAmong = (ranked, most) => ranked.slice(0, most).some((test) => tests.includes(test));
    const { closestTests } = await reportOn(parent, withoutTestEdits(clone, each));
    const existing = git(clone, ['ls-tree', '-r', '-z', '--name-only', parent]).split('\0').filter(isTest);
    found += isAmong(closestTests, FIRST);
    first += isAmong(closestTests, 1);
    byName += isAmong(rankByName(existing, sources), FIRST);
    if (!isAmong(closestTests, FIRST)) explain(commit, `edited ${tests.join(', ')}; named ${closestTests.join(', ')}`);
  }
  const share = (part) => `${part} (${percent(part, commits.length)})`;
  console.log(
    `${commits.length} commits that edit a test: among the first ${FIRST} in ${share(found)}, first in ${share(first)}; among the first ${FIRST} by file name in ${share(byName)}.`,
  );
  return found >= LEAST_FOUND * commits.length && found >= byName;
}

async function measureRunAll({ latest, reportOn, explain }) {
  const commits = latest(({ edits }) => !edits.some(({ path }) => SETTINGS.test(path)));
  let [all, bySetup, nearlyAll, selected] = [0, 0, 0, 0];
  for (const { commit, parent } of commits) {
    const { runAllTests, affectedTests, testCount, testPaths } = await reportOn(parent, commit);
    const part = affectedTests.length / Math.max(testCount, 1);
    all += runAllTests.length > 0;
    bySetup += testPaths.some(({ path: [nearest = ''] }) => !nearest.includes('#') && SETTINGS.test(nearest));
    nearlyAll += part > NEARLY_ALL;
    selected += part;
    const route = testPaths[testPaths.length >> 1]?.path.join(' → ');
    if (part > NEARLY_ALL)
      explain(commit, `${runAllTests.map(({ file, reason }) => `${file}: ${reason}; `).join('')}${route}`);
  }
  const share = (part) => `${part} (${percent(part, commits.length)})`;
  console.log(
    `${commits.length} commits that edit no settings: "run all" in ${share(all)}, tests selected through a config or set-up file in ${share(bySetup)}, over ${100 * NEARLY_ALL}% of tests in ${share(nearlyAll)}; ${percent(selected, commits.length)} of tests on average.`,
  );
  return all <= MOST_RUN_ALL * commits.length;
}
