import { analyzeEdits, directCallers } from '../../support/edited';
import { findingList, reportOn } from '../../support/pull-request';

test('a type in JSDoc is used by the symbol that the comment documents', async () => {
  const callers = await directCallers({
    'src/order.ts': 'export interface Order { amount: EDIT }\n',
    'src/types.js': "/** @typedef {import('./order').Order} Handed */\nexport {};\n",
    'src/uses.js': `/**
 * @import {
 *   Order as Renamed
 * } from './order'
 */
/** @import * as all from './order.js' */
/** @typedef {{ orders: Renamed[] }} Batch */
export const bystander = 1;
/** @param {Renamed} order */
export function renamed(order) {}
/** @type {all.Order} */
export const spaced = {};
/** @returns {Promise<import('./order').Order>} */
export const inline = () => load();
export const cast = (value) => /** @type {Batch} */ (value);
export class Shop {
  /** @param {import('./types.js').Handed} order */
  send(order) {}
  /** Takes a Renamed, see {@link Renamed}. */
  prose() {}
}
`,
    'src/typed.ts': "/** @param {import('./order').Order} order */\nexport function typed(order) {}\n",
  });
  expect(callers).toEqual({ Order: 'Shop.send cast inline renamed spaced' });
});

test('an edit to a comment changes no symbol', async () => {
  const { changes } = await analyzeEdits({
    'src/order.ts': 'export interface V1 {}\nexport interface V2 {}\n',
    'src/send.js': "export function send() {\n  /** @type {import('./order').VEDIT} */\n  let order;\n}\n",
  });
  expect(changes).toEqual([]);
});

test('a lost type breaks a comment only where the compiler checks it', async () => {
  const uses = (name) => `/** @import { ${name} } from '../order.js' */\nexport {};\n`;
  const report = await reportOn({
    base: {
      'src/order.js': 'export class Lost {}\nexport class Described {}\n',
      'src/checked/jsconfig.json': { compilerOptions: { checkJs: true } },
      'src/checked/lost.js': uses('Lost'),
      'src/checked/excused.js': `// @ts-nocheck\n${uses('Lost')}`,
      'src/checked/described.js': uses('Described'),
      'src/loose/lost.js': uses('Lost'),
    },
    head: { 'src/order.js': '/** @typedef {object} Described */\nexport {};\n' },
  });
  expect(findingList(report)).toEqual(['broken-reference src/checked/lost.js:1']);
});

test('a parameter’s type says nothing of a namesake that is read off something else', async () => {
  const uses = (name, read) =>
    `/** @param {import('./types').Options} options */\nexport function ${name}(options) {\n  return options.${read};\n}\n`;
  const { changes } = await reportOn({
    base: {
      'src/types.d.ts': 'export interface Options {\n  strict: boolean;\n  router: { strict: boolean };\n}\n',
      'src/old.js': uses('old', 'strict'),
      'src/fresh.js': uses('fresh', 'router.strict'),
    },
    head: { 'src/types.d.ts': 'export interface Options {\n  router: { strict: boolean };\n}\n' },
  });
  const exposed = changes.flatMap(({ effects }) => effects).flatMap((effect) => effect.exposed);
  expect(exposed.map(({ symbol }) => symbol)).toEqual(['old']);
});
