import type { Cart } from '../cart/cart.ts';
import type { Order } from '../orders/order.ts';
import { quote } from '../pricing/quote.ts';

export function checkout(cart: Cart, country: string, coupon?: string): Order {
  if (cart.lines.length === 0) throw new Error('The cart is empty');
  return { lines: cart.lines, country, coupon, price: quote(cart.lines, country, coupon) };
}
