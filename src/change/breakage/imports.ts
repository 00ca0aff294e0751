// Imports and names that no longer lead anywhere.
import { distinct } from '../../collections';
import type { Binding, ParsedFile, Reference } from '../../source/parsed-file';
import type { Import } from '../../source/targets';
import type { Diff } from '../model';
import { type Breakage, isExcused, judgedFile, usesWith } from './breakage';

const mustWork = (from: Import | undefined): boolean => !from?.guarded && from?.kind !== 'mock';

export function findLostImports(diff: Diff, file: string, words?: Set<string>): Breakage[] {
  const { losses } = diff.head;
  const parsed = judgedFile(diff.head, file);
  if (!parsed) return [];
  const { references, imports } = usesWith(parsed, words);
  const further = losses.furtherBindingsIn(file);
  const optional = new Set(
    references.flatMap(({ usage, probed, path }) =>
      (probed || usage === 'write') && losses.isLenient(file) ? path.join('.') : [],
    ),
  );
  const isOptional = (path: string[]): boolean =>
    optional.has(path.join('.')) || path.some((_, at) => optional.has(path.slice(0, at + 1).join('.')));
  const needed = references.filter(({ path, speculative }) => !speculative && !isOptional(path));
  const all = distinct([...parsed.outline.imports, ...imports, ...further.map((binding) => binding.import)]);
  return [
    ...all.filter(mustWork).flatMap((each) => lostFile(diff, file, each)),
    ...[...parsed.outline.bindings, ...needed, ...further].flatMap((use) =>
      mustWork(use.import) ? lostName(diff, file, parsed, use) : [],
    ),
  ];
}

function lostFile(diff: Diff, file: string, { specifier, line }: Import): Breakage | [] {
  if (diff.head.codebase.project.resolve(file, specifier).kind === 'file') return [];
  const was = diff.base.codebase.project.resolve(diff.fileAtBase(file) ?? file, specifier);
  const proof = was.kind === 'file' && diff.head.losses.leadsNowhere(file, specifier, was.path, diff);
  return proof
    ? { file, line, doubtful: proof === 'doubtful', loss: { kind: 'file', former: was.path, specifier } }
    : [];
}

function lostName(diff: Diff, file: string, parsed: ParsedFile, use: Binding | Reference): Breakage | [] {
  const { base, head } = diff;
  const now = head.meanings.of(file, use);
  const callsModule =
    now.kind === 'module' && 'usage' in use && ['call', 'construct'].includes(use.usage) && use.path.length === 0;
  if ((now.kind !== 'absent' && !callsModule) || isExcused(parsed, use)) return [];
  const former = base.meanings.of(diff.fileAtBase(file) ?? file, use);
  const place = { file, line: use.line };
  if (now.kind === 'absent' && former.kind === 'symbol' && former.rest[0] === now.name) {
    const old = { file: former.file, symbol: former.declaration.name };
    const holder = diff.atHead(old);
    if (holder)
      return { ...place, loss: { kind: 'member', former: old, holder, formerHolder: old.symbol, name: now.name } };
  }
  if (now.kind === 'absent' && former.kind !== 'absent' && former.kind !== 'unknown')
    return { ...place, loss: { kind: 'name', former, name: now.name, lacking: now.file } };
  const { exportStyle, openExports } = (now.kind === 'module' && head.codebase.parse(now.file)?.outline) || {};
  return now.kind === 'module' && former.kind === 'symbol' && exportStyle === 'object' && !openExports
    ? {
        ...place,
        loss: { kind: 'value', former: { file: former.file, symbol: former.declaration.name }, module: now.file },
      }
    : [];
}

/** Imports that a package's manifest no longer lets in. A bundler or an alias may do so all the same. */
export function findClosedEntries(diff: Diff): Breakage[] {
  const { base, head } = diff;
  return diff.paths.flatMap((manifest) => {
    const closedKeyOf = head.losses.closedBy(manifest, diff);
    if (!closedKeyOf) return [];
    const importers = head.codebase.files.filter((file) =>
      head.imports.hintsOf(file).some(({ specifier }) => closedKeyOf(specifier)),
    );
    return importers.flatMap((file) => {
      const parsed = judgedFile(head, file);
      const imports = parsed ? [...parsed.outline.imports, ...parsed.uses().imports] : [];
      return imports.filter(mustWork).flatMap(({ specifier, line }): Breakage | [] => {
        const key = closedKeyOf(specifier);
        const was = base.codebase.project.resolve(diff.fileAtBase(file) ?? file, specifier);
        return key !== undefined && was.kind === 'file'
          ? { file, line, doubtful: true, loss: { kind: 'entry', former: was.path, specifier, manifest, key } }
          : [];
      });
    });
  });
}
