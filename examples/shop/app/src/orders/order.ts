import type { Line } from '../cart/cart.ts';
import type { Quote } from '../pricing/quote.ts';

export interface Order {
  lines: Line[];
  country: string;
  coupon?: string;
  price: Quote;
}
