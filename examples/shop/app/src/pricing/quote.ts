import type { Line } from '../cart/cart.ts';
import { discountRate } from './discounts.ts';
import { taxOn } from './tax.ts';

export interface Quote {
  discount: number;
  tax: number;
  total: number;
}

export function quote(lines: Line[], country: string, coupon?: string): Quote {
  let gross = 0;
  let discount = 0;
  for (const line of lines) {
    const amount = line.product.price * line.quantity;
    gross += amount;
    discount += Math.round(amount * discountRate(line, coupon));
  }
  const tax = taxOn(gross - discount, country);
  return { discount, tax, total: gross - discount + tax };
}
