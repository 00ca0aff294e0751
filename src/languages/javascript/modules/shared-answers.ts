// Thousands of files write the same few specifiers, and most of them mean the same by one.
import { memoize } from '../../../collections';
import { folderOf } from '../../../git/paths';

type Question<Answer> = (from: string, written: string) => Answer;

/** All that a bare specifier's meaning depends on, besides itself. */
interface Standpoint {
  settings: object;
  scope: string;
}

const MAY_DEPEND_ON_FOLDER = /^\.|!/;

/** Returns a function that makes a question remember its answers for all the files that must get the same. */
export function sharedAnswers(standpointOf: (from: string) => Standpoint) {
  let count = 0;
  const numberFor: (settings: object) => (place: string) => number = memoize(() => memoize(() => count++));
  const groupsOf = memoize((from: string) => {
    const { settings, scope } = standpointOf(from);
    return { wide: numberFor(settings)(scope), narrow: numberFor(settings)(`${scope}\0${folderOf(from)}`) };
  });

  return <Answer extends object | boolean>(ask: Question<Answer>): Question<Answer> => {
    const tables: Map<number, Map<string, Answer>> = new Map();
    return (from, written) => {
      const groups = groupsOf(from);
      const group = MAY_DEPEND_ON_FOLDER.test(written) ? groups.narrow : groups.wide;
      let table = tables.get(group);
      if (!table) tables.set(group, (table = new Map<string, Answer>()));
      let answer = table.get(written);
      if (answer === undefined) table.set(written, (answer = ask(from, written)));
      return answer;
    };
  };
}
