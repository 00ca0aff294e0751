import { testSpellings } from '../../../support/selection';

testSpellings(
  'src/rules/rate.ts',
  {
    'one pattern': "import.meta.glob('./rules/*.ts');",
    'a list, with a type':
      "import.meta.glob<Record<string, Rule>>([\n  './a/*.ts',\n  './rules/**/*.{js,ts}',\n  '!./b.ts',\n]);",
    'the older eager form': 'import.meta.globEager("./rules/*.ts");',
    'from the root': "import.meta.glob('/src/rules/*.ts');",
    'from a base': "import.meta.glob('./*.ts', { base: './rules' });",
    'under an alias': "import.meta.glob('@/rules/*.ts');",
    'a computed import under an alias': 'import(`@/rules/${name}.ts`);',
    'not: another folder': "import.meta.glob('./pages/*.ts');",
  },
  { shared: { 'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } } } } },
);
