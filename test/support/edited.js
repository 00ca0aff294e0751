import { analyze } from '../../src/api';
import { createPullRequest } from './repository';

const withEdit = (files, value) =>
  Object.fromEntries(
    Object.entries(files).map(([path, text]) => [
      path,
      typeof text === 'string' ? text.replaceAll(/(?<!DO NOT )EDIT/g, value) : text,
    ]),
  );

/** The report on a pull request that turns each `EDIT` in the files from 1 to 2, and also writes `head`. */
export function analyzeEdits(files, { head = {}, history, ...request } = {}) {
  const { dir } = createPullRequest({
    base: withEdit(files, '1'),
    head: { ...withEdit(files, '2'), ...head },
    history,
  });
  return analyze({ cwd: dir, base: 'main', head: 'change', ...request });
}

/** One fact about each change, by its symbol. */
export const bySymbol = ({ changes }, describe) =>
  Object.fromEntries(changes.map((change) => [change.symbol, describe(change)]));

/** The direct callers of each edited symbol, in one line. A probable one ends in `?`. */
export async function directCallers(files) {
  const nameOf = ({ symbol, probable }) => (probable ? `${symbol}?` : symbol);
  return bySymbol(await analyzeEdits(files, { depth: 1 }), ({ callers }) => callers.map(nameOf).sort().join(' '));
}
