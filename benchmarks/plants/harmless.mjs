// Each function lists the places where one kind of harmless change can be made.
import { posix } from 'node:path';
import prettier from 'prettier';
import ts from 'typescript';
import { specifierFor, withSpecifiers } from './files.mjs';

const STYLE = {
  printWidth: 60,
  tabWidth: 4,
  singleQuote: false,
  semi: true,
  trailingComma: 'none',
  arrowParens: 'avoid',
};

export function reformats(candidates) {
  return candidates.map(({ path, text }) => ({
    kind: 'reformat',
    name: path,
    edits: async () => ({ [path]: await prettier.format(text, { ...STYLE, filepath: path }) }),
  }));
}

/** Only files that are imported by relative paths alone, so that every importer can be mended. */
function relocations(kind, candidates, files, destinationOf) {
  const all = [...files.values()];
  const unfollowed = new Set(
    all.flatMap(({ imports }) =>
      imports.filter(({ target }) => !target).map(({ specifier }) => posix.basename(specifier)),
    ),
  );
  const stemOf = (path) => posix.basename(path).replace(/\.tsx?$/, '');
  return candidates
    .filter(
      ({ path, manifest }) =>
        stemOf(path) !== 'index' && !unfollowed.has(stemOf(path)) && !manifest.includes(stemOf(path)),
    )
    .map((file) => {
      const to = destinationOf(file.path);
      const fromNewPlace = ({ specifier }) =>
        specifier.startsWith('.') ? specifierFor(to, posix.join(posix.dirname(file.path), specifier)) : undefined;
      const edits = () => ({
        ...Object.fromEntries(
          all
            .filter(({ imports }) => imports.some(({ target }) => target === file.path))
            .map((each) => [
              each.path,
              withSpecifiers(each, ({ target }) => (target === file.path ? specifierFor(each.path, to) : undefined)),
            ]),
        ),
        [file.path]: null,
        [to]: withSpecifiers(file, fromNewPlace),
      });
      return { kind, name: file.path, edits };
    });
}

export const renames = (candidates, files) =>
  relocations('rename', candidates, files, (path) =>
    posix.join(posix.dirname(path), `renamed-${posix.basename(path)}`),
  );

export const moves = (candidates, files) =>
  relocations(
    'move within a module',
    candidates.filter(({ module }) => module),
    files,
    (path) => posix.join(posix.dirname(path), 'moved', posix.basename(path)),
  );

/** Moves the last exported function that needs nothing else of its file into a new file beside it. */
export function splits(candidates) {
  return candidates.flatMap(({ path, text, functions }) => {
    const { statements } = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
    const nameOf = (node) => (node.name ?? node.declarationList?.declarations[0].name)?.getText();
    const names = statements.map(nameOf).filter((name) => /^\w+$/.test(name ?? ''));
    const standsAlone = (node) => names.filter((name) => new RegExp(`\\b${name}\\b`).test(node.getText())).length === 1;
    const moved = statements.findLast((node) => functions.includes(nameOf(node)) && standsAlone(node));
    if (!moved || names.length < 2) return [];
    const part = path.replace(/(\.tsx?)$/, '-part$1');
    const imports = statements
      .filter((node) => ts.isImportDeclaration(node) && node.importClause)
      .map((node) => node.getText());
    const link = `\nimport { ${nameOf(moved)} } from '${specifierFor(path, part)}';\nexport { ${nameOf(moved)} };\n`;
    const edits = () => ({
      [path]: text.slice(0, moved.pos) + link + text.slice(moved.end),
      [part]: [...imports, moved.getText(), ''].join('\n'),
    });
    return { kind: 'split', name: path, edits };
  });
}
