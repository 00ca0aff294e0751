import { existsSync, readFileSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { scratchFolder } from '../checkout.mjs';
import { outputOf } from '../counterweight.mjs';
import { measure } from '../measure.mjs';

/**
 * Counterweight and the peers installed in `folder`, each as a function that judges the last commit of a clone, cold,
 * and gives the cost. It throws unless the output shows that the work was done: codegraph exits with 0 on some errors.
 */
export function findTools(cli, folder) {
  const modules = resolve(folder, 'node_modules');
  const installedNode = join(modules, 'node/bin/node');
  const node = existsSync(installedNode) ? installedNode : process.execPath;
  const fallow = findPackage(modules, 'fallow', 'fallow');
  const codegraph = findPackage(modules, '@optave/codegraph', 'codegraph');

  const startCold = (cwd) => {
    const env = coldEnvironment(node);
    return (...args) => measure([node, ...args], { cwd, env });
  };
  const tools = {
    counterweight(clone) {
      const run = startCold(clone)(resolve(cli), '--base', 'HEAD~1', '--head', 'HEAD', '--format', 'json');
      ensure(JSON.parse(outputOf(run)).files.changed > 0, run);
      return costOf(run);
    },
    fallow(clone) {
      const run = startCold(clone)(fallow.script, 'audit', '--base', 'HEAD~1', '--no-cache', '--format', 'json');
      const { verdict, changed_files_count: changed } = parse(run);
      ensure(verdict && changed > 0 && run.status === (verdict === 'fail' ? 1 : 0), run);
      return costOf(run);
    },
    codegraph(clone) {
      const start = startCold(clone);
      const build = start(codegraph.script, 'build', '.');
      // Its fallback to WebAssembly is slower, and would flatter us.
      ensure(build.status === 0 && /native engine.* [1-9]\d* nodes/s.test(build.stdout + build.stderr), build);
      const impact = start(codegraph.script, 'diff-impact', 'HEAD~1', '--json');
      ensure(impact.status === 0 && Array.isArray(parse(impact).affectedFunctions), impact);
      return costOf(build, impact);
    },
  };
  const nodeVersion = startCold(folder)('--version').stdout.trim();
  return { tools, versions: `Node ${nodeVersion}, fallow ${fallow.version}, codegraph ${codegraph.version}` };
}

function findPackage(modules, name, command) {
  const manifest = join(modules, name, 'package.json');
  if (!existsSync(manifest)) throw new Error(`${name} is not in ${modules}. Install it there, with node@22.`);
  const { version, bin } = JSON.parse(readFileSync(manifest, 'utf8'));
  return { version, script: join(modules, name, bin[command]) };
}

/** New home and temporary folders leave no cache to find, and no tool waits on the network for an update. */
function coldEnvironment(node) {
  const home = scratchFolder();
  return {
    PATH: dirname(node) + delimiter + process.env.PATH,
    HOME: home,
    TMPDIR: home,
    DO_NOT_TRACK: '1',
    FALLOW_UPDATE_CHECK: 'off',
    NO_UPDATE_CHECK: '1',
  };
}

function parse(run) {
  try {
    return JSON.parse(run.stdout);
  } catch {
    return {};
  }
}

function ensure(succeeded, { status, stdout, stderr }) {
  if (!succeeded)
    throw new Error(`exit ${status}: ${`${stdout.slice(0, 300)} ${stderr.slice(-300)}`.replace(/\s+/g, ' ')}`);
}

function costOf(...runs) {
  return {
    seconds: runs.reduce((sum, { seconds }) => sum + seconds, 0),
    megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)),
  };
}
