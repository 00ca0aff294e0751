import { git, scratchFolder } from '../checkout.mjs';

const START = Date.UTC(2025, 0, 1) / 1000;
const FILES_PER_MODULE = 50;
export const HUB = 'src/shared/format.ts';

/** A bare repository whose `main` holds `base`, with a branch on top of it for each entry of `branches`. */
export function createRepository(base, branches) {
  const dir = scratchFolder();
  const data = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`;
  const commit = (branch, files, parent = '') =>
    `commit refs/heads/${branch}\ncommitter Benchmark <benchmark@example.com> ${START} +0000\n${data(branch)}${parent}` +
    Object.entries(files)
      .map(([path, text]) => `M 100644 inline ${path}\n${data(text)}`)
      .join('');
  const changes = Object.entries(branches).map(([branch, files]) => commit(branch, files, 'from refs/heads/main\n'));
  git(dir, ['init', '-q', '--bare', '-b', 'main']);
  git(dir, ['fast-import', '--quiet'], [commit('main', base), ...changes].join(''));
  return dir;
}

export function filesOf(count, fileAt) {
  return Object.fromEntries(Array.from({ length: count }, (_, index) => fileAt(index)));
}

export function hubFile(digits) {
  return `export function format(value: number): string {\n  return value.toFixed(${digits});\n}\n`;
}

/**
 * An application of `count` files besides the hub, in modules of fifty: a barrel, a test and 48 parts. The parts of a
 * module form a tree of calls, each uses the hub, and the last also calls the first module through its barrel.
 */
export function application(count) {
  return { [HUB]: hubFile(2), ...filesOf(count, (index) => applicationFile(index)) };
}

/** The files of `application(count)` that call the hub. */
export function countHubUsers(count) {
  return count - 2 * Math.ceil(count / FILES_PER_MODULE);
}

export function applicationFile(index, factor = 2) {
  const module = Math.floor(index / FILES_PER_MODULE);
  const place = index % FILES_PER_MODULE;
  const folder = `src/module${module}`;
  const first = module * FILES_PER_MODULE + 2;
  if (place === 0) return [`${folder}/index.ts`, `export * from './part${first}';\n`];
  if (place === 1) {
    const test = `test('computes', () => expect(compute${first}([])).toBe(0));`;
    return [`${folder}/index.test.ts`, `import { compute${first} } from './index';\n\n${test}\n`];
  }
  const parent = first + ((index - first - 1) >> 1);
  const used = index === first ? [] : [[parent, `./part${parent}`]];
  if (module > 0 && place === FILES_PER_MODULE - 1) used.push([2, '../module0']);
  return [`${folder}/part${index}.ts`, part(index, used, factor)];
}

function part(index, used, factor) {
  return `import { format } from '../shared/format';
${used.map(([other, specifier]) => `import { compute${other} } from '${specifier}';\n`).join('')}
export interface Entry${index} {
  id: string;
  amount: number;
}

export function compute${index}(amounts: number[]): number {
  let sum = ${used.map(([other]) => `compute${other}(amounts)`).join(' + ') || 0};
  for (const amount of amounts) {
    if (amount > ${index}) sum += amount * ${factor};
  }
  return sum;
}

export class Ledger${index} {
  private readonly entries: Entry${index}[] = [];

  add(entry: Entry${index}): void {
    this.entries.push(entry);
  }

  describe(): string {
    return format(compute${index}(this.entries.map((entry) => entry.amount)));
  }
}
`;
}
