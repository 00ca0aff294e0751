import type { Line } from '../cart/cart.ts';

const COUPONS: Record<string, number> = { WELCOME: 0.1, SUMMER: 0.15 };
const BULK_QUANTITY = 10;
const BULK_RATE = 0.08;
const MAX_RATE = 0.2;

export function isCoupon(code: string): boolean {
  return Object.hasOwn(COUPONS, code.toUpperCase());
}

export function discountRate(line: Line, coupon = ''): number {
  if (coupon && !isCoupon(coupon)) throw new RangeError('Unknown coupon');
  const bulk = line.quantity >= BULK_QUANTITY ? BULK_RATE : 0;
  return Math.min(Math.max(bulk, COUPONS[coupon.toUpperCase()] ?? 0), MAX_RATE);
}
