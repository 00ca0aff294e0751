import { appendFile, copyFile, mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { checkVersion, gitAt, lines, orNothing, type Git } from './git';

/** The job's checkout. It is only ever read. */
export interface Lender {
  git: Git;
  /** The git directory that holds its objects. */
  store: string;
  isShallow: boolean;
}

export interface Scratch {
  folder: string;
  git: Git;
  /**
   * The same repository without what it borrows, to fetch into. From git 2.48 a filtered fetch copies every object in
   * sight that the fetched ones lead to, which in a full clone is all of history.
   */
  receiver: Git;
  /** Makes the checkout's objects readable from here, without copying them. */
  borrowObjects(lender: Lender): Promise<void>;
  /** Makes history end where the checkout's does. */
  borrowBoundary(lender: Lender): Promise<void>;
  /** The commits whose parents were not fetched. */
  boundary(): Promise<string[]>;
  /** Those of the objects that are neither here nor borrowed. */
  missing(ids: Iterable<string>): Promise<string[]>;
}

export async function openLender(root: string, objectFormat: string): Promise<Lender | undefined> {
  const git = gitAt(join(root, '.git'));
  const facts = await orNothing(
    git(['rev-parse', '--show-object-format', '--is-shallow-repository', '--git-common-dir']),
  );
  const [format, shallow, store] = lines(facts ?? '');
  return store && format === objectFormat ? { git, store: resolve(store), isShallow: shallow === 'true' } : undefined;
}

export async function createScratch(folder: string, objectFormat: string): Promise<Scratch> {
  const store = join(folder, '.git');
  const git = gitAt(store);
  await checkVersion(git);
  const [received, alternates] = [join(store, 'received'), join(store, 'objects', 'info', 'alternates')];
  for (const path of [join(received, 'pack'), dirname(alternates)]) await mkdir(path, { recursive: true });
  await writeFile(alternates, `${received}\n`);
  await git(['init', '--quiet', '--template=', `--object-format=${objectFormat}`]);
  return {
    folder,
    git,
    receiver: gitAt(store, received),
    borrowObjects: (lender) => appendFile(alternates, `${join(lender.store, 'objects')}\n`),
    borrowBoundary: (lender) => copyFile(join(lender.store, 'shallow'), join(store, 'shallow')),
    boundary: async () => lines((await readFile(join(store, 'shallow'), 'utf8').catch(() => '')).trim()),
    async missing(ids) {
      const answers = await git(['cat-file', '--batch-check=%(objectname)', '--buffer'], { input: new Set(ids) });
      return lines(answers).flatMap((line) => (line.endsWith(' missing') ? [line.slice(0, -' missing'.length)] : []));
    },
  };
}
