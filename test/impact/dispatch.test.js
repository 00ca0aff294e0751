import { renderComment } from '../../src/render/markdown/comment';
import { drawImpact } from '../../src/render/mermaid/impact-diagram';
import { MODULE, go } from '../languages/go/go-files';
import { crate } from '../languages/rust/crates';
import { analyzeEdits } from '../support/edited';

/** In each language: `Disk.open` changes, `start` calls it, `any` calls through `Opener`, and `warm` calls a sibling. */
const STORES = {
  typescript: (siblings) => ({
    'src/store.ts': `export interface Opener { open(): number }
export class Disk implements Opener { open() { return EDIT; } }
${siblings.map((name) => `export class ${name} implements Opener { open() { return 0; } }`).join('\n')}`,
    'src/app.ts': `import * as store from './store';
export const start = (disk: store.Disk) => disk.open();
export const any = (opener: store.Opener) => opener.open();
export const outer = (opener: store.Opener) => any(opener);
${siblings.length > 0 ? 'export const warm = (tape: store.Tape) => tape.open();' : ''}`,
  }),
  python: (siblings) => ({
    'store.py': `class Opener:
    def open(self):
        raise NotImplementedError
class Disk(Opener):
    def open(self): return EDIT
${siblings.map((name) => `class ${name}(Opener):\n    def open(self): return 0\n`).join('')}`,
    'app.py': `import store
def start(disk: store.Disk): return disk.open()
def any(opener: store.Opener): return opener.open()
def outer(opener): return any(opener)
${siblings.length > 0 ? 'def warm(tape: store.Tape): return tape.open()' : ''}\n`,
  }),
  go: (siblings) => ({
    ...MODULE,
    'store.go': go(
      'shop',
      [],
      'type Opener interface{ open() int }',
      'type Disk struct{}',
      'func (Disk) open() int { return EDIT }',
      ...siblings.map((name) => `type ${name} struct{}\nfunc (${name}) open() int { return 0 }`),
    ),
    'app.go': go(
      'shop',
      [],
      'func start(disk Disk) int { return disk.open() }',
      'func any(opener Opener) int { return opener.open() }',
      'func outer(opener Opener) int { return any(opener) }',
      siblings.length > 0 ? 'func warm(tape Tape) int { return tape.open() }' : '',
    ),
  }),
  rust: (siblings) =>
    crate({
      store: `pub trait Opener { fn open(&self) -> u8; }
pub struct Disk;
impl Opener for Disk { fn open(&self) -> u8 { EDIT } }
${siblings.map((name) => `pub struct ${name};\nimpl Opener for ${name} { fn open(&self) -> u8 { 0 } }`).join('\n')}`,
      app: `use crate::store::*;
pub fn start(disk: &Disk) -> u8 { disk.open() }
pub fn any(opener: &dyn Opener) -> u8 { opener.open() }
pub fn outer(opener: &dyn Opener) -> u8 { any(opener) }
${siblings.length > 0 ? 'pub fn warm(tape: &Tape) -> u8 { tape.open() }' : ''}`,
    }),
};

const ways = ({ changes: [{ callers }] }) =>
  Object.fromEntries(callers.map(({ symbol, through }) => [symbol, through]));
const through = (implementations) => ({ kind: 'interface', name: 'Opener', implementations });
const unfolded = (report) => renderComment(report, {}).replace(/<details[^]*<\/details>/, '');

describe.each(Object.entries(STORES))('in %s', (_, files) => {
  test('a call through an interface with several implementations is listed, and is neither counted nor drawn', async () => {
    const report = await analyzeEdits(files(['Tape', 'Cloud']));
    expect(ways(report)).toEqual({ start: undefined, any: through(3), outer: through(3) });
    expect(unfolded(report)).toContain('**Used by** `start`.');
    expect(unfolded(report)).toContain('also called through `Opener` (3 implementations)');
    expect(
      drawImpact(report)
        .nodes.map(({ title }) => title)
        .join(),
    ).not.toMatch(/any|outer/);
  });

  test('a call through an interface counts if the change is its only implementation', async () => {
    const [alone, among] = [await analyzeEdits(files([])), await analyzeEdits(files(['Tape']))];
    expect(ways(alone)).toEqual({ start: undefined, any: through(1), outer: through(1) });
    expect(unfolded(alone)).toContain('**Used by** `start` and `any`.');
    expect(alone.changes[0].risk.reach).toBeGreaterThan(among.changes[0].risk.reach);
  });
});

test('a possible caller leads to no entry point and notices no effect, but its tests are selected', async () => {
  const store = (body) => `export class Store { open(): number { return 0; } }
export class Disk extends Store { open(): number { ${body} return 1; } }`;
  const report = await analyzeEdits(
    {
      'src/store.ts': store(''),
      'src/app.ts': `import { Store } from './store';
export const load = (store: Store) => store.open();
app.get('/stock', (request) => load(request.store));`,
      'test/app.test.ts': `import { load } from '../src/app';\nimport { Disk } from '../src/store';\ntest('a', () => load(new Disk()));`,
    },
    { head: { 'src/store.ts': store('if (full()) throw new RangeError();') } },
  );
  expect(report.changes).toMatchObject([{ entryPoints: [], effects: [{ exposed: [] }], tests: ['test/app.test.ts'] }]);
  expect(unfolded(report)).toContain('1 possible caller outside the diff');
  expect(unfolded(report)).toContain('may be called through `Store` (2 implementations)');
});

test('a certain way to a change counts before a shorter one through an interface', async () => {
  const files = STORES.typescript(['Tape']);
  files['src/app.ts'] += `\nconst near = (disk) => start(disk);\nexport const both = (disk) => any(disk) + near(disk);`;
  const { callers } = (await analyzeEdits(files)).changes[0];
  expect(callers.filter(({ symbol }) => symbol === 'both').map(({ depth, through }) => [depth, through])).toEqual([
    [3, undefined],
  ]);
});

test('an override of what a package’s base class gives is not called on a sibling', async () => {
  const report = await analyzeEdits({
    'src/big.ts': `export const filler = '${'x'.repeat(200_000)}';`,
    'src/models.ts': `import { Model } from 'orm';\nimport './big';
export class User extends Model { purgeRow() { return EDIT; } }\nexport class Team extends Model {}`,
    'src/jobs.ts': `import { Team, User } from './models';
export const dropTeam = (team: Team) => team.purgeRow();\nexport const dropUser = (user: User) => user.purgeRow();`,
  });
  expect(report.changes[0].callers.map(({ symbol }) => symbol)).toEqual(['dropUser']);
});

test('a call of a trait’s method on a type that overrides it does not run the default', async () => {
  const report = await analyzeEdits(
    crate({
      store: `pub trait Opener { fn open(&self) -> u8 { EDIT } }
pub struct Disk;\nimpl Opener for Disk {}\npub struct Tape;\nimpl Opener for Tape { fn open(&self) -> u8 { 0 } }
pub fn start() -> u8 { Disk.open() }\npub fn warm() -> u8 { Tape.open() }`,
    }),
  );
  expect(report.changes[0].callers.map(({ symbol }) => symbol)).toEqual(['start']);
});
