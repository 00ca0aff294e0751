import { execFileSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const SCRIPTS = /\.([cm]?[jt]s|[jt]sx|vue|svelte)$/;
const SOURCES_BY_MANIFEST = {
  'Cargo.toml': /\.rs$/,
  'go.mod': /\.go$/,
  'pyproject.toml': /\.py$/,
  'setup.py': /\.py$/,
};
const IDENTITY = ['-c', 'user.name=Benchmark', '-c', 'user.email=benchmark@example.com', '-c', 'commit.gpgsign=false'];
const scratchFolders = [];

process.on('exit', () => {
  for (const folder of scratchFolders) rmSync(folder, { recursive: true, force: true });
});

export function git(dir, args, input) {
  const options = { cwd: dir, input, encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 30 };
  return execFileSync('git', [...IDENTITY, ...args], options).trim();
}

/** An empty folder that is removed when the process ends. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'counterweight-benchmark-')));
  scratchFolders.push(folder);
  return folder;
}

/** The last `count` first-parent commits that touch a file in the checkout's main language, newest first. */
export function sourceCommits(dir, count) {
  const top = git(dir, ['ls-tree', '--name-only', 'HEAD']).split('\n');
  const source = Object.entries(SOURCES_BY_MANIFEST).find(([manifest]) => top.includes(manifest))?.[1] ?? SCRIPTS;
  const commits = [];
  for (const line of git(dir, ['rev-list', '--first-parent', '--parents', 'HEAD']).split('\n')) {
    const [commit, parent] = line.split(' ');
    if (!parent || commits.length === count) break;
    const paths = git(dir, ['diff-tree', '-r', '-z', '--name-only', '--no-renames', parent, commit]).split('\0');
    const sourceFiles = paths.filter((path) => source.test(path)).length;
    if (sourceFiles > 0) commits.push({ commit, parent, sourceFiles });
  }
  if (commits.length === 0) throw new Error(`${dir} has no commit that changes a source file. Is it a shallow clone?`);
  return commits;
}

/** A clone at the checkout's HEAD that borrows its objects, so that a benchmark may edit and commit freely. */
export function scratchClone(dir) {
  const clone = scratchFolder();
  git(clone, ['clone', '-q', '--shared', '--no-checkout', resolve(dir), '.']);
  switchTo(clone, git(dir, ['rev-parse', 'HEAD']));
  return clone;
}

/** Makes a scratch clone hold exactly this commit, detached. */
export function switchTo(clone, commit) {
  const absent = standInForAbsentBlobs(clone, commit);
  git(clone, ['update-ref', '--no-deref', 'HEAD', commit]);
  git(clone, ['read-tree', '--reset', '-u', 'HEAD']);
  git(clone, ['clean', '-fdxq']);
  if (absent.length === 0) return;
  // The stand-ins must not look like edits.
  const entries = git(clone, ['ls-files', '-z', '--stage']).split('\0');
  const paths = entries.filter((entry) => absent.includes(entry.split(' ')[1])).map((entry) => entry.split('\t')[1]);
  git(clone, ['update-index', '--assume-unchanged', '--', ...paths]);
}

/** A mirror may lack its largest blobs. Empty ones take their place, or neither a commit nor its parent would check out. */
function standInForAbsentBlobs(clone, commit) {
  const listing = git(clone, ['rev-list', '--objects', '--missing=print', '--quiet', '--first-parent', '-2', commit]);
  const absent = listing.match(/(?<=^\?)\w+/gm) ?? [];
  const empty = git(clone, ['hash-object', '-w', '--stdin'], '');
  git(clone, ['update-ref', '--stdin'], absent.map((id) => `update refs/replace/${id} ${empty}\n`).join(''));
  return git(clone, ['replace', '--list']).split('\n').filter(Boolean);
}
