import { code, listOf } from '../../report/phrases';
import { type Version, versionOf } from '../versions';
import type { EffectFinder } from './effect';

const MOST_GENERATIONS = 5;

export const membersEffect: EffectFinder = ({ then, now }) => {
  const had = then.form?.members?.own.map(({ name }) => name) ?? [];
  const lost = [...new Set(had)].filter((name) => !mayHave(now, name, MOST_GENERATIONS));
  if (lost.length > 0)
    return {
      kind: 'members',
      detail: `no longer has ${listOf(lost.map(code))}`,
      exposes: (use) => lost.some((name) => use.reads(name)),
    };

  const [was, is] = [then.result?.objects ?? [], now.result?.objects];
  const dropped = [...new Set(was.flat())].filter((name) => is?.every((members) => !members.includes(name)));
  if (dropped.length === 0) return undefined;
  return {
    kind: 'members',
    detail: `no longer returns ${listOf(dropped.map(code))}`,
    exposes: ({ call }) => dropped.some((name) => call?.reads.includes(name)),
  };
};

/** A base that cannot be read may have any member. */
function mayHave(type: Version | undefined, name: string, generations: number): boolean {
  const members = type?.form?.members;
  if (!members || generations === 0 || members.own.some((each) => each.name === name)) return true;
  return members.bases.some((base) => {
    const meaning = base && type.graph.meanings.of(type.file, base);
    const id =
      meaning?.kind === 'symbol'
        ? { file: meaning.file, symbol: (meaning.member ?? meaning.declaration).name }
        : undefined;
    return mayHave(versionOf(type.graph, id), name, generations - 1);
  });
}
