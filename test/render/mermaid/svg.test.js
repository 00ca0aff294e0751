import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { scratchFolder } from '../../support/repository';

/** Runs the renderer away from this project's node_modules, with nothing on PATH. */
function failureOutsideTheProject(env = {}) {
  const outfile = join(scratchFolder(), 'svg.cjs');
  buildSync({ entryPoints: ['src/render/mermaid/svg.ts'], bundle: true, platform: 'node', outfile });
  const script = `try { require(process.argv[1]).renderSvg('flowchart LR') } catch (error) { console.log(String(error)) }`;
  return spawnSync(process.execPath, ['-e', script, outfile], { env: { PATH: '', ...env }, encoding: 'utf8' }).stdout;
}

test('says how to install the Mermaid CLI', () => {
  expect(failureOutsideTheProject()).toMatch(
    /^UserError: .*not installed.*npm install --global @mermaid-js\/mermaid-cli/,
  );
});

test('names the browser that would not start', () => {
  const env = {
    NODE_PATH: join(process.cwd(), 'node_modules'),
    PUPPETEER_EXECUTABLE_PATH: join(scratchFolder(), 'none'),
  };
  expect(failureOutsideTheProject(env)).toMatch(
    /^UserError: The Mermaid CLI could not draw.*Check that `.*none` starts/,
  );
});
