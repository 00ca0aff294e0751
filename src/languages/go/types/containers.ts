import { slotsIn } from '../syntax/model';
import { FOREIGN, type Type, type WrittenTypes, isOwn } from './written';

/** What comes out of slices, maps, channels and iterators. */
export function containers({ underlying, partOf }: WrittenTypes) {
  function elementOf(type: Type): Type {
    const shape = underlying(type);
    if (!isOwn(shape)) return shape?.holds ? shape.holds.at(-1) : shape && FOREIGN;
    const { node } = shape;
    return partOf(shape, node.get('element') ?? node.get('value') ?? node.get('type'));
  }

  /** The first or second variable of a `range`. */
  function rangeOf(type: Type, index: number): Type {
    const shape = underlying(type);
    if (!isOwn(shape)) {
      if (!shape?.holds) return shape && FOREIGN;
      return shape.foreign.startsWith('iter.') ? shape.holds[index] : undefined;
    }
    const { node } = shape;
    if (node.get('parameters')) {
      const yields = underlying(partOf(shape, slotsIn(node.get('parameters'))[0]?.type));
      return isOwn(yields) ? partOf(yields, slotsIn(yields.node.get('parameters'))[index]?.type) : undefined;
    }
    if (index === 1 || node.type === 'channel_type') return elementOf(shape);
    return node.type === 'map_type' ? partOf(shape, node.get('key')) : FOREIGN;
  }
  return { elementOf, rangeOf };
}
