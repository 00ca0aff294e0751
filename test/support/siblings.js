import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { scratchFolder } from './repository';

const DAY = 86_400;
const START = Date.UTC(2025, 0, 1, 12) / 1000;
const times = (amount, make) => Array.from({ length: amount }, (_, index) => make(index)).flat();

/** Each is `[repository, day, author, message, file]`. */
const WORK = [
  // Planted: a ticket joins two people on different days, and one person makes both edits on one day.
  ...times(4, (n) => [
    ['web', 10 + 3 * n, 'ann', `SHOP-${n} Show the cart`, 'src/cart/client.ts'],
    ['api', 11 + 3 * n, 'bob', `Serve the cart\n\nRefs SHOP-${n}`, 'app/Cart.java'],
  ]),
  ...times(5, (n) => [
    ['api', 40 + n, 'cy', 'Add a column', 'schema.sql'],
    ['jobs', 40 + n, 'cy', 'Export the column', 'export.rb'],
  ]),
  // Unrelated: the same pull request number, the name of a standard, two tickets on one day, a bot, and changelogs.
  ...times(6, (n) => [
    ['web', 50 + n, 'ann', `Use UTF-8 (#${n})`, 'src/mail/send.ts'],
    ['jobs', 50 + n, 'bob', `Read UTF-8 (#${n})`, 'import.rb'],
    ['web', 60 + n, 'ann', `WEB-${n} Restyle`, 'src/mail/style.ts'],
    ['api', 60 + n, 'ann', `API-${n} Cache`, 'app/Cache.java'],
    ['web', 70 + n, 'sync[bot]', 'Translate', 'words.json'],
    ['jobs', 70 + n, 'sync[bot]', 'Translate', 'words.json'],
    ['web', 80 + n, 'cy', 'Release', 'CHANGELOG.md'],
    ['api', 80 + n, 'cy', 'Release', 'CHANGELOG.md'],
  ]),
  // Unrelated: someone who works in two repositories every day, on one of two busy files in each.
  ...times(32, (n) => [
    ['web', 100 + n, 'dee', 'Work', `src/busy/${n % 2}.ts`],
    ['jobs', 100 + n, 'dee', 'Work', `busy/${(n >> 1) % 2}.rb`],
  ]),
];

/** The repositories `web`, `api` and `jobs`, side by side, with two pairs of files that change together. */
export function createSiblings() {
  const parent = scratchFolder();
  const data = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`;
  const folders = ['web', 'api', 'jobs'].map((name) => {
    const own = WORK.filter(([repository]) => repository === name).sort((a, b) => a[1] - b[1]);
    const commits = [[name, 0, name, 'Start', ...new Set(own.map((each) => each[4]))], ...own].map(
      ([, day, author, message, ...files], index) =>
        `commit refs/heads/main\ncommitter ${author} <${author}@example.com> ${START + day * DAY} +0000\n${data(message)}` +
        files.map((file) => `M 644 inline ${file}\n${data(`export const version = ${index};\n`)}`).join(''),
    );
    const cwd = join(parent, name);
    execFileSync('git', ['init', '-q', '-b', 'main', cwd]);
    execFileSync('git', ['fast-import', '--quiet'], { cwd, input: commits.join('') });
    execFileSync('git', ['checkout', '-q', '-f'], { cwd });
    return [name, cwd];
  });
  return Object.fromEntries(folders);
}
