import { renderComment } from '../../src/render/markdown/comment';
import { reportOn } from '../support/pull-request';

const FRAMES = {
  ts: ['src/index.ts', { 'package.json': { name: 'shop', private: true } }],
  py: ['shop.py', {}],
  go: ['main.go', { 'go.mod': 'module example.com/shop\n\ngo 1.22\n' }, 'package main\n'],
  rs: ['src/main.rs', { 'Cargo.toml': '[package]\nname = "shop"\nversion = "1.0.0"\nedition = "2021"\n' }],
};
const listed = ({ contracts }) =>
  contracts.map(({ kind, name, change, breaking }) => `${kind} ${name} ${change}${breaking ? '!' : ''}`);

/** `OLD|NEW` between double brackets differs between base and head. */
function reportOnSource(language, source) {
  const [path, frame, header = ''] = FRAMES[language];
  const version = (side) => ({ [path]: `${header}${source.replaceAll(/\[\[(.*?)\|(.*?)\]\]/gs, side)}\n` });
  return reportOn({ base: { ...frame, ...version('$1') }, head: version('$2') });
}
const RENAMED = (kind, old, current) => [`${kind} ${old} removed!`, `${kind} ${current} added`];
const FLAG = RENAMED('flag', '--dry-run', '--preview');
const FIELD = RENAMED('field', 'readTimeout', 'waitTime');
const VARIABLE = RENAMED('env', 'SHOP_PORT', 'SHOP_ADDRESS');

test.each([
  [
    'commander',
    'ts',
    "import { program } from 'commander';\nprogram.option('-n, --[[dry-run|preview]]', 'Try');",
    FLAG,
  ],
  ['yargs', 'ts', "import yargs from 'yargs';\nyargs().option('[[dry-run|preview]]', { type: 'boolean' });", FLAG],
  ['argparse', 'py', 'import argparse\ndef main(parser):\n    parser.add_argument("--[[dry-run|preview]]")', FLAG],
  ['click', 'py', 'import click\n@click.option("--[[dry-run|preview]]")\ndef main(flag):\n    pass', FLAG],
  [
    'typer',
    'py',
    'import typer\napp = typer.Typer()\n@app.command()\ndef main([[dry_run|preview]]: bool = False):\n    pass',
    FLAG,
  ],
  [
    'cobra',
    'go',
    'import "github.com/spf13/cobra"\nfunc add(c *cobra.Command) { c.Flags().Bool("[[dry-run|preview]]", false, "Try") }',
    FLAG,
  ],
  ['clap', 'rs', '#[derive(Parser)]\nstruct Args {\n    #[arg(long)]\n    [[dry_run|preview]]: bool,\n}', FLAG],
  ['struct tags', 'go', 'type Limits struct {\n\tWait int `json:"[[readTimeout|waitTime]]"`\n}', FIELD],
  [
    'serde',
    'rs',
    '#[derive(Serialize)]\n#[serde(rename_all = "camelCase")]\nstruct Limits {\n    [[read_timeout|wait_time]]: u8,\n}',
    FIELD,
  ],
  [
    'pydantic',
    'py',
    'from pydantic import BaseModel, Field\nclass Limits(BaseModel):\n    wait: int = Field(1, alias="[[readTimeout|waitTime]]")',
    FIELD,
  ],
  ['process.env', 'ts', 'export const port = () => process.env.SHOP_[[PORT|ADDRESS]];', VARIABLE],
  [
    'a settings object',
    'ts',
    'const settings = process.env;\nexport const port = () => settings.SHOP_[[PORT|ADDRESS]];',
    VARIABLE,
  ],
  ['os.Getenv', 'go', 'import "os"\nfunc port() string { return os.Getenv("SHOP_[[PORT|ADDRESS]]") }', VARIABLE],
  ['env::var', 'rs', 'fn port() { std::env::var("SHOP_[[PORT|ADDRESS]]"); }', VARIABLE],
  ['an inner rename', 'go', 'type Limits struct {\n\t[[Wait|Pause]] int `json:"wait"`\n}', []],
  ['a renamed parameter of a route', 'ts', "const app = express();\napp.get('/carts/:[[id|cart]]', () => 0);", []],
  [
    'a route that goes through a helper which cannot be read',
    'ts',
    "const app = express();\n[[app.get(|register(app, ]]'/carts', () => 0);",
    [],
  ],
])('%s', async (_, language, source, expected) => {
  expect(listed(await reportOnSource(language, source))).toEqual(expected);
});

test.each([
  [
    'package.json',
    (more) => ({
      name: 'shop',
      dependencies: { ...(more && { ky: '1' }) },
      devDependencies: { ...(more && { jest: '1' }) },
    }),
    'index.ts',
    'ky',
  ],
  [
    'pyproject.toml',
    (more) => `[project]\nname = "shop"\ndependencies = [${more ? '"aiohttp>=3"' : ''}]\n`,
    'shop.py',
    'aiohttp',
  ],
  [
    'Cargo.toml',
    (more) =>
      `[package]\nname = "shop"\n[dependencies]\n${more ? 'serde = "1"\n[dev-dependencies]\ninsta = "1"\n' : ''}`,
    'src/lib.rs',
    'serde',
  ],
])('a new run-time dependency in %s needs no lockfile', async (manifest, write, source, name) => {
  const report = await reportOn({
    base: { [manifest]: write(false), [source]: '\n' },
    head: { [manifest]: write(true) },
  });
  expect(listed(report)).toEqual([`dependency ${name} added`]);
});

test('a breaking contract leads the comment and makes its change high risk, but fails no check', async () => {
  const report = await reportOnSource(
    'go',
    'type Config struct {\n\tName string `yaml:"name"`\n[[\tWait int `yaml:"read_timeout"`\n|]]}',
  );
  expect(report).toMatchObject({ verdict: 'pass', risk: 'high' });
  const [headline, first] = renderComment(report, {}).split('\n\n');
  expect(headline).toContain('1 breaking change');
  expect(first).toContain('removes config key `read_timeout`');
});

test('a new error is followed to the route where it comes out', async () => {
  const source =
    "function price(n) {\n[[|  if (n < 0) throw new RangeError('negative');\n]]  return n;\n}\nconst total = () => price(1);\nconst app = express();\napp.get('/total', () => total());";
  const [{ effects, risk }] = (await reportOnSource('ts', source)).changes;
  expect(effects).toMatchObject([{ kind: 'throws', landsAt: [{ kind: 'route', name: 'GET /total' }] }]);
  expect(risk.level).toBe('high');
});
