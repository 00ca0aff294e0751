import { z } from 'zod';
import { RULE_CATALOGUE, type RuleName } from '../report/rule-catalogue';
import { NUMBER_SETTINGS, describeRange, type NumberSetting } from './numbers';

// Each `error` completes the sentence "<key> must be ...".

function wholeNumber(name: NumberSetting) {
  const { min, max, standard } = NUMBER_SETTINGS[name];
  const error = describeRange(name);
  return z.int({ error }).min(min, { error }).max(max, { error }).default(standard);
}

/** A strict object whose error for an unknown key lists the known ones, for the reader to pick the nearest. */
function mapping<Shape extends z.ZodRawShape>(shape: Shape) {
  return z.strictObject(shape, {
    error: (issue) => (issue.code === 'unrecognized_keys' ? Object.keys(shape).join(' ') : 'a set of keys and values'),
  });
}

function oneOrMore(least = 0) {
  const error = 'a glob or a list of globs';
  const glob = z.string({ error }).regex(/[^\s!]/, { error });
  return z
    .union([glob, z.array(glob).min(least, { error })], { error })
    .transform((value) => (typeof value === 'string' ? [value] : value));
}

const globs = (description: string) => oneOrMore().prefault([]).describe(description);
const severity = z.enum(['off', 'note', 'warning', 'error']);
const rules = Object.fromEntries(
  Object.entries(RULE_CATALOGUE).map(([name, rule]) => [
    name,
    severity.optional().describe(`${rule.description} Default: ${rule.severity}.`),
  ]),
) as Record<RuleName, z.ZodOptional<typeof severity>>;

const boundary = mapping({
  from: oneOrMore(1).describe('The files that this boundary applies to.'),
  deny: oneOrMore(1).describe('Files or packages that they may not import.'),
  allow: globs('Exceptions to deny.'),
  reason: z.string({ error: 'text' }).optional().describe('Shown with each violation.'),
});

export const configSchema = mapping({
  $schema: z.string({ error: 'text' }).optional().describe('Where editors find this schema.'),
  minBalance: wholeNumber('minBalance').describe('A new or worsened coupling that scores under this is a regression.'),
  depth: wholeNumber('depth').describe('How many steps of callers to follow.'),
  maxAffected: wholeNumber('maxAffected').describe('How many affected symbols the blast-radius rule tolerates.'),
  exclude: globs('Files to leave out of the analysis.'),
  tests: globs('Test files, beyond those that are recognised by name.'),
  subdomains: mapping({
    core: globs('Code that is expected to keep changing: volatility 10.'),
    supporting: globs('Code that seldom needs to change: volatility 3.'),
    generic: globs('Solved problems, such as logging: volatility 3.'),
  })
    .prefault({})
    .describe('Declares volatility, in place of what the history shows.'),
  boundaries: z.array(boundary, { error: 'a list' }).prefault([]).describe('Imports that are forbidden.'),
  rules: mapping(rules).prefault({}).describe('The severity of each rule.'),
}).meta({ title: 'Counterweight configuration' });

/** The schema of the file as it is written, for editors. */
export function toJsonSchema(): unknown {
  return z.toJSONSchema(configSchema, { io: 'input', target: 'draft-7' });
}
