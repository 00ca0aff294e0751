// The methods that a Python view answers, from its class or its decorators.
import { distinct } from '../../../collections';
import type { SymbolId } from '../../../graph/symbol-id';
import { type Expression, namesIn } from '../../../source/flow';
import type { Evaluator } from '../../values/evaluator';
import { declaredMembersOf, lineageOf } from '../../values/members';
import { Site } from '../../values/site';
import { textsOf } from '../../values/texts';
import { type Holder, ofKind } from '../../values/values';
import { ALL, type Served, VERB } from '../registration';

export type View = Pick<Served, 'methods' | 'handler'>;

/** By the name of a library's base class, the methods that it brings. */
const INHERITED: [RegExp, string[]][] = [
  [/(?:List|Retrieve)\w*APIView$|(?:Template|Detail|List|Redirect|Archive\w*)View$/, ['get']],
  [/Create\w*APIView$|LogoutView$/, ['post']],
  [/Update\w*APIView$/, ['put', 'patch']],
  [/Destroy\w*APIView$/, ['delete']],
  [/(?:Form|Create|Update|Delete|Login|Password\w+)View$/, ['get', 'post']],
  [/ListModelMixin$|ModelViewSet$/, ['list']],
  [/RetrieveModelMixin$|ModelViewSet$/, ['retrieve']],
  [/CreateModelMixin$|(?<!ReadOnly)ModelViewSet$/, ['create']],
  [/UpdateModelMixin$|(?<!ReadOnly)ModelViewSet$/, ['update', 'partial_update']],
  [/DestroyModelMixin$|(?<!ReadOnly)ModelViewSet$/, ['destroy']],
];

/** Each method of a class by name. One that a library gives counts as the class itself. */
export function methodsOf(evaluator: Evaluator, type: Holder): Map<string, SymbolId> {
  const inherited = lineageOf(evaluator, type).libraries.flatMap((base) =>
    INHERITED.flatMap(([pattern, names]) => (pattern.test(base) ? names : [])),
  );
  return new Map([
    ...inherited.map((name): [string, SymbolId] => [name, type.id]),
    ...declaredMembersOf(evaluator, type).map(({ name, ...id }): [string, SymbolId] => [name, id]),
  ]);
}

/** For `Cart.as_view()` or a class itself. It is `undefined` for anything else. */
export function viewsOf(site: Site, view: Expression | undefined): View[] | undefined {
  const { evaluator, context } = site;
  const maker = [view, ...(view?.kind === 'call' ? view.arguments : [])].find(
    (each) => each?.kind === 'call' && namesIn(each.callee).at(-1) === 'as_view',
  );
  const made = maker?.kind === 'call' ? new Site(evaluator, maker, context) : undefined;
  const [type] = ofKind(made ? made.receivers() : view?.kind === 'path' ? site.valuesOf(view) : [], 'holder');
  if (!type) return undefined;
  const methods = methodsOf(evaluator, type);
  const [mapping] = ofKind(made?.at(0) ?? [], 'literal');
  const pairs = mapping
    ? mapping.fields.entries.map(([verb = '', action]) => [verb, action.kind === 'text' ? action.text : ''])
    : [...methods.keys()].filter((name) => VERB.test(name)).map((name) => [name, name]);
  const views = pairs.map(([verb = '', name = '']) => ({
    methods: [verb.toUpperCase()],
    handler: () => methods.get(name) ?? type.id,
  }));
  return views.length > 0 ? views : [{ methods: [ALL], handler: () => type.id }];
}

/** The decorators of a function, as calls. */
export function decoratorsOf(evaluator: Evaluator, id: SymbolId): Site[] {
  const home = evaluator.homeOf(id);
  const own = ofKind(evaluator.valuesOfSymbol(id), 'closure').map(({ routine }) => routine);
  return home.body.flow.calls
    .filter(({ decorates }) => decorates && own.includes(decorates))
    .map((call) => new Site(evaluator, call, home));
}

/** `@require_POST`, `@api_view(["GET"])` and any other decorator that is given nothing but verbs. */
export function verbsOf(evaluator: Evaluator, view: SymbolId | undefined): string[] {
  const verbs = (view ? decoratorsOf(evaluator, view) : []).flatMap((each) => {
    const [, named] = /^require_([A-Z]+|safe)$/.exec(each.name) ?? [];
    if (named) return named === 'safe' ? 'GET' : named;
    const given = each.call.arguments.flatMap((argument) => textsOf(evaluator, each.valuesOf(argument)));
    return given.length === 0 && each.name === 'api_view' ? 'GET' : given.every((verb) => VERB.test(verb)) ? given : [];
  });
  return verbs.length > 0 ? distinct(verbs.map((verb) => verb.toUpperCase())) : [ALL];
}
