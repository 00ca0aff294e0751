// Looks past the languages that a change touches, as far as a search by word says that it matters.
import { findRouteShifts } from '../change/contracts/routes';
import type { Diff } from '../change/model';
import { findGainedNames } from '../change/names/gained';
import { findLostNames } from '../change/names/lost';
import { findRequestShifts } from '../change/requests';
import type { Config } from '../config/config';
import type { Tree } from '../git/tree';
import type { Graph } from '../graph/graph';
import { addClients, routesBehind } from '../impact/clients';
import { type Languages, enabledBy, isReadAhead } from '../languages';
import type { Links } from '../links/links';
import { lastWordOf } from '../links/paths';
import { mayRegister } from '../links/routes/table';
import { isLiveText, openTexts } from '../links/texts';
import { TEMPLATE, openWeb, spells } from '../links/web';
import type { Change } from '../report/report';
import { type Session, commitOf } from './session';

const ROUTED_BY_PATH = /(?:pages|server)\/api\/|\/(?:route|\+server)\.\w+$/;

interface Reach {
  config: Config;
  /** Those that the diff holds. */
  languages: Languages;
  /** Of head. */
  version: string;
  openGraph(languages: Languages): Promise<Graph>;
}

/** It also adds the clients of the changes to their callers. */
export async function followLinks(
  { repository }: Session,
  diff: Diff,
  changes: Change[],
  reach: Reach,
): Promise<Links> {
  const { tree } = diff.head.codebase;
  const load = (isWanted: (path: string) => boolean): Promise<void> =>
    repository.blobs.load(
      tree.paths.filter(isWanted).map((path) => tree.idOf(path) as string),
      [commitOf(reach.version)],
    );
  const needsTexts = findLostNames(diff).length + findGainedNames(diff).length > 0;
  if (needsTexts) await load(isLiveText);
  const texts = needsTexts ? openTexts(tree) : undefined;

  const behind = routesBehind(diff.head, changes);
  const routes = [
    ...behind.values(),
    diff.mishaps.attempt({ file: '.' }, 'the changed routes', () => findRouteShifts(diff).lost) ?? [],
  ].flat();
  const { lost, gained } = findRequestShifts(diff);
  const hasRequests = lost.length + gained.length > 0;
  if (routes.length === 0 && !hasRequests) return { texts };

  const closed = enabledBy(reach.config).filter((each) => !reach.languages.includes(each));
  const needsTemplates = routes.some(({ name }) => name !== undefined);
  await load((path) => closed.some((each) => each.isWorthReading(path)) || (needsTemplates && TEMPLATE.test(path)));
  const words = [...new Set(routes.flatMap(({ path }) => lastWordOf(path) ?? []))];
  const [first, ...others] = closed.filter((language) =>
    tree.paths.some(
      (path) =>
        language.isWorthReading(path) && !language.isAmongTests(path) && matters(tree, path, words, hasRequests),
    ),
  );
  if (first) await load((path) => isReadAhead([first, ...others], path));
  // The change touches none of their files, so one graph serves for both sides.
  const further = first ? [await reach.openGraph([first, ...others])] : [];
  const webs = { base: openWeb([diff.base, ...further]), head: openWeb([diff.head, ...further]) };
  diff.mishaps.attempt({ file: '.' }, 'the clients of the routes', () =>
    addClients(diff.head, webs.head, behind, changes),
  );
  return { texts, webs };
}

function matters(tree: Tree, path: string, words: string[], needsRoutes: boolean): boolean {
  const text = tree.read(path) ?? '';
  return (
    words.some((word) => spells(text, word)) || (needsRoutes && (ROUTED_BY_PATH.test(path) || mayRegister(path, text)))
  );
}
