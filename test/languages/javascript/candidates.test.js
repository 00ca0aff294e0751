import fc from 'fast-check';
import ts from 'typescript';
import { asFile, asFolder } from '../../../src/languages/javascript/modules/candidates';

const ENDINGS = ['', ...'ts tsx d.ts js jsx mts d.mts mjs cts d.cts cjs json css'.split(' ').map((each) => `.${each}`)];
const FILES = ['a', 'a.js', 'a.css', 'a.d.css', 'a.d.json', 'a/index'].flatMap((stem) =>
  ENDINGS.map((end) => stem + end),
);
const OPTIONS = { moduleResolution: ts.ModuleResolutionKind.Bundler, allowJs: true, resolveJsonModule: true };

test('a path leads to the file that the compiler chooses', () =>
  fc.assert(
    fc.property(fc.subarray(FILES, { minLength: 5, maxLength: 20 }), fc.constantFrom(...ENDINGS), (files, ending) => {
      const locate = (path) => (files.includes(path) ? path : undefined);
      const host = { fileExists: (name) => files.includes(name.slice(1)), readFile: () => undefined };
      const { resolvedModule } = ts.resolveModuleName(`./a${ending}`, '/from.ts', OPTIONS, host);
      expect(asFile(`a${ending}`, locate) ?? asFolder(`a${ending}`, locate)).toBe(
        resolvedModule?.resolvedFileName.slice(1),
      );
    }),
    { seed: 7, numRuns: 500 },
  ));
