// Files as people save them, through the bundle.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { reportOf } from '../support/cli';
import { RATE, TOTAL, callingFiles, changeList, rate, totalVia } from '../support/pull-request';
import { createPullRequest } from '../support/repository';

const compare = ({ dir }) => reportOf(dir, ['--base', 'main', '--head', 'change']);
const reasons = ({ blindSpots }) => Object.fromEntries(blindSpots.map(({ file, reason }) => [file, reason]));

test('encodings, line ends and odd paths make no difference', () => {
  const users = {
    'utf16.ts': Buffer.from(`\uFEFF${totalVia('./größe/ra te')}`, 'utf16le'),
    'größe/latin1.ts': Buffer.from(`// café\n${totalVia('./ra te')}`, 'latin1'),
    'app/(shop)/[id]/-page "1".ts': `#!/usr/bin/env node\r\n${totalVia('../../../größe/ra te').replaceAll('\n', '\r\n')}`,
    'line\nbreak.ts': `/* \u2028 */\n${totalVia('./größe/ra te')}`,
  };
  const report = compare(
    createPullRequest({ base: { 'größe/ra te.ts': rate(), ...users }, head: { 'größe/ra te.ts': `\uFEFF${rate(2)}` } }),
  );
  expect(callingFiles(report, 'größe/ra te.ts#rate')).toEqual(Object.keys(users).sort());
  expect(report.changes[0].callers.find(({ file }) => file === 'line\nbreak.ts').line).toBe(4);
});

test('a file that cannot be read is a named blind spot, and no removal', () => {
  const unreadable = {
    'syntax.ts': ['export function (((', /syntax error on line 1/],
    'pointer.ts': ['version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n', /LFS/],
    'video.ts': [Buffer.from([0x47, 0x40, 0, 0, 0, 0x10]), /binary/],
    'unmarked.ts': [Buffer.from(rate(), 'utf16le'), /UTF-16 with no byte-order mark/],
    'unmarked-big.ts': [Buffer.from(rate(), 'utf16le').swap16(), /UTF-16 with no byte-order mark/],
    'latin1.ts': [Buffer.from(`${rate()}const café = 1;`, 'latin1'), /not valid UTF-8/],
    'huge.ts': [rate() + '// filler\n'.repeat(600_000), /limit of 5 MiB/],
    'deep.ts': [`export const rate = ${'('.repeat(10_000)}1${')'.repeat(10_000)};`, /nested deeper/],
    'long.ts': [`export const rate = ${'1 +\n'.repeat(10_000)}1;`, /nested deeper/],
    'packed.ts': ['var a=function(){b();};'.repeat(2000), /minified/],
  };
  const each = (contentOf) => Object.fromEntries(Object.entries(unreadable).flatMap(contentOf));
  const report = compare(
    createPullRequest({
      base: each(([name]) => [
        [name, rate()],
        [`uses-${name}`, totalVia(`./${name}`)],
      ]),
      head: each(([name, [content]]) => [[name, content]]),
    }),
  );
  expect(reasons(report)).toEqual(each(([name, [, reason]]) => [[name, expect.stringMatching(reason)]]));
  expect([report.verdict, report.changes, report.findings]).toEqual(['pass', [], []]);
});

test('bundles and generated files are passed over in silence', () => {
  const generated = {
    'dist/index.js': rate,
    'lib/app.min.js': rate,
    'src/api.generated.ts': rate,
    'deno_dist/rate.ts': rate,
  };
  const side = (factor) =>
    Object.fromEntries(Object.entries(generated).map(([path, content]) => [path, content(factor)]));
  const report = compare(createPullRequest({ base: side(1), head: side(2) }));
  expect([report.changes, report.blindSpots, report.files]).toEqual([[], [], { changed: 4, source: 0 }]);
});

test('a submodule and a blob that the clone lacks are blind spots', () => {
  const repository = createPullRequest({
    base: { [RATE]: rate(), [TOTAL]: totalVia() },
    head: { [RATE]: rate(2), [TOTAL]: `${totalVia()}export const a = 1;\n` },
  });
  repository.git('update-index', '--add', '--cacheinfo', `160000,${'1'.repeat(40)},libs/other`);
  repository.git('commit', '-qm', 'Add a submodule');
  const id = repository.git('rev-parse', `change:${RATE}`);
  rmSync(join(repository.dir, '.git/objects', id.slice(0, 2), id.slice(2)));
  const report = compare(repository);
  expect(reasons(report)).toEqual({
    'libs/other': expect.stringMatching(/submodule/),
    [RATE]: expect.stringMatching(/not in this clone/),
  });
  expect(changeList(report)).toEqual([`${TOTAL}#a:added`]);
});
