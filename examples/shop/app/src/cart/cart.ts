import { findProduct, type Product } from '../catalog/product.ts';

export interface Line {
  product: Product;
  quantity: number;
}

export class Cart {
  readonly lines: Line[] = [];

  add(sku: string, quantity = 1): this {
    const line = this.lines.find(({ product }) => product.sku === sku);
    if (line) line.quantity += quantity;
    else this.lines.push({ product: findProduct(sku), quantity });
    return this;
  }
}
