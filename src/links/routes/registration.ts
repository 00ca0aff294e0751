// What a framework's convention says of one call: that it serves a route, or that it mounts one router on another.
import type { SymbolId } from '../../graph/symbol-id';
import { type Expression, type Routine, namesIn } from '../../source/flow';
import type { Site } from '../values/site';
import { type Closure, type Thing, type Value, chainOf, ofKind } from '../values/values';

/** A function counts as one if its own attribute gives it a path. */
export type Router = Thing | Routine;

export interface Served {
  router: Router;
  /** The ways to read its path. */
  paths: string[];
  methods: string[];
  /** It is looked for only when asked, as that parses the file that holds it. */
  handler: () => SymbolId | undefined;
  /** The call that names the handler, where one call registers several. */
  site?: Site;
  /** What templates call it. */
  name?: string;
}

export interface Mount {
  mounted: Value[];
  /** With none, it stands at the root of the site. */
  host?: Thing;
  paths: string[];
  /** The path takes the place of the router's own prefix. */
  replaces?: boolean;
  /** It only gives the router a prefix of its own. */
  isOwn?: boolean;
}

export interface Framework {
  /** Matches the text of any declaration that it has something to say of. */
  hint: RegExp;
  serves(site: Site): Served[];
  mounts?(site: Site): Mount[];
  /** What a call adds to the path of the router that it is made on. */
  stepOf?(site: Site): string[] | undefined;
}

/** A route that takes any method. */
export const ALL = 'ALL';
export const VERB = /^(?:get|post|put|patch|delete|head|options)$/i;

const ROUTER =
  /(?:^|[^a-z])app\b|App\b|[rR]out(?:er|es)|[sS]erver\b|express|[fF]astify|Hono|Koa|polka|Elysia|Flask|FastAPI|Blueprint|Mux|\b(?:gin|echo|chi|fiber|web)\./;

export const isRouter = (thing: Thing): boolean => chainOf(thing).some(({ label }) => ROUTER.test(label));

/** The symbol that a function is, unless it stands inside one. */
export function symbolOf(site: Site, { routine, context }: Pick<Closure, 'routine' | 'context'>): SymbolId | undefined {
  const { id } = context.body;
  return ofKind(site.evaluator.valuesOfSymbol(id), 'closure').some((each) => each.routine === routine) ? id : undefined;
}

/** The function that some arguments name, through any wrappers such as `checked(list.bind(this))`. */
export function handlerAmong(site: Site, given: (Expression | undefined)[]): SymbolId | undefined {
  for (const each of given) {
    if (each?.kind === 'routine') return undefined;
    const isBound = each?.kind === 'call' && namesIn(each.callee).at(-1) === 'bind';
    const values = isBound
      ? site.evaluator.ownersOf(each.callee, site.context)
      : each?.kind === 'call'
        ? []
        : site.valuesOf(each);
    const [closure] = ofKind(values, 'closure');
    const found = closure ? symbolOf(site, closure) : each?.kind === 'call' && handlerAmong(site, each.arguments);
    if (found) return found;
  }
  return undefined;
}
