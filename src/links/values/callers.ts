// What a function's callers give it.
import { distinct, memoizeWeakly } from '../../collections';
import { folderOf } from '../../git/paths';
import { ownerOf } from '../../graph/users';
import { type Parameter, namesIn } from '../../source/flow';
import { bodiesIn } from './bodies';
import type { Evaluator } from './evaluator';
import { argumentFor } from './members';
import { type Context, type Given, MOST_VALUES, type Value, ofKind } from './values';

/** It is `undefined` for a function that stands inside another. */
export function callsOf(
  evaluator: Evaluator,
  { of: routine }: Parameter,
  { body: { id } }: Context,
): Given[] | undefined {
  const { graph } = evaluator;
  if (!ofKind(evaluator.valuesOfSymbol(id), 'closure').some((each) => each.routine === routine)) return undefined;
  return graph
    .usersOf(id)
    .filter(({ file, certainty }) => certainty !== 'probable' && graph.codebase.roleOf(file) === 'source')
    .slice(0, MOST_VALUES)
    .flatMap((user) => {
      const context = evaluator.homeOf(ownerOf(user));
      const call = context.body.flow.calls.find(({ start }) => start === user.occurrence.position);
      return call ? { call, context } : [];
    });
}

const soleValues = memoizeWeakly<Evaluator, Map<string, Value[]>>(() => new Map());

/** A function that is only handed to a registry gets the one value of its type that is passed into its folder, if there is just one. */
export function soleValueFor(evaluator: Evaluator, parameter: Parameter, { body: { id } }: Context): Value[] {
  const [folder, type] = [folderOf(id.file), namesIn(parameter.type).join('.')];
  if (!type.includes('.') || evaluator.graph.namedUsersOf(id).length === 0) return [];
  const [known, key] = [soleValues(evaluator), `${folder} ${type}`];
  if (!known.has(key)) known.set(key, []).set(key, distinct(passedInto(evaluator, folder, type)));
  const values = known.get(key) ?? [];
  return values.length === 1 ? values : [];
}

function passedInto(evaluator: Evaluator, folder: string, type: string): Value[] {
  const { graph } = evaluator;
  const files = graph.codebase.mentioning(type).filter((file) => folderOf(file) === folder);
  return files
    .flatMap((file) => bodiesIn(graph, file, new RegExp(type.replaceAll(/\W/g, '\\$&'))))
    .flatMap(({ id, flow }) =>
      flow.assignments.flatMap(({ value }) => {
        if (value.kind !== 'parameter' || namesIn(value.type).join('.') !== type) return [];
        return (callsOf(evaluator, value, evaluator.homeOf(id)) ?? [])
          .filter(({ context }) => folderOf(context.body.id.file) !== folder)
          .flatMap(({ call, context }) => evaluator.valuesOf(argumentFor(value, call), context));
      }),
    );
}
