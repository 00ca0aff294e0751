// Works out what an expression may stand for, when asked. It follows names across files, and calls into their functions.
import { distinct, lazy, memoize } from '../../collections';
import type { Graph } from '../../graph/graph';
import { type SymbolId, bySymbol } from '../../graph/symbol-id';
import { type Assignment, type Call, type Expression, type Parameter, type Path, namesIn } from '../../source/flow';
import type { Meaning } from '../../source/meanings';
import { MODULE } from '../../source/parsed-file';
import { bodyOf } from './bodies';
import { callsOf, soleValueFor } from './callers';
import { argumentFor, membersOf } from './members';
import { Site } from './site';
import { buildText, joinValues } from './texts';
import { MOST_VALUES, ofKind, thingsIn } from './values';
import type { Closure, Context, Given, Holder, Thing, Value } from './values';

/** How many calls deep it follows, and how many expressions may wait for one another. */
export const MOST_CALLS = 5;
const MOST_PENDING = 150;
const NOWHERE = { start: 0, end: 0 };
const HOLDERS = ['class', 'object', 'namespace', 'enum', 'type'];

export class Evaluator {
  private pending = 0;
  private readonly things = new Map<object | string, Map<string, Thing>>();

  /** With `looksAtCallers`, a parameter also stands for what its function's callers pass. */
  constructor(
    readonly graph: Graph,
    private readonly looksAtCallers: boolean,
  ) {}

  /** A declaration as it stands, with no caller. */
  readonly homeOf = bySymbol((id): Context => {
    const holder = this.graph.declarationOf(id)?.member?.holder;
    const self = holder === undefined ? undefined : this.holderOf({ file: id.file, symbol: holder });
    return { body: bodyOf(this.graph, id), self, bound: new Map(), depth: 0, known: new Map() };
  });

  readonly holderOf = bySymbol((id): Holder => ({ kind: 'holder', id, thing: newThing('parameter', id.symbol, id) }));

  readonly outside = memoize((label: string) => newThing('outside', label));

  valuesOf(expression: Expression | undefined, context: Context): Value[] {
    if (!expression) return [];
    let values = context.known.get(expression);
    if (values) return values;
    if (this.pending >= MOST_PENDING) return [this.outside('')];
    // What is defined by itself adds nothing to itself.
    context.known.set(expression, []);
    this.pending++;
    try {
      values = distinct(this.evaluate(expression, context)).slice(0, MOST_VALUES);
    } finally {
      this.pending--;
    }
    context.known.set(expression, values);
    return values;
  }

  /** A path or a member without its last name. */
  ownersOf(expression: Expression, context: Context): Value[] {
    if (expression.kind === 'member') return this.valuesOf(expression.of, context);
    return expression.kind === 'path' && expression.names.length > 1 ? this.follow(expression, context, 1) : [];
  }

  /** The body of a function as one call runs it. */
  enter({ routine, context }: Closure, given: Given): Context {
    const bound = new Map(context.bound).set(routine, given);
    return { ...context, bound, depth: given.context.depth + 1, known: new Map() };
  }

  resultsOf(closure: Closure, given?: Given): Value[] {
    const context = given ? this.enter(closure, given) : closure.context;
    return closure.routine.results.slice(0, MOST_VALUES).flatMap((each) => this.valuesOf(each, context));
  }

  valuesOfSymbol(id: SymbolId, self?: Holder): Value[] {
    const declaration = this.graph.declarationOf(id);
    if (!declaration) return [];
    if (HOLDERS.includes(declaration.kind) && !declaration.member) return [this.holderOf(id)];
    const name = declaration.member?.name ?? id.symbol;
    // The statements of a file may set one of its variables, or add to it.
    const isVariable = !declaration.member && declaration.kind !== 'function';
    const homes = [this.contextOf(id, self), ...(isVariable ? [this.homeOf({ ...id, symbol: MODULE })] : [])];
    return homes.reduce<Value[]>((values, context) => {
      const own = context.body.assignments.get(name) ?? [];
      const outer = own.filter(({ how, block }) => how !== 'declares' || block.end === Infinity);
      // The outline does not tell which of them stand under a condition.
      const alternatives = outer.map((each, index) => (index > 0 ? { ...each, block: NOWHERE } : each));
      return this.assigned(alternatives, context, Number.MAX_SAFE_INTEGER, values);
    }, []);
  }

  /** A member as it runs for one object. */
  contextOf(id: SymbolId, self?: Holder): Context {
    const home = this.homeOf(id);
    return self && self !== home.self ? { ...home, self, known: new Map() } : home;
  }

  valuesOfMeaning(meaning: Meaning): Value[] | undefined {
    if (meaning.kind === 'module') return [{ kind: 'module', file: meaning.file }];
    if (meaning.kind !== 'symbol') return undefined;
    const own = this.valuesOfSymbol({ file: meaning.file, symbol: (meaning.member ?? meaning.declaration).name });
    return meaning.rest.reduce((values, name) => membersOf(this, values, name), own);
  }

  /** The one thing that a place in the code has under a name. */
  thingAt(place: object | string, name: string, make: () => Thing): Thing {
    const named = this.things.get(place) ?? new Map<string, Thing>();
    const thing = named.get(name) ?? make();
    this.things.set(place, named.set(name, thing));
    return thing;
  }

  /** What a call makes, wherever it is run from. */
  thingMadeBy(call: Call, { body: { id } }: Context): Thing {
    return this.thingAt(call, '', () => {
      const site = new Site(this, call, this.homeOf(id));
      const library = ofKind(site.callees(), 'thing').find(({ source }) => source === 'outside');
      const label = library?.label || namesIn(call.callee).join('.');
      return { ...newThing('call', label, id), site, owners: lazy(() => thingsIn(site.receivers())) };
    });
  }

  thingFor(parameter: Parameter, { body: { id } }: Context): Thing {
    const label = `${parameter.name} ${namesIn(parameter.type).join('.')}`;
    return this.thingAt(parameter, '', () => newThing('parameter', label, id));
  }

  private evaluate(expression: Expression, context: Context): Value[] {
    const of = (inner: Expression): Value[] => this.valuesOf(inner, context);
    switch (expression.kind) {
      case 'text':
        return [expression.text];
      case 'join':
        return expression.parts.map(of).reduce((left, right) => joinValues(this, left, right), ['']);
      case 'either':
        return expression.options.flatMap(of);
      case 'list':
        return [{ kind: 'list', items: () => expression.items.map(of) }];
      case 'fields':
        return [{ kind: 'literal', fields: expression, context }];
      case 'routine':
        return [{ kind: 'closure', routine: expression, context }];
      case 'member':
        return membersOf(this, of(expression.of), expression.name);
      case 'path':
        return this.follow(expression, context, 0);
      case 'import':
        return this.imported(context.body.id.file, expression.specifier);
      case 'call':
        return this.run(new Site(this, expression, context));
      case 'parameter':
        return this.passed(expression, context);
      case 'unknown':
        return [this.outside('')];
    }
  }

  imported(file: string, specifier: string, path: string[] = []): Value[] {
    const target = { import: { specifier, line: 1, kind: 'lazy', guarded: true } as const, path };
    return this.valuesOfMeaning(this.graph.meanings.of(file, target)) ?? [this.outside(specifier)];
  }

  /** The values of a path, less some names at its end. */
  private follow({ names, end }: Path, context: Context, dropped: number): Value[] {
    const [first = '', ...rest] = names.slice(0, names.length - dropped);
    const onward = (values: Value[]): Value[] => rest.reduce((each, name) => membersOf(this, each, name), values);
    if (first === 'this') return onward([context.self ?? this.outside(first)]);
    const { body } = context;
    const reference = body.references().get(end);
    if (reference) {
      const path = reference.path.slice(0, Math.max(reference.path.length - dropped, 0));
      const values = this.valuesOfMeaning(this.graph.meanings.of(body.id.file, { import: reference.import, path }));
      if (values) return values;
      if (reference.import) return [this.outside(`${reference.import.specifier} ${[first, ...rest].join('.')}`)];
    }
    const visible = (body.assignments.get(first) ?? []).filter(
      ({ how, block }) => how !== 'declares' || (block.start <= end && end <= block.end),
    );
    const earlier = visible.filter(({ at }) => at < end);
    if (visible.length === 0) return [this.outside([first, ...rest].join('.'))];
    return onward(this.assigned(earlier.length > 0 ? earlier : visible, context, end));
  }

  /** An assignment in a block that does not hold the place may or may not have run. */
  private assigned(all: Assignment[], context: Context, place: number, initial: Value[] = []): Value[] {
    const isSure = ({ block }: Assignment): boolean => block.start <= place && place <= block.end;
    const last = all.findLastIndex((each) => each.how !== 'adds' && isSure(each));
    return all.slice(Math.max(last, 0)).reduce(
      (values, each) => {
        const own = this.valuesOf(each.value, context);
        if (each.how !== 'adds') return [...values, ...own];
        const longer = joinValues(this, values, own);
        return isSure(each) || ofKind(longer, 'list').length > 0
          ? longer
          : [...values, ...longer].slice(0, MOST_VALUES);
      },
      last < 0 ? initial : [],
    );
  }

  private run(site: Site): Value[] {
    const { call, context } = site;
    const callees = site.callees();
    const closures = context.depth < MOST_CALLS ? ofKind(callees, 'closure') : [];
    if (closures.length > 0)
      return buildText(
        site,
        closures.flatMap((each) => this.resultsOf(each, site)),
      );
    const [type] = ofKind(callees, 'holder');
    const thing = this.thingMadeBy(call, context);
    return type ? [{ ...type, thing, madeBy: site }] : buildText(site, [thing]);
  }

  private passed(parameter: Parameter, context: Context): Value[] {
    const from = ({ call, context: caller }: Given): Value[] => {
      const values = this.valuesOf(argumentFor(parameter, call), caller);
      return values.length > 0 ? values : this.valuesOf(parameter.fallback, context);
    };
    const given = context.bound.get(parameter.of);
    if (given) return from(given);
    const typed = ofKind(this.valuesOf(parameter.type, context), 'holder').filter(
      ({ id }) => this.graph.declarationOf(id)?.kind === 'class',
    );
    const calls = this.looksAtCallers && typed.length === 0 ? callsOf(this, parameter, context) : undefined;
    const passed = calls?.length === 0 ? soleValueFor(this, parameter, context) : (calls ?? []).flatMap(from);
    const known = [typed, passed, this.valuesOf(parameter.fallback, context)].find(({ length }) => length > 0);
    return known ?? [this.thingFor(parameter, context)];
  }
}

const newThing = (source: Thing['source'], label: string, home?: SymbolId): Thing => ({
  kind: 'thing',
  source,
  label,
  owners: () => [],
  home,
});
