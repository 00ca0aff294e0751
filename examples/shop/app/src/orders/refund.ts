import { quote } from '../pricing/quote.ts';
import type { Order } from './order.ts';

export function refundFor(order: Order, returnedSku: string): number {
  const kept = order.lines.filter(({ product }) => product.sku !== returnedSku);
  return order.price.total - quote(kept, order.country, order.coupon).total;
}
