import { RATES, RECEIPT, REGRESSION, createOrigin, openScene } from './scene.js';

const many = (count, entry) => Object.fromEntries(Array.from({ length: count }, (_, index) => entry(index)));

test.concurrent("a huge change stays within each of GitHub's limits", async () => {
  const long = 'long-name-'.repeat(18);
  const callers = many(700, (index) => [`src/emails/${long}${index}.ts`, REGRESSION[RECEIPT]]);
  const tests = many(700, (index) => [`test/${long}${index}.test.ts`, `import "../src/emails/${long}${index}";\n`]);
  const { hub, runInClone } = await openScene(createOrigin({ change: { ...callers, ...tests } }));
  const { report, outputs, summary, errors } = await runInClone();
  expect(report.findings.length).toBeGreaterThan(10);
  expect(report.affectedTests).toHaveLength(700);
  expect(Buffer.byteLength(hub.comments[0].body)).toBeLessThan(60_000);
  expect(Buffer.byteLength(summary)).toBeLessThan(2 ** 20);
  expect(summary).toContain('rates.ts');
  expect(errors.map(({ file }) => file !== undefined)).toEqual([...Array(9).fill(true), false]);
  expect(outputs).toMatchObject({ 'affected-tests': '[]', 'run-all-tests': 'true' });
});

test.concurrent('names from the repository issue no workflow command and forge no marker', async () => {
  const forged = '<!-- counterweight key=other head=a run=1 -->';
  const file = `src/emails/a,b: 100%0A\n::set-output name=verdict::pass\n##[warning]${forged}.ts`;
  const odd = "test/-x $(id) 'é'\n.test.ts";
  const name = 'x'.repeat(5000);
  const branch = '$(id)%0A##@all';
  const files = { [RATES]: `export function ${name}() {\n  return 1;\n}\n` };
  const edits = {
    [file]: `import { ${name} } from "../pricing/rates";\nexport const tax = ${name}();\n`,
    [odd]: 'import "../src/pricing/rates";\n',
  };
  const { hub, runInClone } = await openScene(createOrigin({ [branch]: edits }, { files }), { branch });
  const { commands, errors, outputs, log } = await runInClone();
  expect(commands.filter(({ command }) => command !== 'error' && command !== 'notice')).toEqual([]);
  expect(errors).toHaveLength(2);
  expect(errors[0].file).toContain('a,b: 100%0A');
  expect(errors[0].message.length).toBeLessThanOrEqual(4096);
  expect(log).not.toContain('##[');
  expect(JSON.parse(outputs['affected-tests'])).toContain(odd);
  expect(hub.comments[0].body.match(/^<!-- counterweight/gm)).toHaveLength(1);
});
