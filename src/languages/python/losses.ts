import { distinct, memoize } from '../../collections';
import type { Losses, Script } from '../../graph/losses';
import { fieldUses } from '../tree-sitter/losses';
import type { Graph } from '../tree-sitter/semantics';
import type { Packages } from './modules/packages';
import { isRecord } from './syntax/kinds';
import { definitionIn } from './syntax/nodes';
import type { Outline } from './syntax/outline';
import { occurrenceAt } from './syntax/usage';
import type { Members } from './types/members';

const SET_ON_SELF = /(?<=\bself\.)\w+(?= *(?::[^=\n]+)?=(?!=))/g;

export function describeLosses(graph: Graph<Outline>, packages: Packages, members: Members): Partial<Losses> {
  const { codebase, meanings } = graph;
  /** Any code may give an object an attribute, whether or not its type can be told there. */
  const isSetOutside = memoize((name: string) => {
    const sets = new RegExp(String.raw`(?<!\bself)\.${name} *=(?!=)|setattr\([^()]*['"]${name}['"]`);
    return codebase.allMentioning(name).some((file) => sets.test(codebase.textOf(file)));
  });
  return {
    isLenient: () => true,
    fieldsOf(type) {
      const { kind, nodes: [node] = [] } = graph.declaredAt(type) ?? {};
      if (kind !== 'class' || !node) return [];
      const parsed = isRecord(definitionIn(node)) ? codebase.parse(type.file) : undefined;
      const listed = parsed?.behaviourOf(type.symbol).form?.members?.own.map(({ name }) => name) ?? [];
      return distinct([...listed, ...(node.text.match(SET_ON_SELF) ?? [])]).map((name) => ({ name }));
    },
    fieldUsesIn: (file, name) =>
      fieldUses(codebase.parse(file), name, ({ field, parent }) => {
        if (field !== 'attribute' || !parent) return undefined;
        const site = { ...occurrenceAt(parent, ''), name };
        const isLacking = site.usage !== 'write' && !isSetOutside(name) && members.lacksMember(file, site);
        return { types: members.classesAt(file, site), isLacking };
      }),
    scripts: () =>
      packages.all.flatMap(({ manifestPath: file, scripts }) =>
        scripts.flatMap(([, target]): Script | [] => {
          const [written = '', specifier = '', path = ''] = /^([\w.]+) *: *([\w.]+)/.exec(target) ?? [];
          const lines = (codebase.tree.read(file) ?? '').split('\n');
          const line = Math.max(lines.findIndex((each) => each.includes(written)) + 1, 1);
          const from = { specifier, line, kind: 'lazy', guarded: false } as const;
          return written
            ? { file, line, written, meaning: meanings.of(file, { import: from, path: path.split('.') }) }
            : [];
        }),
      ),
  };
}
