import { UserError } from '../report/user-error';

export const NUMBER_SETTINGS = {
  minBalance: { min: 1, max: 10, standard: 5 },
  depth: { min: 1, max: Number.MAX_SAFE_INTEGER, standard: 3 },
  maxAffected: { min: 0, max: Number.MAX_SAFE_INTEGER, standard: 100 },
};

export type NumberSetting = keyof typeof NUMBER_SETTINGS;

export function describeRange(name: NumberSetting): string {
  const { min, max } = NUMBER_SETTINGS[name];
  return max === Number.MAX_SAFE_INTEGER ? `a whole number, ${min} or more` : `a whole number from ${min} to ${max}`;
}

export function isInRange(name: NumberSetting, value: number): boolean {
  const { min, max } = NUMBER_SETTINGS[name];
  return Number.isInteger(value) && value >= min && value <= max;
}

/** The settings that a request may override. They are checked here, as they may come from untyped callers of the API. */
export function checkedOverrides(request: { depth?: number; minBalance?: number }): typeof request {
  const overrides: typeof request = {};
  for (const name of ['depth', 'minBalance'] as const) {
    const value = request[name];
    if (value === undefined) continue;
    const shown = typeof value === 'string' ? JSON.stringify(value) : String(value);
    if (!isInRange(name, value)) throw new UserError(`\`${name}\` must be ${describeRange(name)}, not ${shown}.`);
    overrides[name] = value;
  }
  return overrides;
}
