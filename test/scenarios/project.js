// Lays modules out as a project in one language. A module is `folder/name`, or `folder/name.test` for a test, and holds
// a list of pieces. Anything else is a path and its content, and `null` deletes.
import { analyze } from '../../src/api';
import { createBranches } from './branches';
import { spell, textOf } from './code';

const folderOf = (module) => module.slice(0, module.lastIndexOf('/'));
const nameOf = (module) => module.slice(module.lastIndexOf('/') + 1).replace('.test', '');
const isTest = (module) => module.endsWith('.test');
const isModule = (key) => /^[\w/]+\/\w+(?:\.test)?$/.test(key);
const foldersOf = (modules) => [...new Set(modules.map(folderOf))];
const lines = (list) => list.map((line) => `${line}\n`).join('');

/** `frame` gives the files around the modules. A library offers all of its modules to others. */
const LAYOUTS = {
  typescript: {
    pathOf: (module) => `src/${module}.ts`,
    dress: (text, module) => text.replaceAll("'../", `'${'../'.repeat(module.split('/').length - 1)}`),
    frame: (modules, isLibrary) => ({
      'package.json': { name: 'shop', ...(isLibrary && { main: 'src/index.ts' }) },
      ...(isLibrary && { 'src/index.ts': lines(modules.map((module) => `export * from './${module}';`)) }),
    }),
  },
  python: {
    pathOf: (module) => (isTest(module) ? `tests/test_${nameOf(module)}.py` : `shop/${module}.py`),
    dress(text, module, isLibrary) {
      const names = text.match(/(?<=^def |^class )[a-z]\w*/gim) ?? [];
      return isLibrary && !isTest(module) ? `${text}__all__ = ${JSON.stringify(names)}\n` : text;
    },
    frame: (modules) => ({
      'pyproject.toml': '[project]\nname = "shop"\n[build-system]\nrequires = ["hatchling"]\n',
      'shop/__init__.py': '',
      ...Object.fromEntries(foldersOf(modules).map((folder) => [`shop/${folder}/__init__.py`, ''])),
    }),
  },
  go: {
    pathOf: (module, isLibrary) => `${isLibrary ? '' : 'internal/'}${module.replace('.test', '_test')}.go`,
    dress: (text, module, isLibrary) =>
      `package ${nameOf(folderOf(module))}${isTest(module) ? '_test' : ''}\n${isLibrary ? text.replaceAll('shop/internal/', 'shop/') : text}`,
    frame: () => ({ 'go.mod': 'module example.com/shop\n\ngo 1.22\n' }),
  },
  rust: {
    pathOf: (module) => (isTest(module) ? `tests/${nameOf(module)}.rs` : `src/${module}.rs`),
    dress: (text, module) => (isTest(module) ? text.replaceAll('crate::', 'shop::') : text),
    frame(modules, isLibrary) {
      const declare = (names) => lines(names.map((name) => `pub mod ${name};`));
      const inside = (folder) => declare(modules.filter((each) => folderOf(each) === folder).map(nameOf));
      return {
        'Cargo.toml': '[package]\nname = "shop"\nversion = "0.1.0"\nedition = "2021"\n',
        [isLibrary ? 'src/lib.rs' : 'src/main.rs']: declare(foldersOf(modules)) + (isLibrary ? '' : 'fn main() {}\n'),
        ...Object.fromEntries(foldersOf(modules).map((folder) => [`src/${folder}/mod.rs`, inside(folder)])),
      };
    },
  },
};

/**
 * The report on a scenario: `base` and `head` are modules, `history` is `[modules, commits]` pairs, and `config`
 * is a function that is given `pathOf`. Under `in`, a language may have its own version of any of them.
 */
export async function play(scenario, language) {
  const { base, head, history = [], config, library = false } = { ...scenario, ...scenario.in?.[language] };
  const layout = LAYOUTS[language];
  const pathOf = (key) => (isModule(key) ? layout.pathOf(key, library) : key);
  function write(key, content) {
    if (!Array.isArray(content)) return content;
    const text = lines(content.map((piece) => textOf(piece, language)).filter(Boolean));
    const spelt = spell(text, language);
    return isModule(key) ? layout.dress(spelt, key, library) : spelt;
  }
  function filesOf(modules) {
    const present = Object.keys(modules).filter((key) => isModule(key) && !isTest(key) && modules[key] !== null);
    const own = Object.entries(modules).map(([key, content]) => [pathOf(key), write(key, content)]);
    return { ...layout.frame(present, library), ...Object.fromEntries(own) };
  }

  const modules = { ...base, ...head };
  const settings = config && { '.counterweight.json': config(pathOf) };
  const request = createBranches(
    { ...filesOf(base), ...settings },
    { ...filesOf(modules), ...settings },
    history.map(([keys, times]) => [keys.map(pathOf), times]),
  );
  return {
    report: await analyze(request),
    pathOf,
    moduleAt: (path) => Object.keys(modules).find((key) => pathOf(key) === path) ?? path,
  };
}
