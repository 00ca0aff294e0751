// Files that change together in different repositories, where no commit can hold both.
import { append, distinct, groupBy, sortBy } from '../collections';
import { BULK_COMMIT } from '../coupling/volatility';
import type { Authorship } from '../git/authorship';
import type { CrossChange, RepositoryFile } from '../report/health';
import { LEAST_DEGREE, LEAST_TOGETHER } from './co-change';
import { sharedTicketsIn } from './tickets';

export interface Log {
  repository: string;
  commits: (Authorship & { files: string[] })[];
}

/** One ticket, or else one author's day. */
interface Work {
  by: CrossChange['by'];
  name: string;
  /** For each repository, its files. One is `claimed` if all that touched it names a ticket of that repository alone. */
  touched: Map<string, Map<string, { claimed: boolean }>>;
}

/** A ticket says that two commits belong together, where a day only suggests it. */
const LEAST_TICKETS = 3;
/** A file must be this many times likelier to change with its partner than without, or both are merely busy. */
const LEAST_LIFT = 3;
const MOST_EXAMPLES = 3;

export function findCrossChanges(logs: Log[]): CrossChange[] {
  const works = groupIntoWork(logs);
  const names = logs.map(({ repository }) => repository);
  const pairs = names.flatMap((ours, index) =>
    names.slice(index + 1).flatMap((theirs) => pairsBetween(works, ours, theirs)),
  );
  return sortBy(
    pairs,
    ({ by }) => Number(by !== 'ticket'),
    ({ together, degree }) => -together * degree,
    ({ files }) => JSON.stringify(files),
  );
}

function groupIntoWork(logs: Log[]): Work[] {
  const commits = logs.flatMap(({ repository, commits }) =>
    commits.map((commit) => ({ ...commit, repository, tickets: sharedTicketsIn(commit.message) })),
  );
  const homes = new Map<string, string[]>();
  for (const { repository, tickets } of commits) for (const ticket of tickets) append(homes, ticket, repository);
  const works = new Map<string, Work>();
  for (const { repository, tickets, author, isBot, day, files } of commits) {
    const ticket = tickets.find((each) => homes.get(each)?.some((home) => home !== repository));
    if (ticket === undefined && isBot) continue;
    const key = ticket ?? `${author} ${day}`;
    const work: Work = works.get(key) ?? {
      by: ticket ? 'ticket' : 'author-day',
      name: ticket ?? day,
      touched: new Map(),
    };
    const touched = work.touched.get(repository) ?? new Map<string, { claimed: boolean }>();
    const claimed = ticket === undefined && tickets.length > 0;
    for (const file of files) touched.set(file, { claimed: claimed && touched.get(file)?.claimed !== false });
    work.touched.set(repository, touched);
    works.set(key, work);
  }
  return [...works.values()].filter(({ touched }) => [...touched.values()].every(({ size }) => size <= BULK_COMMIT));
}

function pairsBetween(works: Work[], ours: string, theirs: string): CrossChange[] {
  const joint = works.filter(({ touched }) => touched.has(ours) && touched.has(theirs));
  const holding = (among: Work[], { repository, file }: RepositoryFile): number =>
    among.filter(({ touched }) => touched.get(repository)?.has(file)).length;
  const meetings = joint.flatMap((work) =>
    [...(work.touched.get(ours) ?? [])].flatMap(([a, left]) =>
      // Two different tickets are two pieces of work, even on one day.
      [...(work.touched.get(theirs) ?? [])].flatMap(([b, right]) =>
        left.claimed && right.claimed ? [] : { a, b, work },
      ),
    ),
  );
  return [...groupBy(meetings, ({ a, b }) => `${a}\0${b}`)].flatMap(([key, group]): CrossChange | [] => {
    const shared = group.map(({ work }) => work);
    const [together, tickets] = [shared.length, shared.filter(({ by }) => by === 'ticket').length];
    if (tickets < LEAST_TICKETS && together < LEAST_TOGETHER) return [];
    const [a = '', b = ''] = key.split('\0');
    const files: CrossChange['files'] = [
      { repository: ours, file: a },
      { repository: theirs, file: b },
    ];
    const degree = (2 * together) / (holding(works, files[0]) + holding(works, files[1]));
    const [withA, withB] = [holding(joint, files[0]), holding(joint, files[1])];
    const isLifted = (one: number, other: number): boolean =>
      together * (joint.length - one) >= LEAST_LIFT * one * (other - together);
    if (degree < LEAST_DEGREE || !isLifted(withA, withB) || !isLifted(withB, withA)) return [];
    const by = tickets >= LEAST_TICKETS ? 'ticket' : 'author-day';
    const examples = distinct(shared.filter((work) => work.by === by).map(({ name }) => name)).slice(0, MOST_EXAMPLES);
    return { files, by, together, tickets, degree: Math.round(100 * degree) / 100, examples };
  });
}
