import { folderOf, joinPath, nameOf, pathBelow, stemOf } from '../../../git/paths';
import { isTestRole } from '../../../source/role';
import type { Graph } from '../model';
import { namersOf } from './namers';

const STARTS_PROCESSES = /child_process|\bexeca\b|\btinyexec\b|\bcross-spawn\b|['"]zx['"]|\bBun\.spawn|\bDeno\.Command/;
const JSX_RUNTIME = /(?:^|\/)jsx-(?:dev-)?runtime(?:\/index)?\.\w+$/;

/** What loads a file with no import to show for it. */
export const loadersOf = (graph: Graph, file: string): string[] => [
  ...namersOf(graph, file),
  ...mockedBy(graph, file),
  ...startersOf(graph, file),
  ...compiledAgainst(graph, file),
];

/** A manual mock stands in for its namesake one folder up. */
function mockedBy({ codebase }: Graph, file: string): string[] {
  if (nameOf(folderOf(file)) !== '__mocks__') return [];
  const original = codebase.project.resolve(file, `../${stemOf(file)}`);
  return [original.kind === 'file' ? original.path : joinPath(folderOf(file), `../${nameOf(file)}`)];
}

/** A test may start a command as a process, which no import shows. One in another package must name it. */
function startersOf({ codebase }: Graph, file: string): string[] {
  const home = codebase.packages.of(file);
  const commands = home.manifest.bin ? codebase.project.entriesOf(file).filter(({ kind }) => kind === 'bin') : [];
  if (commands.length === 0) return [];
  const names = [
    ...commands.map(({ name }) => name),
    home.name ?? file,
    `${nameOf(home.folder)}/`,
    pathBelow(home.folder, file),
  ];
  return codebase.files.filter((each) => {
    const text = codebase.textOf(each);
    if (!isTestRole(codebase.roleOf(each)) || !STARTS_PROCESSES.test(text)) return false;
    return codebase.packages.of(each) === home || names.some((name) => text.includes(name));
  });
}

/** The compiler adds the import of a JSX runtime, so any file with JSX may use one that the repository holds. */
export function compiledAgainst({ codebase }: Graph, file: string): string[] {
  if (!JSX_RUNTIME.test(file)) return [];
  return codebase.files.filter((each) => each.endsWith('sx') && /<\/|\/>/.test(codebase.textOf(each)));
}
