import type * as Yaml from 'js-yaml';
import { LockError } from '../../../source/lockfile';

/** Every scalar is text, and of two equal keys the later counts. Of several documents, it gives the last. */
export function readYaml(text: string): unknown {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- other lockfiles do not need it
  const { FAILSAFE_SCHEMA, loadAll } = require('js-yaml') as typeof Yaml;
  try {
    return loadAll(text, { schema: FAILSAFE_SCHEMA, json: true }).at(-1);
  } catch {
    throw new LockError('It is not valid YAML.');
  }
}
