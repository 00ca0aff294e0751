// Routes that decorators give: Flask and FastAPI, and Nest.
import { Site } from '../../values/site';
import { textsOf } from '../../values/texts';
import { HOLE, OPEN, thingsIn } from '../../values/values';
import { ALL, type Framework, VERB, handlerAmong, isRouter, symbolOf } from '../registration';
import { viewsOf } from './views';

const RULE = /^(?:route|api_route|add_url_rule|add_api_route|add_route)$/;

const ownSymbolOf = (site: Site) => () =>
  site.call.decorates && symbolOf(site, { routine: site.call.decorates, context: site.context });

export const flask: Framework = {
  hint: /@[\w.]+\.(?:get|post|put|patch|delete|head|options|websocket|(?:api_)?route)\(|\.(?:add_url_rule|add_(?:api_)?route|add_resource|include_router|register_blueprint|mount)\(/,

  serves(site) {
    const { name, call } = site;
    const isVerb = VERB.test(name) || name === 'websocket';
    if (call.decorates ? !isVerb && !RULE.test(name) : !name.startsWith('add_')) return [];
    const isResource = name === 'add_resource';
    const paths = isVerb || RULE.test(name) || isResource ? site.textsAt(Number(isResource), 'path', 'rule') : [];
    const isPlain = paths.every((path) => /^(?:\/|$)/.test(path));
    if (paths.length === 0 || (!isPlain && !paths.every((path) => path.startsWith(HOLE) || path.startsWith(OPEN))))
      return [];
    const listed = site.optionTexts('methods').map((each) => (VERB.test(each) ? each.toUpperCase() : ALL));
    const methods = isVerb ? [name === 'websocket' ? 'GET' : name.toUpperCase()] : listed.length > 0 ? listed : ['GET'];
    const view = isResource
      ? call.arguments[0]
      : site.argument(name === 'add_url_rule' ? 2 : 1, 'view_func', 'endpoint');
    const own = { methods, handler: call.decorates ? ownSymbolOf(site) : () => handlerAmong(site, [view]) };
    const views = (call.decorates ? undefined : viewsOf(site, view)) ?? [own];
    const routers = thingsIn(site.receivers()).filter(
      (router) => isRouter(router) || (isPlain && router.source !== 'outside'),
    );
    return routers.flatMap((router) => views.map((each) => ({ ...each, router, paths })));
  },

  mounts(site) {
    if (site.name === 'mount')
      return thingsIn(site.receivers()).map((host) => ({
        mounted: site.at(1, 'app'),
        host,
        paths: site.textsAt(0, 'path'),
      }));
    if (site.name !== 'include_router' && site.name !== 'register_blueprint') return [];
    const paths = site.optionTexts('prefix', 'url_prefix');
    const replaces = site.name === 'register_blueprint' && paths.length > 0;
    const mounted = site.at(0, 'router', 'blueprint');
    return thingsIn(site.receivers()).map((host) => ({
      mounted,
      host,
      paths: paths.length > 0 ? paths : [''],
      replaces,
    }));
  },
};

/** All controllers stand on this, and a global prefix mounts it. */
const NEST = 'NestFactory';

export const nest: Framework = {
  hint: /@(?:Get|Post|Put|Patch|Delete|Head|Options|All|Sse)\(|\.setGlobalPrefix\(/,

  serves(site) {
    const { name, call, context, evaluator } = site;
    const isVerb = /^[A-Z][a-z]+$/.test(name) && (VERB.test(name) || name === 'All' || name === 'Sse');
    if (!isVerb || !call.decorates || !context.self) return [];
    const home = evaluator.homeOf(context.self.id);
    const controller = home.body.flow.calls
      .map((each) => new Site(evaluator, each, home))
      .find((each) => each.name.endsWith('Controller'));
    const given = controller?.call.arguments[0]?.kind === 'fields' ? controller.option('path') : controller?.at(0);
    const [prefixes, ends] = [textsOf(evaluator, given ?? []), site.textsAt(0)].map((each) =>
      each.length > 0 ? each : [''],
    );
    return (prefixes ?? []).flatMap((prefix) =>
      (ends ?? []).map((end) => ({
        router: evaluator.outside(NEST),
        paths: [`${prefix}/${end}`],
        methods: [name === 'Sse' ? 'GET' : name.toUpperCase()],
        handler: ownSymbolOf(site),
      })),
    );
  },

  mounts: (site) =>
    site.name === 'setGlobalPrefix' ? [{ mounted: [site.evaluator.outside(NEST)], paths: site.textsAt(0) }] : [],
};
