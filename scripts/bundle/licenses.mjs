import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

const LICENSE_FILE = /^(licen[cs]e|copying|notice|third-?party-?notice)/i;

/** Gathers the licence of every package that has code in the given esbuild results, as those licences require. */
export function writeLicenses(results, copiedFolders, furtherNotices) {
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = new Set(inputs.flatMap((path) => /[^:]*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const notices = [...new Set([...folders, ...copiedFolders].map(noticeOf)), ...furtherNotices].sort();
  const preface = 'The files in this folder include code from these packages.';
  writeFileSync('dist/licenses.txt', `${[preface, ...notices].join(`\n\n${'='.repeat(80)}\n`)}\n`);
}

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => LICENSE_FILE.test(file))
    .sort()
    .map((file) => readFileSync(`${folder}/${file}`, 'utf8').replace(/\r\n?/g, '\n').trim());
  if (!license && texts.length === 0) throw new Error(`${name} states no licence, so it cannot be bundled.`);
  return [`${name} ${version} (${license ?? 'see below'})`, ...texts].join('\n\n');
}
