import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { parse } from 'yaml';
import { parseConfig } from '../../src/config/parse';
import { toJsonSchema } from '../../src/config/schema';

const schema = toJsonSchema();
const isValid = new Ajv().compile(schema);
const manual = readFileSync('docs/configuration.md', 'utf8');

test("the manual's example is valid for editors and for us", () => {
  const [, example] = /```yaml\n(.*?)```/s.exec(manual);
  expect(isValid(parse(example))).toBe(true);
  expect(parseConfig('example', example).boundaries).toHaveLength(1);
});

test.each([{ minBalanse: 4 }, { minBalance: 0 }, { rules: { cycle: 'off' } }, { boundaries: [{ from: 'a' }] }])(
  'the JSON Schema refuses %j',
  (config) => {
    expect(isValid(config)).toBe(false);
  },
);

test('the manual lists every key', () => {
  const keys = [schema, schema.properties.boundaries.items].flatMap(({ properties }) => Object.keys(properties));
  expect(keys.filter((key) => !manual.includes(`| \`${key}\``))).toEqual([]);
});
