const VAT: Record<string, number> = { DE: 0.19, FR: 0.2, NL: 0.21 };

export function taxOn(amount: number, country: string): number {
  return Math.round(amount * (VAT[country] ?? 0));
}
