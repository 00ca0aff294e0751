import { join, relative } from 'node:path';
import { health } from '../../src/api';
import { renderHealth } from '../../src/render/health-formats';
import { createSiblings } from '../support/siblings';
import { createRepository, scratchFolder } from '../support/repository';

let siblings;
let result;
beforeAll(async () => {
  siblings = createSiblings();
  result = await health({ cwd: siblings.web, with: ['../api', '../jobs', '../api/app'] });
});

test('finds what was planted across three repositories, says how, and finds nothing else', () => {
  const name = ({ repository, file }) => `${repository}/${file}`;
  expect(result.crossChanges.map(({ files, ...rest }) => ({ files: files.map(name), ...rest }))).toEqual([
    {
      files: ['./src/cart/client.ts', '../api/app/Cart.java'],
      by: 'ticket',
      together: 4,
      tickets: 4,
      degree: 0.8,
      examples: ['SHOP-3', 'SHOP-2', 'SHOP-1'],
    },
    {
      files: ['../api/schema.sql', '../jobs/export.rb'],
      by: 'author-day',
      together: 5,
      tickets: 0,
      degree: 0.83,
      examples: ['2025-02-14', '2025-02-13', '2025-02-12'],
    },
  ]);
});

test('text and CSV hold them', async () => {
  expect(await renderHealth(result, 'text')).toMatch(
    /83% +5 days of one author +..\/api\/schema.sql +..\/jobs\/export.rb/,
  );
  expect(await renderHealth(result, 'csv', { table: 'co-changes' })).toContain(
    '".","src/cart/client.ts","../api","app/Cart.java","ticket",4,0.8\n',
  );
});

test('a clone does not pair with its origin, and a shallow one is a blind spot', async () => {
  const { git } = createRepository();
  const [full, shallow] = [scratchFolder(), scratchFolder()];
  git('clone', '-q', siblings.web, full);
  git('clone', '-q', '--depth=2', `file://${siblings.api}`, shallow);
  const { crossChanges, blindSpots } = await health({ cwd: siblings.web, with: [full, shallow] });
  expect(crossChanges).toEqual([]);
  expect(blindSpots).toEqual([
    { file: '.', reason: expect.stringContaining(`${relative(siblings.web, shallow)}\` lacks part`) },
  ]);
});

test.each([
  [() => '../nowhere', /does not exist/],
  [() => 'src', /--with src is in this repository/],
  [() => join(siblings.web, '..'), /not in a git repository. Give --with/],
  [() => createRepository().dir, /has no commits to compare with/],
])('refuses a folder that is no other repository (%#)', (folder, message) =>
  expect(health({ cwd: siblings.web, with: [folder()] })).rejects.toThrow(message),
);
