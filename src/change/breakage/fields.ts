// Members that are no symbols, and so change with the declaration that lists them.
import { groupBy, memoizeWeakly } from '../../collections';
import type { Graph } from '../../graph/graph';
import type { Field, FieldUse, Place } from '../../graph/losses';
import { type SymbolId, idOf } from '../../graph/symbol-id';
import type { Arity } from '../../source/parsed-file';
import { mentions } from '../../source/word-index';
import type { Diff } from '../model';
import { isNarrowed } from '../narrowing';
import { type Breakage, isExcused, judgedFile } from './breakage';

interface EditedField {
  before: SymbolId;
  after: SymbolId;
  /** The changed symbol that listed or set it. */
  former: SymbolId;
  was: Field;
  is?: Field;
}

export interface StaleCall extends Place, Pick<EditedField, 'former'> {
  holder: SymbolId;
  name: string;
  arity: Arity;
  passed: number;
}

const fieldsOfChangedTypes = memoizeWeakly((diff: Diff): EditedField[] => {
  const { base, head } = diff;
  const holderOf = (id: SymbolId): SymbolId => ({ ...id, symbol: base.declarationOf(id)?.member?.holder ?? id.symbol });
  const changed = diff.changes.flatMap(({ before }) => before ?? []);
  return [...groupBy(changed, (id) => idOf(holderOf(id))).values()].flatMap((group) => {
    const before = holderOf(group[0] as SymbolId);
    const after = base.declarationOf(before) && diff.atHead(before);
    const fields = after ? base.losses.fieldsOf(before) : [];
    if (!after || fields.length === 0) return [];
    const kept = new Map(head.losses.fieldsOf(after).map((field) => [field.name, field]));
    const texts = group.map(({ file, symbol }) => base.codebase.parse(file)?.textOf(symbol) ?? '');
    return fields.flatMap((was) => {
      const is = isNarrowed(diff, { ...before, symbol: `${before.symbol}.${was.name}` })
        ? undefined
        : kept.get(was.name);
      if (is && is.arity?.min === was.arity?.min && is.arity?.max === was.arity?.max) return [];
      return { before, after, was, is, former: group[texts.findIndex((text) => mentions(text, was.name))] ?? before };
    });
  });
});

function usesOn(graph: Graph, file: string, holder: SymbolId, name: string): FieldUse[] {
  const isHolder = (type: SymbolId): boolean => idOf(type) === idOf(holder);
  return graph.losses
    .fieldUsesIn(file, name)
    .filter(({ types }) => types.some((type) => isHolder(type) || graph.ancestorsOf(type).some(isHolder)));
}

/** The uses at head that fail. A file in which one seemed to fail before is not understood, and proves nothing. */
function failingUses(diff: Diff, field: EditedField, fails: (use: FieldUse, field?: Field) => boolean) {
  const { base, head } = diff;
  const { before, after, was, is } = field;
  const { language } = head.codebase;
  return head.codebase.allMentioning(was.name).flatMap((file) => {
    const parsed = language.termsOf(file) === language.termsOf(after.file) ? judgedFile(head, file) : undefined;
    if (!parsed) return [];
    const uses = usesOn(head, file, after, was.name).filter((use) => fails(use, is) && !isExcused(parsed, use));
    const old = uses.length > 0 ? diff.fileAtBase(file) : undefined;
    const failedBefore = old !== undefined && usesOn(base, old, before, was.name).some((use) => fails(use, was));
    return failedBefore ? [] : uses.map((use) => ({ ...use, file }));
  });
}

export const findLostFields = (diff: Diff): Breakage[] =>
  fieldsOfChangedTypes(diff).flatMap((field) => {
    const { before, after: holder, former, was, is } = field;
    return (is ? [] : failingUses(diff, field, ({ isLacking }) => isLacking)).map(({ file, line }): Breakage => ({
      file,
      line,
      loss: { kind: 'member', former, holder, formerHolder: before.symbol, name: was.name },
    }));
  });

const misfits = ({ argumentCount: passed }: FieldUse, { arity }: Partial<Field> = {}): boolean =>
  arity !== undefined && passed !== undefined && (passed < arity.min || passed > arity.max);

/** The calls that pass a listed method a number of arguments which it no longer takes. */
export const findStaleCalls = memoizeWeakly((diff: Diff): StaleCall[] =>
  fieldsOfChangedTypes(diff).flatMap((field) => {
    const { after: holder, former, is: { name = '', arity } = {} } = field;
    if (!arity) return [];
    return failingUses(diff, field, misfits).map(({ file, line, argumentCount: passed = 0 }) => ({
      file,
      line,
      former,
      holder,
      name,
      arity,
      passed,
    }));
  }),
);
