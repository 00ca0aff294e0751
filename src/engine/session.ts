import { resolve } from 'node:path';
import type { Config } from '../config/config';
import { type History, readHistory } from '../git/history';
import { type Repository, commitTime, openRepository } from '../git/repository';
import { allEnded } from '../git/run';
import { type Entry, type Listing, Tree, differingPaths, listCommit } from '../git/tree';
import { LANGUAGES, type Languages, chooseLanguages, enabledBy, isReadAhead } from '../languages';
import { FileCache } from '../source/file-store';
import type { AnalyzeRequest, Request } from './request';

export const WORKING_TREE = 'working-tree';
export const STAGED = 'staged';

/** The commit that holds a version's files, or most of them. */
export const commitOf = (version: string): string =>
  version === WORKING_TREE || version === STAGED ? 'HEAD' : version;

/** One repository, with the work that analyses of its commits share. */
export interface Session {
  repository: Repository;
  cache: FileCache;
  request: AnalyzeRequest;
  /** Settings that stand in for those of each base commit. */
  config?: Config;
  /** Leaves callers and tests out of each report, unless a rule needs them. */
  findingsOnly?: boolean;
  /** An internal error ends the run, rather than becoming a blind spot. */
  strict: boolean;
}

export async function openSession(request: Request): Promise<Session> {
  request.onProgress?.('Reading git');
  return {
    repository: await openRepository(resolve(request.cwd ?? '.')),
    cache: new FileCache(),
    request,
    strict: process.env.COUNTERWEIGHT_STRICT === '1',
  };
}

const SETTINGS = /(?:^|\/)(?:\.counterweight\.\w+|CODEOWNERS|\.gitattributes|\.git-blame-ignore-revs)$/;

export async function listVersion(repository: Repository, version: string): Promise<Listing> {
  if (version !== WORKING_TREE && version !== STAGED) return listCommit(repository, version);
  const { listIndex, listWorkTree } = await import('../git/work-tree');
  return version === STAGED
    ? listIndex(repository)
    : listWorkTree(
        repository,
        LANGUAGES.flatMap(({ installFolders }) => installFolders),
      );
}

/** The languages that the versions call for and that a config allows, once their files are read. */
export type LanguageChoice = (config: Config) => Promise<Languages>;

/**
 * Reads the trees of one or two versions, and the history that ends at `historyEnd`. `meanwhile` runs while git lists
 * the files, and the parsers load while it reads them.
 */
export async function readVersions<Other>(
  { repository, request }: Session,
  versions: string[],
  historyEnd: string,
  meanwhile: () => Promise<Other>,
): Promise<{ trees: Tree[]; changed?: string[]; history: History; languagesFor: LanguageChoice; other: Other }> {
  const commits = versions.map(commitOf);
  async function readFiles() {
    const listings = await Promise.all(versions.map((version) => listVersion(repository, version)));
    const trees = listings.map((listing) => new Tree(listing, repository.blobs));
    const [base, head] = trees;
    const changed = base && head && differingPaths(base, head);
    const paths = (base?.paths ?? []).concat(changed?.filter((path) => head?.has(path)) ?? []);
    const readAhead = (languages: Languages): Promise<void> =>
      repository.blobs.load(blobsFor(languages, listings, changed), commits);
    // The config is among the files to be read, so the reading starts for every language that it might allow.
    const likely = chooseLanguages(LANGUAGES, paths, changed);
    await Promise.all([readAhead(likely), ...likely.map((language) => language.load())]);
    return { trees, paths, changed, likely, readAhead };
  }
  const [{ trees, paths, changed, likely, readAhead }, history, other] = await allEnded([
    readFiles(),
    commitTime(repository, historyEnd).then((time) => readHistory(repository, historyEnd, time)),
    meanwhile(),
  ]);
  const [base, head] = trees;
  if (request.onLargeJob && base && isLargeJob(likely, head ?? base, changed)) request.onLargeJob();
  const languagesFor: LanguageChoice = async (config) => {
    const enabled = enabledBy(config);
    if (likely.every((language) => enabled.includes(language))) return likely;
    const chosen = chooseLanguages(enabled, paths, changed);
    await readAhead(chosen);
    return chosen;
  };
  return { trees, changed, history, languagesFor, other };
}

const LARGE_JOB = { files: 15_000, changedFiles: 1000, changedText: 3_000_000 };

function isLargeJob(languages: Languages, tree: Tree, changed: string[] = []): boolean {
  const sources = changed.filter((path) => languages.some((language) => language.isWorthReading(path)));
  return (
    tree.paths.length >= LARGE_JOB.files ||
    sources.length >= LARGE_JOB.changedFiles ||
    sources.reduce((sum, path) => sum + (tree.read(path)?.length ?? 0), 0) >= LARGE_JOB.changedText
  );
}

function blobsFor(languages: Languages, [first, second]: Listing[], changed: string[] = []): string[] {
  const wanted: string[] = [];
  const consider = (entry: Entry | undefined, path: string): void => {
    if (!entry || entry.kind === 'submodule') return;
    if (entry.kind === 'symlink' || isReadAhead(languages, path) || SETTINGS.test(path)) wanted.push(entry.id);
  };
  first?.forEach(consider);
  for (const path of changed) consider(second?.get(path), path);
  return wanted;
}
