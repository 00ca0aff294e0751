import { discountRate } from '../pricing/discounts.ts';
import type { Product } from './product.ts';

export function badge(product: Product): string {
  const rate = discountRate({ product, quantity: 10 });
  return rate > 0 ? `Save ${rate * 100}% on ten` : '';
}
