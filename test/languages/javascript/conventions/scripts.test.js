import { directCallers } from '../../../support/edited';

test('a global has the users that neither import nor declare its name', async () => {
  expect(
    await directCallers({
      'globals.d.ts': 'interface Order {\n  amount: EDIT;\n}',
      'block.ts': 'export {};\ndeclare global {\n  var BUILD: EDIT;\n}',
      'rate.ts': 'function rate() {\n  return EDIT;\n}',
      'total.ts': '/// <reference path="rate.ts" />\nfunction total() {\n  return rate();\n}',
      'stranger.ts': 'export const stranger = () => rate();',
      'send.ts': 'export const send = (order: Order) => globalThis.BUILD;\nexport const pick = (shop) => shop.Order;',
      'draft.ts': "import type { Order } from 'orders';\nexport const draft = (order: Order) => order;",
    }),
  ).toEqual({ Order: 'send?', global: 'send?', rate: 'total?' });
});
