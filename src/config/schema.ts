// The functional form of zod, of which a bundle keeps only what is used: the whole library is slow to load.
import * as z from 'zod/mini';
import { RULE_CATALOGUE, type RuleName } from '../report/rule-catalogue';
import { LANGUAGE_NAMES } from './language-names';
import { NUMBER_SETTINGS, describeRange, type NumberSetting } from './numbers';

// Each `error` completes the sentence "<key> must be ...".

function described<Schema extends z.ZodMiniType>(description: string, schema: Schema): Schema {
  return schema.check(z.describe(description));
}

function wholeNumber(name: NumberSetting, description: string) {
  const { min, max, standard } = NUMBER_SETTINGS[name];
  const error = describeRange(name);
  return described(
    description,
    z._default(z.int({ error }).check(z.gte(min, { error }), z.lte(max, { error })), standard),
  );
}

/** A strict object whose error for an unknown key lists the known ones, so that the nearest can be suggested. */
function mapping<Shape extends z.core.$ZodShape>(shape: Shape) {
  return z.strictObject(shape, {
    error: (issue) => (issue.code === 'unrecognized_keys' ? Object.keys(shape).join(' ') : 'a set of keys and values'),
  });
}

function globList(least: number) {
  const error = 'a glob or a list of globs';
  const glob = z.string({ error }).check(z.regex(/[^\s!]/, { error }));
  const written = z.union([glob, z.array(glob).check(z.minLength(least, { error }))], { error });
  return z.pipe(
    written,
    z.transform((value) => (typeof value === 'string' ? [value] : value)),
  );
}

const globs = (description: string) => described(description, z.prefault(globList(0), []));
const text = (description: string) => described(description, z.optional(z.string({ error: 'text' })));

const severity = z.optional(z.enum(['off', 'note', 'warning', 'error']));
const rules = Object.fromEntries(
  Object.entries(RULE_CATALOGUE).map(([name, rule]) => [
    name,
    described(`${rule.description} Default: ${rule.severity}.`, severity),
  ]),
) as Record<RuleName, typeof severity>;

const subdomains = mapping({
  core: globs('Code that is expected to keep changing: volatility 10.'),
  supporting: globs('Code that seldom needs to change: volatility 3.'),
  generic: globs('Solved problems, such as logging: volatility 3.'),
});

const boundary = mapping({
  from: described('The files that this boundary applies to.', globList(1)),
  deny: described('Files or packages that they may not import.', globList(1)),
  allow: globs('Exceptions to deny.'),
  reason: text('Shown with each violation.'),
});

export const configSchema = mapping({
  $schema: text('Where editors find this schema.'),
  minBalance: wholeNumber('minBalance', 'A new or worsened coupling that scores under this is a regression.'),
  depth: wholeNumber('depth', 'How many steps of callers to follow.'),
  maxAffected: wholeNumber('maxAffected', 'How many affected symbols the blast-radius rule tolerates.'),
  precedent: described(
    'Whether a new call that follows an established layering is a note rather than a regression.',
    z._default(z.boolean({ error: 'true or false' }), true),
  ),
  languages: described(
    'The languages to analyse. typescript includes JavaScript.',
    z._default(
      z.array(z.enum(LANGUAGE_NAMES), { error: 'a list' }).check(z.minLength(1, { error: 'a list of one or more' })),
      [...LANGUAGE_NAMES],
    ),
  ),
  exclude: globs('Files to leave out of the analysis.'),
  tests: globs('Test files, beyond those that are recognised by name.'),
  protected: globs('Code whose owners should hear of any change that reaches it from elsewhere.'),
  subdomains: described('Declares volatility, in place of what the history shows.', z.prefault(subdomains, {})),
  boundaries: described('Imports that are forbidden.', z.prefault(z.array(boundary, { error: 'a list' }), [])),
  rules: described('The severity of each rule.', z.prefault(mapping(rules), {})),
});

/** The schema of the file as it is written, for editors. */
export function toJsonSchema(): object {
  return { title: 'Counterweight configuration', ...z.toJSONSchema(configSchema, { io: 'input', target: 'draft-7' }) };
}
