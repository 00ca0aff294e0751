// The modules that most scenarios start from.
import { choose, enumeration, fn, use } from './code';

export const RATE = 'billing/rate';
export const TOTAL = 'cart/total';
export const BUSY = [[[RATE], 11]];

export const rate = (result = 'amount * 2') => fn('@rate(amount)', result);
export const round = fn('@round(amount)', 'amount / 10');
export const takeRate = use(RATE, 'rate');
export const total = fn('@total(amount)', 'amount + @billing.rate(amount)');
export const plainTotal = fn('@total(amount)', 'amount');

/** `total` is on its own, and `total` calls `rate`. */
export const APART = { [RATE]: [rate(), round], [TOTAL]: [plainTotal] };
export const COUPLED = { [RATE]: [rate(), round], [TOTAL]: [takeRate, total] };

export const OLD_KINDS = ['Open', 'Close', 'Save'];
export const NEW_KINDS = [...OLD_KINDS, 'Wait'];
export const chooseKind = (members) => choose('kind', ...members.map((member) => `Kind#${member}`));
/** An enum, and a function of some statements that is given one of its members. */
export const kinds = (members, ...statements) => ({
  'cart/kind': [enumeration('Kind', ...members), fn('@act(kind: Kind)', ...statements, '9')],
});
