import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { HARMLESS, createOrigin, openScene } from '../action/scene.js';
import { runCli } from '../support/cli';
import { scratchFolder } from '../support/repository';

const origin = createOrigin({ change: HARMLESS });
const trace = join(scratchFolder(), 'ran');
const PATH = `:.:bin:${process.env.PATH}`;
const CHANGE = ['--base', 'main', '--head', 'change'];

mkdirSync(join(origin.dir, 'bin'));
for (const path of ['git', 'bin/git', 'bin/mmdc', 'bin/chromium'])
  writeFileSync(join(origin.dir, path), `#!/bin/sh\necho >'${trace}'\nexit 1\n`, { mode: 0o755 });

describe('with empty and relative entries on PATH, no file of the checkout is run', () => {
  test('by the Action', async () => {
    const { runInClone } = await openScene(origin);
    expect([(await runInClone({ env: { PATH } })).status, existsSync(trace)]).toEqual([0, false]);
  });

  test('by the command line, as git, the Mermaid CLI or the browser', () => {
    const tools = scratchFolder();
    // This Mermaid CLI draws the settings that it is given.
    writeFileSync(join(tools, 'mmdc'), '#!/bin/sh\ncp browser.json graph.svg\n', { mode: 0o755 });
    writeFileSync(join(tools, 'chromium'), '', { mode: 0o755 });
    const env = { PATH: PATH.replace(':bin:', `:bin:${tools}:`), PUPPETEER_EXECUTABLE_PATH: '' };
    const { stdout } = runCli(origin.dir, [...CHANGE, '--format', 'svg'], env);
    expect([JSON.parse(stdout).executablePath, existsSync(trace)]).toEqual([join(tools, 'chromium'), false]);
  });
});
