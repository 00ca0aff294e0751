import type { Cart } from '../cart/cart.ts';
import { checkout } from '../checkout/checkout.ts';
import { receipt } from '../emails/receipt.ts';
import type { Order } from '../orders/order.ts';
import { refundFor } from '../orders/refund.ts';
import { isCoupon } from '../pricing/discounts.ts';

export function postOrder(cart: Cart, form: { country: string; coupon?: string }) {
  if (form.coupon && !isCoupon(form.coupon)) return { status: 422, error: 'Unknown coupon' };
  const order = checkout(cart, form.country, form.coupon);
  return { status: 201, order, email: receipt(order) };
}

export function postReturn(order: Order, form: { sku: string }) {
  return { status: 200, refund: refundFor(order, form.sku) };
}
