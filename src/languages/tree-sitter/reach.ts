// What may use a symbol, for the search for tests.
import type { Budget, Lead, Reachers, Subject } from '../../graph/reach';
import type { User } from '../../graph/users';
import { holderOf } from './crossings';
import type { Graph } from './semantics';

export function leadsTo(graph: Graph, budget: Budget, subject: Subject): Reachers<Lead> {
  const { file, symbol } = subject;
  const unseen = graph.semantics.tests.reachersOf(subject);
  if (symbol === undefined) return { through: unseen };
  const target = { file, symbol };
  if (!graph.declaredAt(target)) return { through: [{ file }] };
  const unread = new Set<string>();
  const users = graph.usersIn(target, (each) => budget(each) || !unread.add(each), true);
  const leadsOf = (list: User[]): Lead[] => list.flatMap((user) => asLeads(graph, user));
  const sure = [...leadsOf(users.filter(({ certainty }) => certainty !== 'probable')), ...unseen];
  const guessed = [
    ...leadsOf(users.filter(({ certainty }) => certainty === 'probable')),
    ...[...unread].map((each) => ({ file: each })),
  ];
  const holder = guessed.length > 0 ? holderOf(graph, target) : undefined;
  return holder ? { through: sure, provided: { holder, through: guessed } } : { through: [...sure, ...guessed] };
}

/** Test code in a file of the product leads to that file's tests, and further if others can call it. */
function asLeads({ codebase, declaredAt }: Graph, user: User): Lead[] {
  const owner = { file: user.file, symbol: user.occurrence.owner };
  const declared = codebase.roleOf(user.file) === 'test' ? undefined : declaredAt(owner);
  if (!declared?.isTestCode) return [user];
  return [{ file: user.file, asTest: true }, ...(declared.visibility === 'private' ? [] : [owner])];
}
