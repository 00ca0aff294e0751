import type { Order } from '../orders/order.ts';

const euros = (cents: number) => `€${(cents / 100).toFixed(2)}`;

export function receipt(order: Order): string {
  const rows = order.lines.map((line) => `${line.quantity} × ${line.product.name}`);
  return [...rows, `Total: ${euros(order.price.total)}`].join('\n');
}
