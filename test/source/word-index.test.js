import fc from 'fast-check';
import { placesOf, wordSearch } from '../../src/source/word-index';

test('finds exactly the texts that hold a whole word, before and after it builds its index', () => {
  const word = fc.string({ unit: fc.constantFrom(...'abZ$_9'), minLength: 1, maxLength: 3 });
  const gap = fc.constantFrom(' ', '.', '\n', 'é', '💥', '');
  const text = fc.array(fc.tuple(gap, word), { maxLength: 40 }).map((parts) => parts.flat().join(''));
  fc.assert(
    fc.property(fc.array(text), fc.array(word, { minLength: 60, maxLength: 80 }), (texts, words) => {
      const files = texts.map((_, index) => String(index));
      const search = wordSearch(files, (file) => texts[file]);
      for (const each of words)
        expect(search(each)).toEqual(files.filter((file) => texts[file].split(/[^\w$]/).includes(each)));
    }),
    { seed: 7, numRuns: 100 },
  );
});

test('finds a name with hyphens through its index too', () => {
  const texts = ['"./price-tag"', 'price tag', 'price-tags', 'a-price-tag.vue'];
  const search = wordSearch(['0', '1', '2', '3'], (file) => texts[file]);
  for (let count = 0; count < 60; count++) search(`word${count}`);
  expect([search('price-tag'), search('-')]).toEqual([['0', '3'], []]);
});

test('a long text gives the same places once it has been searched often enough to be listed', () => {
  const end = 'rate rates a.rate $rate érate price-tag rate';
  const text = `${'filler '.repeat(20_000)}${end}`;
  const places = () =>
    ['rate', 'price-tag', 'érate', 'absent'].map((word) => placesOf(text, word).map((at) => at - 140_000));
  const expected = [[0, 13, 25, 40], [30], [24], []];
  expect(places()).toEqual(expected);
  for (let count = 0; count < 100; count++) placesOf(text, `word${count}`);
  expect(places()).toEqual(expected);
});
