// The requests that a file makes. One belongs to the code that names its address, and not to a wrapper that sends it.
import { distinctBy, memoize, memoizeWeakly, sortBy } from '../../collections';
import type { Graph } from '../../graph/graph';
import type { SymbolId } from '../../graph/symbol-id';
import { type Expression, namesIn } from '../../source/flow';
import { bodiesIn, standsInCode } from '../values/bodies';
import { Evaluator, MOST_CALLS } from '../values/evaluator';
import { declaredMembersOf } from '../values/members';
import { Site } from '../values/site';
import { textsOf } from '../values/texts';
import { type Context, GUESS, type Holder, ofKind } from '../values/values';
import { type Address, addressIn, isElsewhere, pathOf } from './address';
import { type Sent, maySend, sentBy } from './senders';

export interface Request extends SymbolId, Address, Pick<Sent, 'isPlain'> {
  line: number;
  /** `undefined` if it cannot be read. */
  method?: string;
  /** Its call has one address and one verb, or else this may be a pairing that never happens. */
  isOnly: boolean;
}

/** A path in quotes, or a call that may be given a name for one. */
const HINT =
  /["'`}]\/[\w$]|["'`]\w+\/[\w$]|(?:[fF]etch|[rR]equest|[sS]ocket|SWR|(?:[aA]pi|http|axios|[cC]lient|requests?)\.\$?(?:get|post|put|patch|delete))(?:<[^()]*>)?\(|\b(?:extends|new) \w*(?:Service|Repository|Api|API|Client|Resource)(?:[< ]|\([\x22'`])|\b(?:ROUTES|URLS|ENDPOINTS|PATHS|API|endpoints|urls)\./;
const IN_A_BODY = new RegExp(String.raw`${HINT.source}|\.\$?(?:get|post|put|patch|delete)\b`);
const NAMES_ADDRESS = /url|uri|path|route|endpoint|^api$/i;

export const mayRequest = (text: string): boolean => standsInCode(text, HINT);

const finderFor = memoizeWeakly((graph: Graph) => {
  const evaluator = new Evaluator(graph, false);
  const { codebase } = graph;
  return memoize((file: string): Request[] => {
    if (!mayRequest(codebase.textOf(file)) || codebase.roleOf(file) !== 'source') return [];
    const find = (): Request[] => [...ownRequestsIn(evaluator, file), ...inheritedRequestsIn(evaluator, file)];
    return codebase.mishaps.attempt({ file }, 'the requests of this file', find) ?? [];
  });
});

export const requestsIn = (graph: Graph, file: string): Request[] => finderFor(graph)(file);

function ownRequestsIn(evaluator: Evaluator, file: string): Request[] {
  return bodiesIn(evaluator.graph, file, IN_A_BODY).flatMap(({ id, flow }) =>
    flow.calls.flatMap((call) => {
      const site = new Site(evaluator, call, evaluator.homeOf(id));
      const isNamed = /^[A-Z]/.test(site.name) && call.arguments[0]?.kind === 'text';
      const made = isNamed ? ofKind(site.valuesOf(call), 'holder') : [];
      const sent = [
        ...sentThrough(site),
        ...made.flatMap((each) => sentFor(evaluator, each, declaredMembersOf(evaluator, each))),
      ];
      return requestsOf(sent, id, call.line);
    }),
  );
}

/** What the methods of a base class send once a subclass has named the resource. */
function inheritedRequestsIn(evaluator: Evaluator, file: string): Request[] {
  const declarations = [...(evaluator.graph.codebase.parse(file)?.outline.declarations.values() ?? [])];
  return declarations.flatMap(({ kind, derived, name, line, member }) => {
    if (kind !== 'class' || !derived || member) return [];
    const holder = evaluator.holderOf({ file, symbol: name });
    const inherited = declaredMembersOf(evaluator, holder).filter(
      (each) => each.file !== file || !each.symbol.startsWith(`${name}.`),
    );
    return requestsOf(sentFor(evaluator, holder, inherited), holder.id, line);
  });
}

/** What some methods send for one object, and not for any other. */
function sentFor(evaluator: Evaluator, self: Holder, methods: SymbolId[]): Sent[] {
  return methods.flatMap((method) => {
    const isSending = /http|api|axios|client|request|fetch|url|path/i.test(
      evaluator.graph.codebase.parse(method.file)?.textOf(method.symbol) ?? '',
    );
    const special = isSending ? sentIn(evaluator, evaluator.contextOf(method, self)) : [];
    const general = new Set(
      special.length > 0 ? sentIn(evaluator, evaluator.homeOf(method)).flatMap(({ urls }) => urls) : [],
    );
    return special.map((sent) => ({ ...sent, urls: sent.urls.filter((url) => !general.has(url)) }));
  });
}

const sentIn = (evaluator: Evaluator, context: Context, within = { start: 0, end: Infinity }): Sent[] =>
  context.body.flow.calls
    .filter(({ start, end }) => within.start <= start && end <= within.end)
    .flatMap((call) => sentThrough(new Site(evaluator, call, context)));

/** What a call sends: by a function of the repository that it gives an address to, or else by itself. */
function sentThrough(site: Site): Sent[] {
  const { evaluator, call, context } = site;
  const given = [...call.arguments.slice(0, 3), ...call.keywords.map(([, value]) => value)].filter(
    (each) => maySend(site) || mayBeAddress(each),
  );
  const values = given.flatMap((each) => (each.kind === 'routine' ? [] : site.valuesOf(each)));
  const texts = [
    ...values.filter((each) => typeof each === 'string'),
    ...(given.some(({ kind }) => kind === 'fields') || ofKind(values, 'literal').length > 0
      ? site.optionTexts('url', 'path')
      : []),
  ];
  const named = textsOf(evaluator, texts).filter((each) => addressIn(each) && (maySend(site) || each.includes('/')));
  if (named.length === 0) return [];
  const wrappers = context.depth < MOST_CALLS - 1 ? ofKind(site.callees(), 'closure') : [];
  const stems = named.map((each) => each.replaceAll(GUESS, ''));
  const inner = wrappers
    .flatMap((wrapper) => sentIn(evaluator, evaluator.enter(wrapper, site), wrapper.routine))
    .map((sent) => ({ ...sent, urls: sent.urls.filter((url) => stems.some((stem) => url.includes(stem))) }))
    .filter(({ urls }) => urls.length > 0);
  const own = inner.length === 0 ? sentBy(site) : undefined;
  return own ? [own] : inner;
}

function mayBeAddress(expression: Expression): boolean {
  switch (expression.kind) {
    case 'text':
      return expression.text.includes('/') && !/\s/.test(expression.text);
    case 'join':
      return expression.parts.some(mayBeAddress);
    case 'either':
      return expression.options.some(mayBeAddress);
    case 'fields':
      return expression.entries.some(([key]) => key === 'url' || key === 'path');
    default:
      return namesIn(expression.kind === 'call' ? expression.callee : expression).some((name) =>
        NAMES_ADDRESS.test(name),
      );
  }
}

function requestsOf(all: Sent[], { file, symbol }: SymbolId, line: number): Request[] {
  const requests = all.flatMap(({ urls, methods, isPlain }) => {
    // Where one reading of an address is another host, the others are settings for that host.
    const readings = urls.some(isElsewhere) ? [] : urls.flatMap((url) => addressIn(url) ?? []);
    const addresses = distinctBy(
      sortBy(readings, ({ isRooted }) => Number(!isRooted)),
      pathOf,
    );
    const isOnly = addresses.length === 1 && methods.length === 1;
    return addresses.flatMap((address) =>
      (methods.length > 0 ? methods : [undefined]).map((method) => ({
        file,
        symbol,
        line,
        ...address,
        method,
        isPlain,
        isOnly,
      })),
    );
  });
  return distinctBy(requests, nameOfRequest);
}

/** `GET /carts/…` */
export const nameOfRequest = (request: Request): string => [request.method, pathOf(request)].filter(Boolean).join(' ');
