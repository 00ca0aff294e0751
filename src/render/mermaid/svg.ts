import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { findProgram, programEnvironment } from '../../git/programs';
import { UserError } from '../../report/user-error';

const PACKAGE = '@mermaid-js/mermaid-cli';
const BROWSERS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'msedge'];
const TIMEOUT_MS = 120_000;

/** With no browser found, Puppeteer falls back on the one it may have downloaded. Root cannot use the sandbox. */
export function browserSettings(): { executablePath?: string; args: string[] } {
  const chosen = process.env.PUPPETEER_EXECUTABLE_PATH;
  const onPath = BROWSERS.map((name) => findProgram(name)).find(Boolean);
  return {
    executablePath: chosen ? resolve(chosen) : onPath,
    args: process.getuid?.() === 0 ? ['--no-sandbox'] : [],
  };
}

/** Draws a Mermaid diagram with the Mermaid CLI, which is too large to bundle. */
export function renderSvg(diagram: string): string {
  const [command, ...prefix] = findMermaidCli();
  // The CLI starts in an empty folder, since Puppeteer runs any config script that it finds where it starts.
  const cwd = mkdtempSync(join(tmpdir(), 'counterweight-svg-'));
  try {
    const browser = browserSettings();
    writeFileSync(join(cwd, 'graph.mmd'), diagram);
    writeFileSync(join(cwd, 'browser.json'), JSON.stringify({ ...browser, headless: true }));
    const args = [...prefix, '--quiet', '-i', 'graph.mmd', '-o', 'graph.svg', '-p', 'browser.json'];
    const { status, stderr, error } = spawnSync(command, args, {
      cwd,
      env: programEnvironment(),
      encoding: 'utf8',
      timeout: TIMEOUT_MS,
    });
    if (status === 0 && existsSync(join(cwd, 'graph.svg'))) return `${readFileSync(join(cwd, 'graph.svg'), 'utf8')}\n`;
    const cause = error?.message ?? (stderr.trim().split('\n')[0] || `exit code ${status}`);
    const remedy = browser.executablePath ? `Check that \`${browser.executablePath}\` starts` : 'Put Chromium on PATH';
    throw new UserError(`The Mermaid CLI could not draw the graph (${cause}). ${remedy}, or use --format mermaid.`);
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

/** On PATH, or installed beside Counterweight. */
function findMermaidCli(): [string, ...string[]] {
  const onPath = findProgram('mmdc', '.EXE;.CMD;.BAT');
  if (onPath && !/\.(cmd|bat)$/i.test(onPath)) return [onPath];
  // Windows has a batch file in its place, which only a shell could run, so the script behind it is looked up.
  const folders = [
    ...(onPath ? [join(dirname(onPath), 'node_modules'), join(dirname(onPath), '..')] : []),
    ...(createRequire(__filename).resolve.paths(PACKAGE) ?? []),
  ];
  const home = folders.map((folder) => join(folder, PACKAGE)).find((path) => existsSync(join(path, 'package.json')));
  if (!home)
    throw new UserError(
      `--format svg needs the Mermaid CLI, which is not installed. Run \`npm install --global ${PACKAGE}@11\`, or use --format mermaid.`,
    );
  const { bin } = JSON.parse(readFileSync(join(home, 'package.json'), 'utf8')) as { bin: { mmdc: string } };
  return [process.execPath, join(home, bin.mmdc)];
}
