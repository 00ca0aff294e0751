// Which languages a run opens. It goes by paths alone, so that the others cost nothing.
import { folderOf, foldersUpFrom } from '../git/paths';
import { isTestData } from './extensions';
import type { FrontEnd } from './front-end';

/** Prose that no program reads. */
const PROSE = /^(?:docs?\/|\.github\/|[^/]*\.(?:mdx?|rst|txt)$|[A-Z_-]+$)/;

const claims = (language: FrontEnd, path: string): boolean =>
  language.isCode(path) || language.isManifest(path) || language.isSettings(path);

/**
 * The languages that some changed paths touch; with none given, all that the tree holds. A file that is no code belongs
 * to the code in the nearest folder above it, and at the root to all. There is always one, as every run needs a graph.
 */
export function chooseLanguages(
  languages: [FrontEnd, ...FrontEnd[]],
  paths: string[],
  changed?: string[],
): [FrontEnd, ...FrontEnd[]] {
  const present = languages.filter((language) => paths.some(language.isWorthReading));
  const [first = present[0] ?? languages[0], ...others] =
    changed && present.length > 1 ? touchedBy(present, paths, changed) : present;
  return [first, ...others];
}

function touchedBy(languages: FrontEnd[], paths: string[], changed: string[]): FrontEnd[] {
  const assets = changed.filter(
    (path) => isTestData(path) || (!PROSE.test(path) && !languages.some((each) => claims(each, path))),
  );
  const homes = languages.map(
    (language) =>
      new Set(
        assets.length > 0
          ? paths.filter((path) => language.isWorthReading(path) && !isTestData(path)).map(folderOf)
          : [],
      ),
  );
  const nearest = assets.map(
    (path) => foldersUpFrom(folderOf(path)).find((folder) => homes.some((home) => home.has(folder))) ?? '',
  );
  return languages.filter(
    (language, index) =>
      changed.some((path) => claims(language, path)) ||
      nearest.some((folder) => folder === '' || homes[index]?.has(folder)),
  );
}
