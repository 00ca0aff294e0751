import { analyzeEdits } from '../../../support/edited';

const OPTIONS = 'export default { data() { return EDIT; } };\n';
const SPELLINGS = {
  script: ['<script lang="ts" src="./part.ts"></script>', 'part.ts', OPTIONS],
  closed: ["<script\n  src='./part.js'\n/>", 'part.js', OPTIONS],
  template: ['<template src="./part.html"></template>', 'part.html', '<p>EDIT</p>'],
  style: ['<style scoped src="./part.css"></style>', 'part.css', 'p { order: EDIT }'],
  imported: ["<script>\nimport part from './part';\nexport default part;\n</script>", 'part.js', OPTIONS],
  exported: ["<script>\nexport { default } from './part';\n</script>", 'part.js', OPTIONS],
  named: [
    "<script>\nimport { f } from './part';\nconst view = { data: () => f() };\nexport default view;\n</script>",
    'part.js',
    'export const f = () => EDIT;\n',
  ],
  unread: [
    '<template lang="pug">p(:a="f()")</template>\n<script setup>\nimport { f } from "./part";\n</script>',
    'part.js',
    'export const f = () => EDIT;\n',
  ],
};

test('a component is reached through the files that hold its parts', async () => {
  const files = Object.entries({ ...SPELLINGS, apart: ['<template><p /></template>', 'part.js', OPTIONS] }).flatMap(
    ([name, [view, part, text]]) => [
      [`src/${name}/View.vue`, view],
      [`src/${name}/${part}`, text],
      [`src/${name}/view.test.js`, "import View from './View.vue';\ntest('view', () => mount(View));\n"],
    ],
  );
  const { affectedTests } = await analyzeEdits(Object.fromEntries(files));
  expect(affectedTests.map((path) => path.split('/')[1]).sort()).toEqual(Object.keys(SPELLINGS).sort());
});
