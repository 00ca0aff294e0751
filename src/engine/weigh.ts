import type { Diff } from '../change/model';
import { distinctBy, sortBy } from '../collections';
import { balanceOf } from '../coupling/balance';
import { strongestOf } from '../coupling/couplings';
import { type Used, readPasts } from '../coupling/pasts';
import { type Balance, type BalanceSettings, NO_BALANCE, weighCouplings } from '../coupling/shifts';
import { VOLATILITY } from '../coupling/volatility';
import { type EditReader, editReader } from '../git/mainline-edits';
import type { History } from '../git/history';
import { idOf } from '../graph/symbol-id';
import type { Session } from './session';

/** Of a symbol's uses, only those in this many of the busiest files are followed back. */
const MOST_FILES = 40;

/** With part of the history missing, a symbol would seem to have been written at the cut. */
export const editsUpTo = ({ repository, request }: Session, commit: string, { complete }: History): EditReader =>
  complete ? editReader(repository, commit, request.fetchBlobs) : () => Promise.resolve(new Map());

/** Scores the couplings that a change touches. The history of symbols is read only where it can decide something. */
export async function weigh(diff: Diff, settings: BalanceSettings, readEdits: EditReader): Promise<Balance> {
  const { churn } = settings;
  const attempt = (own: BalanceSettings): Balance =>
    diff.mishaps.attempt({ file: '.' }, 'the couplings', () => weighCouplings(diff, own)) ?? NO_BALANCE;
  const balance = attempt(settings);
  const symbols =
    diff.mishaps.attempt({ file: '.' }, 'the history of the couplings', () =>
      symbolsInQuestion(diff, balance, settings),
    ) ?? [];
  if (symbols.length === 0) return balance;
  const pasts = await readPasts(diff.base, symbols, readEdits, churn.counts);
  return attempt({ ...settings, churn: { ...churn, pasts } });
}

function symbolsInQuestion(diff: Diff, { shifts }: Balance, { churn, minBalance }: BalanceSettings): Used[] {
  const { base } = diff;
  const inQuestion = shifts.filter(({ before, after }) =>
    [before, after].some(
      (each) =>
        each &&
        each.volatilityFrom === 'file' &&
        each.past.commitsTo > 1 &&
        balanceOf(each.score.strength, each.score.distance, VOLATILITY.volatile) <= minBalance,
    ),
  );
  const symbols = inQuestion.flatMap(({ before, after }) => [
    ...strongestOf(before?.links ?? []).map(({ to }) => to),
    ...strongestOf(after?.links ?? []).flatMap(({ to }) => diff.atBase(to) ?? []),
  ]);
  return distinctBy(symbols, idOf).map((id) => {
    const users = base.declarationOf(id) ? base.likelyUsersOf(id) : [];
    const others = users.filter(
      ({ file, certainty }) => file !== id.file && certainty !== 'probable' && base.codebase.roleOf(file) === 'source',
    );
    const files = new Set(
      sortBy(new Set(others.map(({ file }) => file)), (file) => -churn.commitsTo(file).length).slice(0, MOST_FILES),
    );
    return { ...id, uses: others.flatMap(({ file, occurrence: { line } }) => (files.has(file) ? { file, line } : [])) };
  });
}
