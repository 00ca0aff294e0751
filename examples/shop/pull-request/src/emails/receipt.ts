import type { Order } from '../orders/order.ts';
import { discountRate } from '../pricing/discounts.ts';

const euros = (cents: number) => `€${(cents / 100).toFixed(2)}`;

export function receipt(order: Order): string {
  const rows = order.lines.map((line) => {
    const saved = Math.round(discountRate(line, order.coupon) * 100);
    return `${line.quantity} × ${line.product.name}${saved > 0 ? ` (${saved}% off)` : ''}`;
  });
  return [...rows, `Total: ${euros(order.price.total)}`].join('\n');
}
