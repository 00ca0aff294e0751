import type { Diff } from '../change/model';
import type { Config } from '../config/config';
import { type Balance, type BalanceSettings, NO_BALANCE, describeShifts, weighCouplings } from '../coupling/shifts';
import type { Report } from '../report/report';
import type { Session } from './session';

export interface Weighed {
  /** For the rules. */
  balance: Balance;
  /** The report's fields on couplings. */
  fields: Pick<Report, 'balance' | 'minBalance' | 'couplings'>;
}

/** Scores the couplings that a change touches, before and after. */
export function weigh(
  { request }: Session,
  diff: Diff,
  scales: Config & Pick<BalanceSettings, 'churn' | 'ownersOf' | 'webs'>,
): Promise<Weighed> {
  request.onProgress?.('Weighing couplings');
  const { minBalance } = scales;
  const balance =
    diff.mishaps.attempt({ file: '.' }, 'the couplings', () => weighCouplings(diff, scales)) ?? NO_BALANCE;
  const couplings = describeShifts(diff, balance.shifts, minBalance);
  return Promise.resolve({ balance, fields: { balance: balance.headline, minBalance, couplings } });
}
