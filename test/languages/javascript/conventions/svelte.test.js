import { directCallers } from '../../../support/edited';

test('markup loads and names code', async () => {
  const names = ['active', 'tip', 'constant', 'unused'];
  const callers = await directCallers({
    'src/lib.js': names.map((name) => `export const ${name} = () => EDIT;\n`).join(''),
    'src/lazy.js': 'export const lazy = () => EDIT;\n',
    'src/Chart.svelte': '<p>EDIT</p>\n',
    'src/Report.svelte': `<script>import { ${names} } from './lib.js';</script>
<svelte:head>{@html \`<script>not code</script>\`}</svelte:head>
{#await import('./Chart.svelte') then { default: Chart }}{@const a = constant()}<Chart />{/await}
<button class:active use:tip onclick={async () => (await import(\`./lazy.js\`)).lazy()}>unused</button>
`,
  });
  expect(callers).toEqual({
    default: 'default',
    lazy: 'default?',
    active: 'default',
    tip: 'default',
    constant: 'default',
    unused: '',
  });
});
