import type * as z from 'zod/mini';
import { LANGUAGE_NAMES } from './language-names';
import { NUMBER_SETTINGS } from './numbers';
import type { configSchema } from './schema';

export type Config = Omit<z.output<typeof configSchema>, '$schema'>;
export type Boundary = Config['boundaries'][number];

/** What the schema makes of an empty file, spelt out so that a repository with no config never loads the validator. */
export function defaultConfig(): Config {
  return {
    minBalance: NUMBER_SETTINGS.minBalance.standard,
    depth: NUMBER_SETTINGS.depth.standard,
    maxAffected: NUMBER_SETTINGS.maxAffected.standard,
    precedent: true,
    languages: [...LANGUAGE_NAMES],
    exclude: [],
    tests: [],
    protected: [],
    subdomains: { core: [], supporting: [], generic: [] },
    boundaries: [],
    rules: {},
  };
}
