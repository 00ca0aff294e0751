// Django's lists of patterns, and the routers of its REST Framework. Each `path(…)` counts as a router of its own.
import { lazy } from '../../../collections';
import type { Site } from '../../values/site';
import { type Holder, type Value, flatten, ofKind, thingsIn } from '../../values/values';
import { type Framework, type Served, handlerAmong } from '../registration';
import { decoratorsOf, methodsOf, verbsOf, viewsOf } from './views';

/** The label of what a pattern makes, whether or not its import is in sight. */
export const DJANGO = /^(?:django|(?:re_)?path$)/;
const PATTERN = /^(?:path|re_path|url)$/;

/** Of a viewset: each method with its verb, and whether it is about one item. */
const ACTIONS: [name: string, verb: string, isDetail: boolean][] = [
  ['list', 'GET', false],
  ['create', 'POST', false],
  ['retrieve', 'GET', true],
  ['update', 'PUT', true],
  ['partial_update', 'PATCH', true],
  ['destroy', 'DELETE', true],
];

const isPattern = (site: Site): boolean =>
  PATTERN.test(site.name) &&
  site.argument(1, 'view') !== undefined &&
  ofKind(site.callees(), 'thing').some(({ label }) => DJANGO.test(label));

const includeIn = (site: Site): Site | undefined =>
  thingsIn(site.at(1, 'view')).find((each) => each.site?.name === 'include')?.site;

export const django: Framework = {
  hint: /\burlpatterns\b|(?<![\w.])(?:re_)?path\(\s*(?:route=)?[rf]?["']|[rR]outer\.register\(/,

  serves(site) {
    if (site.name === 'register') return viewsetsIn(site);
    const view = site.argument(1, 'view');
    if (!isPattern(site) || includeIn(site) || (view?.kind === 'path' && view.names.at(-1) === 'urls')) return [];
    const handler = lazy(() => handlerAmong(site, [view]));
    const views = viewsOf(site, view) ?? [{ methods: verbsOf(site.evaluator, handler()), handler }];
    const [router, [name]] = [site.evaluator.thingMadeBy(site.call, site.context), site.optionTexts('name')];
    return views.map((each) => ({ ...each, router, paths: [''], name }));
  },

  mounts(site) {
    if (!isPattern(site)) return [];
    const { evaluator, context } = site;
    const given =
      includeIn(site)?.at(0, 'arg') ??
      site
        .at(1, 'view')
        .filter((each) => typeof each !== 'string' && each.kind === 'thing' && each.source === 'member');
    const [first] = flatten(given);
    const patternsIn = (value: Value): Value[] => {
      if (typeof value === 'string')
        return value === first ? evaluator.imported(context.body.id.file, value, ['urlpatterns']) : [];
      return value.kind === 'module' ? evaluator.valuesOfSymbol({ file: value.file, symbol: 'urlpatterns' }) : [value];
    };
    return [
      { mounted: flatten(given).flatMap(patternsIn), host: evaluator.thingMadeBy(site.call, context), paths: [''] },
    ];
  },

  stepOf: (site) =>
    isPattern(site)
      ? site.textsAt(0, 'route').map((each) => (site.name === 'path' ? each : fromRegExp(each)))
      : undefined,
};

/** `^carts/(?P<id>\d+)/?$` as `carts/<id>`. */
const fromRegExp = (pattern: string): string =>
  pattern
    .replaceAll(/^\^|\/?\??\$$/g, '')
    .replaceAll(
      /\((?:\?P<(\w+)>|(?!\?))((?:[^()]|\([^()]*\))*)\)/g,
      (_, name: string | undefined, inner: string) => `<${/^\.[*+]$/.test(inner) ? 'path:' : ''}${name ?? 'value'}>`,
    )
    .replaceAll('\\', '');

function viewsetsIn(site: Site): Served[] {
  const routers = thingsIn(site.receivers()).filter(({ label }) => label.endsWith('Router'));
  const [viewset] = routers.length > 0 ? ofKind(site.at(1, 'viewset'), 'holder') : [];
  const prefixes = site.textsAt(0, 'prefix').map(fromRegExp);
  return routers.flatMap((router) =>
    (viewset ? actionsOf(site, viewset) : []).map(({ path, ...view }) => ({
      ...view,
      router,
      paths: prefixes.map((prefix) => `${prefix}/${path}`),
    })),
  );
}

function actionsOf({ evaluator }: Site, viewset: Holder): (Pick<Served, 'methods' | 'handler'> & { path: string })[] {
  const methods = methodsOf(evaluator, viewset);
  const usual = ACTIONS.flatMap(([name, verb, isDetail]) =>
    methods.has(name) ? { path: isDetail ? '<pk>' : '', methods: [verb], handler: () => methods.get(name) } : [],
  );
  const further = [...methods].flatMap(([name, id]) => {
    const action =
      evaluator.graph.declarationOf(id)?.implicit && decoratorsOf(evaluator, id).find((each) => each.name === 'action');
    if (!action) return [];
    const [verbs, [end = name]] = [action.optionTexts('methods'), action.optionTexts('url_path')];
    const path = `${action.optionTexts('detail').includes('True') ? '<pk>/' : ''}${fromRegExp(end)}`;
    return { path, methods: verbs.length > 0 ? verbs.map((each) => each.toUpperCase()) : ['GET'], handler: () => id };
  });
  return [...usual, ...further];
}
