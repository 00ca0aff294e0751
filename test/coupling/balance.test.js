import fc from 'fast-check';
import { STRENGTH, balanceOf } from '../../src/coupling/balance';

test.each([
  [3, 10, 10, 8],
  [1, 10, 10, 10],
  [8, 2, 10, 7],
  [9, 9, 10, 1],
  [10, 9, 1, 10],
])(
  'the book’s example: strength %i, distance %i and volatility %i give %i',
  (strength, distance, volatility, balance) => {
    expect(balanceOf(strength, distance, volatility)).toBe(balance);
  },
);

test('balance stays within 1 to 10 and never rises with strength, distance or volatility', () => {
  const rising = (values) => fc.tuple(values, values).map((pair) => pair.toSorted((a, b) => a - b));
  const scale = fc.integer({ min: 1, max: 10 });
  const property = fc.property(
    rising(fc.constantFrom(...Object.values(STRENGTH))),
    rising(scale),
    rising(scale),
    (strength, distance, volatility) => {
      const [low, high] = [0, 1].map((side) => balanceOf(strength[side], distance[side], volatility[side]));
      return 1 <= high && high <= low && low <= 10;
    },
  );
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
