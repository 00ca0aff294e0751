import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Cart } from '../src/cart/cart.ts';
import { quote } from '../src/pricing/quote.ts';

test('tax is charged on the discounted price', () => {
  const { lines } = new Cart().add('kettle');
  assert.deepEqual(quote(lines, 'FR', 'welcome'), { discount: 590, tax: 1062, total: 6372 });
});
