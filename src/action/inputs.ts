import { posix } from 'node:path';
import { describeRange, isInRange, type NumberSetting } from '../config/numbers';
import { code } from '../report/phrases';
import { UserError } from '../report/user-error';

export interface Input<T> {
  description: string;
  /** As action.yml gives it. */
  default?: string;
  parse: (text: string, name: string) => T;
}

export const WORKFLOW_TOKEN = '${{ github.token }}';

/** Every input. A test holds action.yml and docs/action.md to this table. */
export const INPUTS = {
  'github-token': {
    description: 'The token that fetches commits and writes the comment.',
    default: WORKFLOW_TOKEN,
    parse: String,
  },
  'fail-on': {
    description: 'The lowest severity that fails the step: `error`, `warning` or `never`.',
    default: 'error',
    parse: oneOf('error', 'warning', 'never'),
  },
  'min-balance': {
    description:
      "A new or worsened coupling that scores under this, from 1 to 10, is a regression. Default: the config's, else 5.",
    parse: wholeNumber('minBalance'),
  },
  depth: {
    description: "How many steps of callers to follow. Default: the config's, else 3.",
    parse: wholeNumber('depth'),
  },
  comment: {
    description: 'When to add a comment: `always`, `on-findings` or `never`.',
    default: 'always',
    parse: oneOf('always', 'on-findings', 'never'),
  },
  'comment-key': {
    description: 'Names the comment, so that several can stand side by side. Default: the folder analysed.',
    parse: (text, name) => (text.length <= 100 ? text : refuse(name, text, 'at most 100 characters long')),
  },
  config: {
    description:
      "The config file's path from the repository root, read from the base commit. Default: `.counterweight.yml`, `.yaml` or `.json`.",
    parse: repositoryPath,
  },
  'working-directory': {
    description:
      'Where the checkout is, from the workspace. A folder inside the repository confines the report to that folder.',
    default: '.',
    parse: String,
  },
  base: {
    description: "A branch, tag or commit. Head is compared with its merge base with this. Default: the event's.",
    parse: String,
  },
  head: {
    description: "The branch, tag or commit to analyse. Default: the event's.",
    parse: String,
  },
  coverage: {
    description:
      'An LCOV file from a test run of head, relative to `working-directory`. It shows which changed lines no test ran.',
    parse: (text) => text.replaceAll('\\', '/') || undefined,
  },
  'fallback-token': {
    description: 'Leave unset. It stands in for a `github-token` that is empty, as a secret is in a run from a fork.',
    default: WORKFLOW_TOKEN,
    parse: String,
  },
} satisfies Record<string, Input<unknown>>;

function oneOf<const Choice extends string>(...choices: Choice[]) {
  return (text: string, name: string): Choice =>
    choices.find((choice) => choice === text) ?? refuse(name, text, `one of ${choices.join(', ')}`);
}

function wholeNumber(setting: NumberSetting) {
  return (text: string, name: string): number | undefined => {
    if (text === '') return undefined;
    return /^\d+$/.test(text) && isInRange(setting, Number(text))
      ? Number(text)
      : refuse(name, text, describeRange(setting));
  };
}

function repositoryPath(text: string, name: string): string | undefined {
  if (text === '') return undefined;
  const path = posix.normalize(text.replaceAll('\\', '/'));
  return /^(\/|\.\.\/|\w:\/)/.test(path) ? refuse(name, text, 'a path from the repository root') : path;
}

function refuse(name: string, text: string, wanted: string): never {
  throw new UserError(`The \`${name}\` input must be ${wanted}, not ${code(text.slice(0, 100))}.`);
}
