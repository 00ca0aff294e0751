import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Cart } from '../src/cart/cart.ts';

test('adding a product twice raises its quantity', () => {
  assert.equal(new Cart().add('filters').add('filters', 2).lines[0]?.quantity, 3);
});
