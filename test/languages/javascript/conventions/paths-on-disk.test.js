import { testSpellings } from '../../../support/selection';

testSpellings('src/jobs/sum.ts', {
  'a joined path': "new Worker(path.join(__dirname, 'jobs', 'sum.js'));",
  'a resolved path': 'fork(resolve(import.meta.dirname, "./jobs/sum.ts"));',
  'a folder from the URL': "run(path.join(path.dirname(fileURLToPath(import.meta.url)), 'jobs/sum.ts'));",
  'a folder in a constant': "const JOBS = join(__dirname, 'jobs');\nrun(join(JOBS, 'sum.ts'));",
  'a template': 'run(`${__dirname}/jobs/sum.ts`);',
  'a sum': "run(__dirname + '/jobs/sum.ts');",
  'a computed name': "run(path.join(__dirname, 'jobs', name));",
  'a listed folder': "readdirSync(path.join(__dirname, 'jobs'));",
  'a folder whose files are loaded':
    "const folder = './jobs';\nfor (const file of readdirSync(at(folder))) import(file);",
  'not: a folder that is only named': "const folder = './jobs';\nreaddirSync(other);",
  'not: a folder that is imported': "require('./jobs');\nfor (const file of readdirSync(other)) import(file);",
  'a URL with no dot': "new Worker(new URL('jobs/sum.ts', import.meta.url));",
  'from where it runs': "readFileSync('src/jobs/sum.ts', 'utf8');",
  'under the current folder': "run(join(process.cwd(), 'src', 'jobs', 'sum.ts'));",
  'an argument of a process': "spawn(process.execPath, ['./src/jobs/sum.ts', '--fast']);",
  'not: another file': "readFileSync(join(__dirname, 'jobs', 'other.ts'));",
  'not: any file at all': 'readFileSync(join(__dirname, name));',
});
