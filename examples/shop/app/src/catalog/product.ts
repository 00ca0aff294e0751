export interface Product {
  sku: string;
  name: string;
  /** In cents, before tax. */
  price: number;
}

const PRODUCTS: Product[] = [
  { sku: 'kettle', name: 'Gooseneck kettle', price: 5900 },
  { sku: 'grinder', name: 'Hand grinder', price: 8500 },
  { sku: 'filters', name: 'Paper filters', price: 600 },
];

export function findProduct(sku: string): Product {
  const product = PRODUCTS.find((candidate) => candidate.sku === sku);
  if (!product) throw new Error(`Unknown product: ${sku}`);
  return product;
}
