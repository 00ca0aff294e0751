import { whereLost } from '../../../change/causes';
import type { Breakage } from '../../../change/model';
import { distinct } from '../../../collections';
import { code } from '../../../report/phrases';
import type { Meaning } from '../../../source/meanings';
import type { ParsedFile } from '../../../source/parsed-file';
import { isUntypedPath } from '../files';
import type { Diff } from '../model';
import { checkedCommentTypes, isDefinedInComment } from './comment-types';
import { closedSubpaths } from './closed-subpaths';
import { leadsNowhere, mustWork, suspectsOf } from './lost-imports';
import { lostInTemplates } from './lost-in-templates';
import { lostMembers } from './lost-members';

export function findBreakages(diff: Diff): Breakage[] {
  return [
    ...suspectsOf(diff).flatMap((file) => breakagesIn(diff, file)),
    ...lostMembers(diff),
    ...lostInTemplates(diff),
    ...closedSubpaths(diff),
  ];
}

function breakagesIn(diff: Diff, file: string): Breakage[] {
  const parsed = diff.head.codebase.parse(file);
  if (!parsed || parsed.problem() !== undefined) return [];
  const oldFile = diff.fileAtBase(file) ?? file;
  return [lostFiles, lostNames, lostValues]
    .flatMap((find) => find(diff, file, oldFile, parsed))
    .map((breakage) => ({
      ...breakage,
      // What was accepted while the import still worked was something else.
      standingAccepts: diff.base.codebase
        .parse(oldFile)
        ?.accepts()
        .map(({ reason }) => reason),
    }));
}

function lostFiles(diff: Diff, file: string, oldFile: string, parsed: ParsedFile): Breakage[] {
  const inComments = distinct(checkedCommentTypes(diff.head, file).map((binding) => binding.import));
  return [...parsed.outline.imports, ...parsed.uses().imports, ...inComments]
    .filter(mustWork)
    .flatMap(({ specifier, line }) => {
      if (diff.head.codebase.project.resolve(file, specifier).kind === 'file') return [];
      const was = diff.base.codebase.project.resolve(oldFile, specifier);
      if (was.kind !== 'file' || !leadsNowhere(diff, file, specifier, was.path)) return [];
      const moved = diff.fileAtHead(was.path);
      const place = { file, line, cause: moved === was.path ? `${file} ${specifier}` : was.path };
      if (moved === undefined)
        return {
          ...place,
          message: `${code(was.path)} is removed, but this file still imports it.`,
          fix: `Restore ${code(was.path)}, or remove the import and its uses.`,
        };
      const message =
        moved === was.path
          ? `${code(specifier)} no longer leads to ${code(moved)} from here, but this file still imports it.`
          : `${code(was.path)} is now ${code(moved)}, but this file still imports the old path.`;
      const causedBy = moved === was.path ? undefined : { file: moved, line: 1 };
      return {
        ...place,
        causedBy,
        message,
        fix: `Point the import at ${code(entryFrom(diff, file, moved) ?? moved)}.`,
      };
    });
}

function lostNames(diff: Diff, file: string, oldFile: string, parsed: ParsedFile): Breakage[] {
  const { references } = parsed.uses();
  // JavaScript may set a name that a module lacks, or ask whether it is there.
  const optional = new Set(
    references.filter(({ usage, probed }) => (probed ?? false) || usage === 'write').map(({ path }) => path.join('.')),
  );
  const needed = references.filter(({ path }) => !isUntypedPath(file) || !optional.has(path.join('.')));
  const inComments = checkedCommentTypes(diff.head, file).filter((each) => !isDefinedInComment(diff.head, file, each));
  return [...parsed.outline.bindings, ...needed, ...inComments].flatMap((target) => {
    const now = target.import && mustWork(target.import) ? diff.head.meanings.of(file, target) : undefined;
    if (now?.kind !== 'absent') return [];
    const was = diff.base.meanings.of(oldFile, target);
    if (was.kind === 'absent' || was.kind === 'unknown') return [];
    const what = now.name === 'default' ? 'a default export' : code(now.name);
    return {
      file,
      line: target.line,
      cause: was.kind === 'symbol' ? `${was.file}#${was.declaration.name}` : `${now.file}#${now.name}`,
      message: `${code(now.file)} no longer ${now.name === 'default' ? 'has' : 'exports'} ${what}, but this file still imports it.`,
      fix: fixFor(diff, was, file, now.file, what),
      causedBy: whereUnexported(diff, was, now.file, now.name),
    };
  });
}

/** A name is lost in a barrel that handed it on, or else where it was declared. */
function whereUnexported(diff: Diff, was: Meaning, exporter: string, name: string): Breakage['causedBy'] {
  const home = was.kind === 'symbol' ? was : undefined;
  const barrel = diff.rewiredExports.find(
    (each) =>
      each.name === name &&
      each.after.kind === 'absent' &&
      each.before.kind === 'symbol' &&
      each.before.file === home?.file &&
      each.file !== diff.fileAtHead(home.file),
  );
  const lostIn = (file: string, line?: number) => whereLost(diff, diff.fileAtBase(file) ?? file, name, line);
  return (barrel && lostIn(barrel.file)) ?? (home && lostIn(home.file, home.declaration.line)) ?? lostIn(exporter);
}

/** `module.exports = Mailer` has become `{ Mailer }`, and the module is still called. */
function lostValues(diff: Diff, file: string, oldFile: string, parsed: ParsedFile): Breakage[] {
  const { base, head } = diff;
  return parsed.uses().references.flatMap((reference) => {
    const { import: from, path, usage, line } = reference;
    if (!from || !mustWork(from) || path.length > 0 || (usage !== 'call' && usage !== 'construct')) return [];
    const [was, now] = [base.meanings.of(oldFile, reference), head.meanings.of(file, reference)];
    const outline = now.kind === 'module' ? head.codebase.parse(now.file)?.outline : undefined;
    if (was.kind !== 'symbol' || now.kind !== 'module' || outline?.exportStyle !== 'object' || outline.openExports)
      return [];
    return {
      file,
      line,
      cause: `${was.file}#${was.declaration.name}`,
      message: `${code(now.file)} now exports an object of names, but this file still calls the module itself.`,
      fix: `Take the name that it needs from the module, or assign ${code('module.exports')} as before.`,
      causedBy: whereLost(diff, was.file, 'exports'),
    };
  });
}

/** The specifier by which a file of another package is to be imported. */
function entryFrom({ head: { codebase } }: Diff, file: string, target: string): string | undefined {
  const entries = codebase.packages.of(target) === codebase.packages.of(file) ? [] : codebase.project.entriesOf(target);
  return entries.find(({ kind }) => kind === 'export')?.name;
}

function fixFor(diff: Diff, was: Meaning, file: string, exporter: string, what: string): string {
  const successor = was.kind === 'symbol' ? diff.atHead({ file: was.file, symbol: was.declaration.name }) : undefined;
  const ways = (successor ? diff.head.exposuresOf(successor) : []).map(({ file: from, path }) => ({
    from,
    path,
    entry: entryFrom(diff, file, from),
  }));
  const exposure = ways.find(({ entry }) => entry) ?? ways[0];
  if (!successor || !exposure) return `Export ${what} from ${code(exporter)} again, or remove the import and its uses.`;
  return `Import ${exposure.path[0] === 'default' ? 'the default export' : code(exposure.path[0] ?? successor.symbol)} from ${code(exposure.entry ?? exposure.from)} instead.`;
}
