// What a value has under a name: an entry, an export, a method, or a field that its class sets.
import { distinctBy, memoizeWeakly } from '../../collections';
import { folderOf } from '../../git/paths';
import { type SymbolId, idOf } from '../../graph/symbol-id';
import { type Call, type Expression, type Fields, type Parameter, namesIn } from '../../source/flow';
import { mentions } from '../../source/word-index';
import type { Evaluator } from './evaluator';
import { type Context, type Given, type Holder, type Thing, type Value, ofKind } from './values';

const CONSTRUCTORS = ['constructor', '__init__'];
const [MOST_ANCESTORS, MOST_SPREADS] = [8, 5];

export function membersOf(evaluator: Evaluator, values: Value[], name: string): Value[] {
  return values.flatMap((value): Value[] => {
    if (typeof value === 'string' && (name === 'href' || name === 'pathname')) return [value];
    // Django's `include` takes a module's patterns or a list of them, and `forEach` stands for what it runs through.
    if (typeof value !== 'string' && value.kind === 'list' && (name === 'urlpatterns' || name === 'forEach'))
      return [value];
    if (typeof value === 'string' || value.kind === 'list' || value.kind === 'closure') return [evaluator.outside('')];
    if (value.kind === 'thing') return [memberOfThing(evaluator, value, name)];
    if (value.kind === 'holder') return rememberedMemberOf(evaluator, value, name);
    if (value.kind === 'module')
      return evaluator.valuesOfMeaning(evaluator.graph.meanings.ofExport(value.file, [name])) ?? [];
    const own = entriesIn(evaluator, value.fields.entries, value.context, name);
    const types = own.length > 0 ? [] : ofKind(evaluator.valuesOf(value.fields.type, value.context), 'holder');
    return [...own, ...membersOf(evaluator, types, name)];
  });
}

/** The last entry of a name wins, but what is spread after it may replace it. */
export function entriesIn(
  evaluator: Evaluator,
  entries: Fields['entries'],
  context: Context,
  name: string,
  depth = 0,
): Value[] {
  const last = entries.findLastIndex(([key]) => key === name);
  return entries.slice(Math.max(last, 0)).flatMap(([key, entry]) => {
    if (key !== undefined) return key === name ? evaluator.valuesOf(entry, context) : [];
    const spread = depth < MOST_SPREADS ? ofKind(evaluator.valuesOf(entry, context), 'literal') : [];
    return spread.flatMap((each) => entriesIn(evaluator, each.fields.entries, each.context, name, depth + 1));
  });
}

function memberOfThing(evaluator: Evaluator, owner: Thing, name: string): Thing {
  if (owner.source === 'outside') return evaluator.outside(`${owner.label}.${name}`);
  const { home } = owner;
  return evaluator.thingAt(owner, name, () => ({
    kind: 'thing',
    source: 'member',
    label: name,
    owners: () => [owner],
    home,
  }));
}

/** A class and those of its ancestors that the repository holds, nearest first, with what they take from libraries. */
export function lineageOf(evaluator: Evaluator, { id }: Holder): { classes: SymbolId[]; libraries: string[] } {
  const [classes, libraries]: [Map<string, SymbolId>, string[]] = [new Map([[idOf(id), id]]), []];
  for (const each of classes.values()) {
    const home = evaluator.homeOf(each);
    const bases =
      classes.size < MOST_ANCESTORS ? home.body.flow.bases.flatMap((base) => evaluator.valuesOf(base, home)) : [];
    for (const base of ofKind(bases, 'holder')) classes.set(idOf(base.id), base.id);
    libraries.push(...ofKind(bases, 'thing').map(({ label }) => label));
  }
  return { classes: [...classes.values()], libraries };
}

/** The members of a class and of its ancestors, without those that are overridden. */
export function declaredMembersOf(evaluator: Evaluator, holder: Holder): (SymbolId & { name: string })[] {
  const all = lineageOf(evaluator, holder).classes.flatMap((each) => ownMembersOf(evaluator, each));
  return distinctBy(all, ({ name }) => name);
}

const ownMembersOf = ({ graph }: Evaluator, { file, symbol }: SymbolId) =>
  [...(graph.codebase.parse(file)?.outline.declarations.values() ?? [])].flatMap(({ name, member }) =>
    member?.holder === symbol ? { file, symbol: name, name: member.name } : [],
  );

const membersKnown = memoizeWeakly<Holder, Map<string, Value[]>>(() => new Map());

/** A field that is set from itself adds nothing to itself. */
function rememberedMemberOf(evaluator: Evaluator, holder: Holder, name: string): Value[] {
  const known = membersKnown(holder);
  if (!known.has(name)) known.set(name, []).set(name, memberOfHolder(evaluator, holder, name));
  return known.get(name) ?? [];
}

function memberOfHolder(evaluator: Evaluator, holder: Holder, name: string): Value[] {
  const { graph } = evaluator;
  let given = holder.madeBy;
  for (const type of lineageOf(evaluator, holder).classes) {
    const id = { file: type.file, symbol: `${type.symbol}.${name}` };
    const declared = evaluator.valuesOfSymbol(id, holder);
    if (graph.declarationOf(id)?.kind === 'function') return declared;
    const building = constructorOf(evaluator, type, holder, given);
    const setters = ownMembersOf(evaluator, type).filter(({ file, symbol }) =>
      mentions(graph.codebase.parse(file)?.textOf(symbol) ?? '', name),
    );
    const assigned = setters.flatMap((setter) => {
      const context = setter.symbol === building?.body.id.symbol ? building : evaluator.contextOf(setter, holder);
      const assignments = context.body.assignments.get(`this.${name}`) ?? [];
      return assignments.filter(({ how }) => how === 'sets').flatMap(({ value }) => evaluator.valuesOf(value, context));
    });
    if (declared.length + assigned.length > 0) return [...declared, ...assigned];
    const call = building?.body.flow.calls.find(({ callee }) => namesIn(callee)[0] === 'super');
    if (building) given = call && { call, context: building };
  }
  const [method] = methodsBeside(evaluator, holder, name);
  return method ? evaluator.valuesOfSymbol(method, holder) : [memberOfThing(evaluator, holder.thing, name)];
}

/** Go and Rust declare a type's methods in any file of its folder. */
function methodsBeside({ graph }: Evaluator, { id }: Holder, name: string): SymbolId[] {
  return graph.codebase
    .mentioning(name)
    .filter((file) => folderOf(file) === folderOf(id.file))
    .map((file) => ({ file, symbol: `${id.symbol}.${name}` }))
    .filter((each) => graph.declarationOf(each));
}

function constructorOf(evaluator: Evaluator, type: SymbolId, self: Holder, given?: Given): Context | undefined {
  const [closure] = CONSTRUCTORS.flatMap((name) =>
    ofKind(evaluator.valuesOfSymbol({ file: type.file, symbol: `${type.symbol}.${name}` }, self), 'closure'),
  );
  return closure && given ? evaluator.enter(closure, given) : closure?.context;
}

export const argumentFor = (parameter: Parameter, call: Call): Expression | undefined =>
  call.arguments[parameter.of.parameters.indexOf(parameter)] ??
  call.keywords.find(([key]) => key === parameter.name)?.[1];
