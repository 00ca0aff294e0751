import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Cart } from '../src/cart/cart.ts';
import { checkout } from '../src/checkout/checkout.ts';

test('an order holds its price', () => {
  assert.equal(checkout(new Cart().add('filters'), 'DE').price.total, 714);
});

test('an empty cart is refused', () => {
  assert.throws(() => checkout(new Cart(), 'DE'), /empty/);
});
