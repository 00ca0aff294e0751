// The paths under which a router stands, through all that it is mounted on.
import { append, distinctBy } from '../../collections';
import type { SymbolId } from '../../graph/symbol-id';
import type { Evaluator } from '../values/evaluator';
import { membersOf } from '../values/members';
import type { Site } from '../values/site';
import { HOLE, MOST_VALUES, OPEN, type Thing, type Value, flatten, ofKind, rootsOf } from '../values/values';
import { frameworksFor } from './frameworks';
import type { Mount, Router } from './registration';

export interface Prefix {
  path: string;
  /** The declarations that have a say in it. */
  places: SymbolId[];
  /** The router at its start, on which nothing is seen to be mounted. */
  root?: Router;
}

/** Where one reading is whole, the others are those of an optional setting. */
export function bestOf(paths: string[]): string[] {
  const whole = paths.filter((path) => !path.includes(HOLE) && !path.includes(OPEN));
  return whole.length > 0 ? whole : paths;
}

export function prefixFinder(evaluator: Evaluator, mounts: (Mount & { site: Site })[]): (router: Router) => Prefix[] {
  const hosts = new Map<Router, typeof mounts>();
  for (const mount of mounts)
    for (const router of new Set(routersIn(evaluator, mount.mounted))) append(hosts, router, mount);
  const known = new Map<Router, Prefix[]>();

  function prefixesOf(router: Router): Prefix[] {
    // A router that is mounted on itself gains nothing by it.
    if (!known.has(router))
      known.set(router, []).set(router, distinctBy(find(router), ({ path }) => path).slice(0, MOST_VALUES));
    return known.get(router) ?? [];
  }

  function find(router: Router): Prefix[] {
    const thing = router.kind === 'thing' ? router : undefined;
    const owners = thing?.owners().filter(({ source }) => source !== 'outside') ?? [];
    const all = hosts.get(router) ?? [];
    const steps = bestOf(all.find(({ isOwn }) => isOwn)?.paths ?? stepsOf(thing, owners.length === 0));
    const onward = (prefixes: Prefix[], paths: string[], place?: SymbolId): Prefix[] =>
      prefixes.flatMap((prefix) =>
        paths.map((path) => ({
          ...prefix,
          path: prefix.path + (path === '' ? '' : `/${path}`),
          places: place ? [...prefix.places, place] : prefix.places,
        })),
      );
    const mounted = all
      .filter(({ isOwn }) => !isOwn)
      .flatMap(({ host, paths, replaces, site }) => {
        const outer = onward(host ? prefixesOf(host) : [{ path: '', places: [] }], bestOf(paths), site.context.body.id);
        return replaces ? outer : onward(outer, steps, thing?.home);
      });
    if (mounted.length > 0) return mounted;
    return onward(
      owners.length > 0 ? owners.flatMap(prefixesOf) : [{ path: '', places: [], root: router }],
      steps,
      thing?.home,
    );
  }
  return prefixesOf;
}

/** What the call that made a router adds to its path. */
function stepsOf(thing: Thing | undefined, isRoot: boolean): string[] {
  const site = thing?.site;
  if (!site) return [''];
  const step = frameworksFor(site.context.body.id.file)
    .map((each) => each.stepOf?.(site))
    .find(Boolean);
  const steps = step ?? (isRoot ? site.optionTexts('prefix', 'url_prefix') : []);
  return steps.length > 0 ? steps : [''];
}

/** A mounted function gets the router as its first argument, also through a wrapper such as `fastifyPlugin(routes)`. */
function routersIn(evaluator: Evaluator, values: Value[]): Router[] {
  return flatten(values).flatMap((value): Router[] => {
    if (typeof value === 'string' || value.kind === 'list' || value.kind === 'literal') return [];
    if (value.kind === 'module')
      return routersIn(
        evaluator,
        membersOf(evaluator, [value], 'default').filter((each) => typeof each !== 'string' && each.kind !== 'module'),
      );
    if (value.kind === 'closure') {
      const [first] = value.routine.parameters;
      return [value.routine, ...(first ? [evaluator.thingFor(first, value.context)] : [])];
    }
    const thing = value.kind === 'holder' ? value.thing : value;
    const isWrapper = thing.site?.call.callee.kind === 'path' && thing.site.call.callee.names.length === 1;
    return [...rootsOf(thing), ...(isWrapper ? routersIn(evaluator, ofKind(thing.site?.at(0) ?? [], 'closure')) : [])];
  });
}
