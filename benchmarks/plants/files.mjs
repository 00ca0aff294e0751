// A plain reading of a checkout, independent of the engine, from which to choose where to plant.
import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { git } from '../checkout.mjs';

const NOT_PRODUCT =
  /(^|\/)(tests?|__\w+__|examples?|benchmarks?|scripts|www|dev-docs|internals?|vendor|wasm)\/|\.(test|spec|d|config)\./;

export function readFiles(clone) {
  const paths = git(clone, ['ls-files', '-z']).split('\0');
  const code = paths.filter((path) => /\.[cm]?[jt]sx?$/.test(path) && existsSync(join(clone, path)));
  const known = new Set(code);
  const manifests = new Map(
    paths
      .filter((path) => /^(packages\/[^/]+\/)?package\.json$/.test(path))
      .map((path) => [posix.dirname(path), readFileSync(join(clone, path), 'utf8')]),
  );
  const files = code.map((path) => {
    const text = readFileSync(join(clone, path), 'utf8');
    const imports = ts.preProcessFile(text, true, true).importedFiles.map(({ fileName: specifier, pos }) => {
      const stem = posix.join(posix.dirname(path), specifier).replace(/\.js$|\/$/, '');
      const candidates = ['', '.ts', '.tsx', '/index.ts', '/index.tsx'].map((end) => stem + end);
      const target = specifier.startsWith('.') ? candidates.find((each) => known.has(each)) : undefined;
      return { specifier, start: pos + 1, target };
    });
    const owner = /^packages\/[^/]+/.exec(path)?.[0] ?? '.';
    const inside = posix.relative(owner, path).replace(/^src\//, '');
    return {
      path,
      text,
      imports,
      owner,
      manifest: manifests.get(owner) ?? '{}',
      module: inside.includes('/') ? inside.split('/')[0] : undefined,
      isProduct: /^(packages|src)\/.*\.tsx?$/.test(path) && !NOT_PRODUCT.test(path),
      functions: [...text.matchAll(/^export (?:(?:async )?function (\w+)|const (\w+) = (?:async )?\()/gm)].map(
        (match) => match[1] ?? match[2],
      ),
      exported: [...text.matchAll(/^export (?:async |abstract |default )?\w+ (\w+)/gm)].map((match) => match[1]),
    };
  });
  return new Map(files.map((file) => [file.path, file]));
}

export function specifierFor(from, to) {
  const path = posix.relative(posix.dirname(from), to).replace(/\.tsx?$/, '');
  return path.startsWith('.') ? path : `./${path}`;
}

/** A file's text with each specifier replaced by what `rewrite` gives, if it gives one. */
export function withSpecifiers({ text, imports }, rewrite) {
  return imports
    .toSorted((a, b) => b.start - a.start)
    .reduce(
      (result, each) =>
        result.slice(0, each.start) +
        (rewrite(each) ?? each.specifier) +
        result.slice(each.start + each.specifier.length),
      text,
    );
}

/** A file's text with the body of its first function edited, in another way for each `version`. */
export function withBodyEdited({ path, text, functions: [name] }, version) {
  const bodies = ts
    .createSourceFile(path, text, ts.ScriptTarget.Latest, true)
    .statements.flatMap((each) => each.declarationList?.declarations ?? each)
    .flatMap((each) => (each.name?.text === name && (each.initializer ?? each).body) || []);
  if (bodies.length === 0) return text;
  const [body] = bodies;
  const at = body.getStart() + Number(ts.isBlock(body));
  return `${text.slice(0, at)}console.log(${version})${ts.isBlock(body) ? ';' : ' || '}${text.slice(at)}`;
}
