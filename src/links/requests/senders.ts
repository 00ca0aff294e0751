// The calls by which libraries and browsers send a request.
import { namesIn } from '../../source/flow';
import { VERB, isRouter } from '../routes/registration';
import type { Site } from '../values/site';
import { HOLE, chainOf, ofKind, thingsIn } from '../values/values';

export interface Sent {
  urls: string[];
  /** It is empty if the verb cannot be read. */
  methods: string[];
  /** No setting elsewhere can put a base before the address. */
  isPlain: boolean;
}

const BY_VERB = /^\$?(get|post|put|patch|delete|head)(?:Form|JSON|_(?:json|auth\w*))?$|^(del)$/i;
const BY_OPTION =
  /fetch|request|^(?:\$?axios|ky|got|ajax|\$?http|\$?api|sendBeacon|EventSource|useSWR\w*|use\w*(?:Api|Axios|Http))$|Socket$/i;
const VERB_FIRST = /^(?:open|request|NewRequest(?:WithContext)?)$/;
const CLIENT = /http|api|axios|client|request|fetch|session|reqwest|\bky\b/i;
const STORE = /cache|map\b|store|storage|redis|params|header|query|cookies|config|settings|mock|\bcy\b|\bpage\b/i;
const BROWSERS = /^(?:(?:window|globalThis|navigator)\.)?(?:fetch|EventSource|WebSocket|sendBeacon)$/;

/** Whether a call's name alone makes it worth a look. */
export const maySend = ({ name }: Site): boolean => BY_VERB.test(name) || BY_OPTION.test(name) || VERB_FIRST.test(name);

export function sentBy(site: Site): Sent | undefined {
  const { name, call } = site;
  if (call.decorates || !maySend(site)) return undefined;
  const things = [...thingsIn(site.receivers()), ...ofKind(site.callees(), 'thing')].flatMap(chainOf);
  const written = namesIn(call.callee);
  const labels = [...written.slice(-2, -1), ...things.flatMap(({ label }) => (label === name ? [] : label))];
  const request = readRequest(site);
  if (
    !request ||
    STORE.test(written.at(-2) ?? '') ||
    things.some(({ site: maker }) => /^(?:Weak)?Map$/.test(maker?.name ?? ''))
  )
    return undefined;
  const own = [...written.slice(-2, -1), ...thingsIn(site.receivers()).map(({ label }) => label)];
  const isClient = !BY_VERB.test(name) || own.some((label) => CLIENT.test(label));
  const isLastRecord = call.arguments.at(-1)?.kind === 'fields';
  const isServer = call.arguments.length > 1 && !isLastRecord && thingsIn(site.receivers()).some(isRouter);
  if (isServer && !/client|http\b|axios/i.test(labels.join())) return undefined;
  if (/^[A-Z]+$/.test(name) && ofKind(site.at(call.arguments.length - 1), 'closure').length > 0) return undefined;
  if (!isClient && ofKind(site.callees(), 'closure').length > 0) return undefined;
  // Headers and queries have a `get` too, so a bare word is an address only for what is plainly a client.
  const takesWords = own.some((label) => /^\$?(?:http|api|axios|client)\b/i.test(label));
  const urls = request.urls.filter((url) => url.startsWith('/') || (isClient && (takesWords || url.includes('/'))));
  const bases = [site, ...things.flatMap((thing) => thing.site ?? [])].flatMap((each) =>
    each.optionTexts('baseURL', 'baseUrl', 'base_url', 'prefixUrl'),
  );
  if (bases.length === 0)
    return {
      ...request,
      urls,
      isPlain: things.some(({ source, label }) => source === 'outside' && BROWSERS.test(label)),
    };
  const based = urls.flatMap((url) => (/^\w+:\/\//.test(url) ? url : bases.map((base) => `${base}/${url}`)));
  return { ...request, urls: based, isPlain: bases.every((base) => !base.includes(HOLE)) };
}

function readRequest(site: Site): Omit<Sent, 'isPlain'> | undefined {
  const { name, call } = site;
  const [, verb, short] = BY_VERB.exec(name) ?? [];
  const own = (): string[] =>
    call.arguments[0]?.kind === 'fields' ? site.optionTexts('url', 'path') : site.textsAt(0, 'url');
  if (verb ?? short) return { urls: own(), methods: [(verb ?? 'delete').toUpperCase()] };
  const first = Number(name.endsWith('Context'));
  const leading = VERB_FIRST.test(name) ? site.textsAt(first) : [];
  if (leading.length > 0 && leading.every((each) => VERB.test(each)))
    return { urls: site.textsAt(first + 1), methods: verbsIn(leading) };
  if (!BY_OPTION.test(name) || name.startsWith('NewRequest')) return undefined;
  const given = site.optionTexts(...(name === 'ajax' ? ['method', 'type'] : ['method']));
  const hasHiddenOptions =
    call.arguments.length === 2 && ofKind(site.at(1), 'thing').length > 0 && /fetch|request/i.test(name);
  const fallback = hasHiddenOptions ? [] : [name === 'sendBeacon' ? 'POST' : 'GET'];
  const urls = [...site.optionTexts('url'), ...(ofKind(site.at(0), 'literal').length > 0 ? [] : site.textsAt(0))];
  return { urls, methods: given.length > 0 ? verbsIn(given) : fallback };
}

const verbsIn = (texts: string[]): string[] =>
  texts.every((each) => VERB.test(each)) ? texts.map((each) => each.toUpperCase()) : [];
