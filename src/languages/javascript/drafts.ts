import { posix } from 'node:path';
import { distinctBy, sortBy } from '../../collections';
import { folderOf } from '../../git/paths';
import type { Graph } from '../../graph/graph';
import type { Exposure } from '../../graph/users';
import type { Declaration } from '../../source/parsed-file';
import { DRAFTED, type Draft, type PlannedUse } from '../draft';
import { formatOf, isUntypedPath, withoutExtension } from './files';
import { isRelative } from './modules/specifiers';

/** The file may have a name of its own that is the symbol's. */
const LOCAL = 'DraftedImport';

export function draftUses(graph: Graph, { file, target, asType }: PlannedUse): Draft[] {
  const { packages } = graph.codebase;
  const text = graph.codebase.textOf(file);
  const declaration = graph.declarationOf(target);
  if (!declaration) return [];
  const holder = declaration.member?.holder ?? target.symbol;
  const isForeign = packages.of(target.file) !== packages.of(file);
  const ways = graph
    .exposuresOf({ file: target.file, symbol: holder })
    .filter((each) => each.file !== file && each.part.length === 0 && each.path.length > 0)
    .map((exposure) => ({ exposure, specifier: specifierOf(graph, file, exposure) }));
  const ordered = sortBy(
    ways,
    ({ exposure }) => Number(![file, target.file].some((each) => packages.of(each) === packages.of(exposure.file))),
    ({ specifier }) => Number(isForeign && isRelative(specifier)),
    ({ exposure }) => exposure.path.length,
  );
  const isType = !isUntypedPath(file) && (asType || declaration.kind === 'type') && !declaration.member;
  const requires = /\brequire\(/.test(text) && !/^\s*(?:import|export)\b/m.test(text);
  return distinctBy(ordered, ({ specifier }) => specifier).map(({ exposure, specifier }) => {
    const [name = '', ...rest] = exposure.path;
    const from = JSON.stringify(specifier).replace(/^"([^']*)"$/, "'$1'");
    const keyword = isType ? 'import type' : 'import';
    const names = name === 'default' ? holder.replace(/^default$/, 'value') : `{ ${name} }`;
    const use = useOf(file, [LOCAL, ...rest].join('.'), declaration, isType);
    return {
      statement: requires ? `const ${names} = require(${from});` : `${keyword} ${names} from ${from};`,
      text: withCode(file, text, `${keyword} { ${name} as ${LOCAL} } from ${from};\n${use}\n`),
    };
  });
}

function useOf(file: string, name: string, { kind, member }: Declaration, isType: boolean): string {
  const within = (body: string, parameter = ''): string => `function ${DRAFTED}(${parameter}) { return ${body}; }`;
  const call = kind === 'function' ? '()' : '';
  if (isType)
    return within('value', `value: ${kind === 'class' || kind === 'type' || kind === 'enum' ? '' : 'typeof '}${name}`);
  if (kind === 'class' || kind === 'constructor') return within(`new ${name}()`);
  if (member?.style !== 'instance') return within(`${name}${member ? `.${member.name}` : ''}${call}`);
  return isUntypedPath(file)
    ? within(`new ${name}().${member.name}${call}`)
    : within(`value.${member.name}${call}`, `value: ${name}`);
}

/** The way that the file already takes; else another package's entry, or a path spelt like the file's others. */
function specifierOf({ codebase, imports }: Graph, from: string, { file }: Exposure): string {
  const { packages, project, tree } = codebase;
  const known = tree.has(from)
    ? imports.importsOf(from).filter(({ edge }) => !edge.hint.pattern && !edge.hint.byPath)
    : [];
  const entries = packages.of(file) === packages.of(from) ? [] : project.entriesOf(file);
  const written =
    known.find(({ to }) => to === file)?.edge.hint.specifier ?? entries.find(({ kind }) => kind === 'export')?.name;
  if (written !== undefined) return written;
  const path = posix.relative(`/${folderOf(from)}`, `/${file}`).replace(/^(?!\.\.\/)/, './');
  const habit = known.map(({ edge }) => edge.hint.specifier).find(isRelative) ?? '';
  if (formatOf(file) || /\.[cm]?tsx?$/.test(habit)) return path;
  if (/\.[cm]?js$/.test(habit) || /\.[cm][jt]s$/.test(path)) return path.replace(/(?:\.d)?\.([cm]?)tsx?$/, '.$1js');
  return withoutExtension(path).replace(/\/index$/, '');
}

/** In a component, code goes into its last script or its front matter. */
function withCode(file: string, text: string, code: string): string {
  if (!formatOf(file)) return `${text}\n${code}`;
  const end = text.startsWith('---') ? text.indexOf('\n---') : text.lastIndexOf('</script>');
  if (end >= 0) return `${text.slice(0, end)}\n${code}${text.slice(end)}`;
  return file.endsWith('.astro') ? `---\n${code}---\n${text}` : `<script lang="ts">\n${code}</script>\n${text}`;
}
