import type { Diff } from '../change/diff';
import { distinct, groupBy, sortBy } from '../collections';
import { stemOf } from '../git/paths';
import type { Meaning } from '../source/meanings';
import { code, count } from '../report/phrases';
import type { Import, Target } from '../source/parsed-file';
import { mentions } from '../source/word-index';
import type { Rule } from './rule';

interface Breakage {
  file: string;
  line: number;
  /** What is gone. */
  cause: string;
  message: string;
  fix: string;
}

export const brokenReference: Rule = ({ diff }) => {
  const broken = suspectsOf(diff).flatMap((file) => breakagesIn(diff, file));
  const isTest = ({ file }: Breakage): number => Number(!diff.head.isReported(file));
  return [
    ...groupBy(
      sortBy(
        broken,
        isTest,
        ({ file }) => file,
        ({ line }) => line,
      ),
      ({ cause }) => cause,
    ).values(),
  ].flatMap((group) => {
    const others = distinct(group.map(({ file }) => file)).length - 1;
    return group.slice(0, 1).map((first) => ({
      ...first,
      message:
        others > 0 ? `${first.message} So ${others > 1 ? 'do' : 'does'} ${count(others, 'more file')}.` : first.message,
    }));
  });
};

/** The files in which an import may have stopped working. */
function suspectsOf(diff: Diff): string[] {
  const { base, head } = diff;
  const suspects = new Set(
    diff.pairs.flatMap(({ before, after }) => (after !== undefined && before !== after ? after : [])),
  );
  for (const path of diff.paths) {
    if (head.codebase.tree.has(path)) {
      if (diff.fileAtBase(path) !== undefined && diff.fileAtBase(path) !== path) suspects.add(path);
      continue;
    }
    for (const { from, hint } of head.imports.mayName(path)) {
      const was = base.codebase.project.resolve(from, hint.specifier);
      if (was.kind === 'file' && was.path === path) suspects.add(from);
    }
  }
  for (const { file, name } of diff.rewiredExports.filter(({ after }) => after.kind === 'absent')) {
    const barrels = new Set([file]);
    for (const barrel of barrels)
      for (const edge of head.imports.importersOf(barrel)) {
        const { names, wholesale } = head.imports.clauseOf(edge);
        if (names ? names.has(name) : mentions(head.codebase.textOf(edge.from), name) || name === 'default')
          suspects.add(edge.from);
        if (wholesale && /\bexport\s+(?:type\s+)?\*/.test(head.codebase.textOf(edge.from))) barrels.add(edge.from);
      }
  }
  return [...suspects].filter(
    (file) =>
      ['source', 'peripheral', 'test', 'support'].includes(head.codebase.roleOf(file)) && !/fixtures?_*\//.test(file),
  );
}

function breakagesIn(diff: Diff, file: string): Breakage[] {
  const { base, head } = diff;
  const parsed = head.codebase.parse(file);
  if (!parsed || parsed.problem() !== undefined) return [];
  const oldFile = diff.fileAtBase(file) ?? file;
  const isBinding = (each: Import): boolean => !each.guarded && each.kind !== 'mock';

  const files = [...parsed.outline.imports, ...parsed.uses().imports]
    .filter(isBinding)
    .flatMap(({ specifier, line }): Breakage | [] => {
      const was =
        head.codebase.project.resolve(file, specifier).kind === 'missing'
          ? base.codebase.project.resolve(oldFile, specifier)
          : undefined;
      if (was?.kind !== 'file' || isNowBuilt(diff, was.path)) return [];
      const moved = diff.fileAtHead(was.path);
      if (moved === undefined)
        return {
          file,
          line,
          cause: was.path,
          message: `${code(was.path)} is removed, but this file still imports it.`,
          fix: `Restore ${code(was.path)}, or remove the import and its uses.`,
        };
      const message =
        moved === was.path
          ? `${code(specifier)} no longer leads to ${code(moved)} from here, but this file still imports it.`
          : `${code(was.path)} is now ${code(moved)}, but this file still imports the old path.`;
      return {
        file,
        line,
        cause: moved === was.path ? `${file} ${specifier}` : was.path,
        message,
        fix: `Point the import at ${code(moved)}.`,
      };
    });

  const wanted: (Target & { line: number })[] = [...parsed.outline.bindings, ...parsed.uses().references];
  const names = wanted.flatMap((target): Breakage | [] => {
    if (!target.import || !isBinding(target.import)) return [];
    const now = head.meanings.of(file, target);
    const was = now.kind === 'absent' ? base.meanings.of(oldFile, target) : undefined;
    if (now.kind !== 'absent' || (was?.kind !== 'symbol' && was?.kind !== 'module' && was?.kind !== 'package'))
      return [];
    const what = now.name === 'default' ? 'a default export' : code(now.name);
    const message = `${code(now.file)} no longer ${now.name === 'default' ? 'has' : 'exports'} ${what}, but this file still imports it.`;
    return {
      file,
      line: target.line,
      cause: was.kind === 'symbol' ? `${was.file}#${was.declaration.name}` : `${now.file}#${now.name}`,
      message,
      fix: fixFor(diff, was, now.file, what),
    };
  });
  return [...files, ...names];
}

/** A file that leaves git and enters `.gitignore` is made by a build from now on. */
function isNowBuilt({ head, paths }: Diff, path: string): boolean {
  const names = [stemOf(path), ...path.split('/').slice(0, -1)];
  return paths.some(
    (each) => each.endsWith('.gitignore') && names.some((name) => mentions(head.codebase.tree.read(each) ?? '', name)),
  );
}

function fixFor(diff: Diff, was: Meaning, exporter: string, what: string): string {
  const successor = was.kind === 'symbol' ? diff.atHead({ file: was.file, symbol: was.declaration.name }) : undefined;
  const exposure = successor && diff.head.exposuresOf(successor)[0];
  if (!exposure) return `Export ${what} from ${code(exporter)} again, or remove the import and its uses.`;
  return `Import ${exposure.path[0] === 'default' ? 'the default export' : code(exposure.path[0] ?? successor.symbol)} from ${code(exposure.file)} instead.`;
}
