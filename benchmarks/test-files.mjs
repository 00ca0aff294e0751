// Whether the files that we take for tests are those that a checkout's own runner lists.
import { execFileSync, spawnSync } from 'node:child_process';
import { extname, relative, resolve } from 'node:path';
import { git, scratchFolder } from './checkout.mjs';
import { runBenchmark } from './command-line.mjs';
import { BUILT_CLI } from './counterweight.mjs';

const usage = 'node benchmarks/test-files.mjs CHECKOUT COMMAND [--under FOLDER/] [--cli dist/cli.js]';
const OUTPUT = { encoding: 'utf8', maxBuffer: 2 ** 30 };
const languageOf = (path) => extname(path).replace(/^\.[cm]?[jt]sx?$/, '.js');

await runBenchmark({ usage, operands: [2], flags: { under: '', cli: BUILT_CLI } }, ([checkout, command], flags) => {
  const theirs = listedBy(command, checkout).filter((path) => path.startsWith(flags.under));
  if (theirs.length === 0) throw new Error('The command printed no path of a committed file.');
  const languages = new Set(theirs.map(languageOf));
  const ours = allTests(checkout, flags.cli).filter(
    (path) => path.startsWith(flags.under) && languages.has(languageOf(path)),
  );
  const [missed, extra] = [
    theirs.filter((path) => !ours.includes(path)),
    ours.filter((path) => !theirs.includes(path)),
  ];
  for (const path of missed) console.log(`missed ${path}`);
  for (const path of extra) console.log(`extra  ${path}`);
  console.log(JSON.stringify({ runner: theirs.length, ours: ours.length, missed: missed.length, extra: extra.length }));
  return missed.length + extra.length === 0;
});

/** Each line of the output that is a committed file, less the name of a test after `::`. */
function listedBy(command, cwd) {
  const { stdout, stderr, status } = spawnSync(command, { cwd, shell: true, ...OUTPUT });
  if (status !== 0) throw new Error(`The command ended with ${status}.\n${(stdout + stderr).slice(-2000)}`);
  const committed = new Set(git(cwd, ['ls-files', '-z']).split('\0'));
  const paths = stdout.split('\n').map((line) => line.replace(/::.*|^\[.*?\] /, '').trim());
  return [...new Set(paths.map((path) => relative(cwd, resolve(cwd, path))))]
    .filter((path) => committed.has(path))
    .sort();
}

/** A change to the pinned tools selects every test. */
function allTests(checkout, cli) {
  const clone = scratchFolder();
  git(clone, ['clone', '-q', '--shared', '--no-checkout', resolve(checkout), '.']);
  git(clone, ['read-tree', 'HEAD']);
  const blob = git(clone, ['hash-object', '-w', '--stdin'], '# changed\n');
  git(clone, ['update-index', '--add', '--cacheinfo', `100644,${blob},.tool-versions`]);
  const head = git(clone, ['commit-tree', '-p', 'HEAD', '-m', 'Pin', git(clone, ['write-tree', '--missing-ok'])]);
  const args = [resolve(cli), '--base', 'HEAD', '--head', head, '--format', 'json'];
  return JSON.parse(execFileSync(process.execPath, args, { cwd: clone, ...OUTPUT })).affectedTests;
}
