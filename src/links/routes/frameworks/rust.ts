// axum with utoipa, and actix.
import { namesIn } from '../../../source/flow';
import type { Site } from '../../values/site';
import { type Thing, chainOf, thingsIn } from '../../values/values';
import { ALL, type Framework, type Served, VERB, handlerAmong } from '../registration';

export const rust: Framework = {
  hint: /\bRouter(?:::(?:new|<|with_)|<)|-> (?:\w+::)?Router\b|\b(?:web::(?:scope|resource|ServiceConfig)|App::new)|#\[(?:\w+::)?(?:get|post|put|patch|delete)\(|#\[utoipa::path|\.route\(\s*"/,

  serves(site) {
    const { name, call, context } = site;
    if (call.decorates && name === name.toLowerCase() && VERB.test(name) && namesIn(call.callee).length === 1)
      return [
        {
          router: call.decorates,
          paths: site.textsAt(0),
          methods: [name.toUpperCase()],
          handler: () => context.body.id,
        },
      ];
    if (call.decorates || call.callee.kind !== 'member' || (name !== 'route' && name !== 'to')) return [];
    const routers = thingsIn(site.receivers());
    if (name === 'to') {
      const resources = routers.filter(({ site: maker }) => maker?.name === 'resource');
      return resources.map((router) => ({
        router,
        paths: [''],
        methods: [ALL],
        handler: () => handlerAmong(site, call.arguments),
      }));
    }
    const last = call.arguments.length - 1;
    const paths = last > 0 ? site.textsAt(0) : [''];
    return routers.flatMap((router) =>
      thingsIn(site.at(last))
        .flatMap(verbsIn)
        .map((each) => ({ ...each, router, paths })),
    );
  },

  mounts(site) {
    if (
      site.call.callee.kind !== 'member' ||
      !/^(?:nest|nest_service|merge|routes|service|configure|mount)$/.test(site.name)
    )
      return [];
    const last = site.call.arguments.length - 1;
    return thingsIn(site.receivers()).map((host) => ({
      mounted: site.at(last),
      host,
      paths: last > 0 ? site.textsAt(0) : [''],
    }));
  },

  stepOf: (site) => (/^(?:scope|resource)$/.test(site.name) ? site.textsAt(0) : undefined),
};

/** `get(list).post(save)`, or `web::get().to(list)`. */
function verbsIn(end: Thing): Pick<Served, 'methods' | 'handler' | 'site'>[] {
  const links = chainOf(end).flatMap(({ site }): Site | [] => site ?? []);
  return links.flatMap((link) => {
    const verb = link.name.replace(/_service$/, '');
    if (!VERB.test(verb) && verb !== 'any') return [];
    const giver = links.find(({ name }) => name === 'to') ?? link;
    return {
      methods: [verb === 'any' ? ALL : verb.toUpperCase()],
      handler: () => handlerAmong(giver, giver.call.arguments),
      site: giver,
    };
  });
}
