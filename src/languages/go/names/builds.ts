// Which files can be compiled together, going by their names and their `//go:build` lines.
import { distinct, memoize } from '../../../collections';
import { nameOf } from '../../../git/paths';

const UNIX = 'aix android darwin dragonfly freebsd hurd illumos ios linux netbsd openbsd solaris'.split(' ');
const SYSTEMS = [...UNIX, ...'js nacl plan9 wasip1 windows zos'.split(' ')];
const PROCESSORS = `386 amd64 amd64p32 arm armbe arm64 arm64be loong64 mips mipsle mips64 mips64le mips64p32 mips64p32le
  ppc ppc64 ppc64le riscv riscv64 s390 s390x sparc sparc64 wasm`.split(/\s+/);
const ALSO: Record<string, string> = { android: 'linux', ios: 'darwin', illumos: 'solaris' };
/** With more tags of a project's own than this, some choice of them is taken to fit. */
const MOST_TAGS = 6;

/** As a build expression. It is empty for a file of every build. */
export function constraintOf(file: string, preamble: string): string {
  const [, ...words] = nameOf(file)
    .replace(/(?:_test)?\.go$/, '')
    .split('_');
  const processor = PROCESSORS.includes(words.at(-1) ?? '') ? words.pop() : undefined;
  const system = SYSTEMS.includes(words.at(-1) ?? '') ? words.pop() : undefined;
  const stated = /^\/\/go:build (.*)/m.exec(preamble)?.[1];
  return [system, processor, stated && `(${stated})`].filter(Boolean).join(' && ');
}

function holds(tokens: string[], tags: Set<string | undefined>): boolean {
  let at = 0;
  const list = (operator: string, part: () => boolean): boolean[] => {
    const values = [part()];
    while (tokens[at] === operator && ++at) values.push(part());
    return values;
  };
  const any = (): boolean => list('||', () => !list('&&', one).includes(false)).includes(true);
  function one(): boolean {
    const token = tokens[at++];
    if (token === '!') return !one();
    if (token !== '(') return token !== undefined && tags.has(token);
    const value = any();
    at++;
    return value;
  }
  return any();
}

const isSatisfiable = memoize((expression: string): boolean => {
  const tokens = expression.match(/[\w.]+|&&|\|\||[!()]/g) ?? [];
  const words = distinct(tokens.filter((token) => /^\w/.test(token) && token !== 'unix' && !SYSTEMS.includes(token)));
  const own = words.filter((word) => !PROCESSORS.includes(word));
  const processors = [undefined, ...words.filter((word) => PROCESSORS.includes(word))];
  if (own.length > MOST_TAGS || tokens.length > 500) return true;
  const choices = own.reduce<string[][]>((all, tag) => all.flatMap((each) => [each, [...each, tag]]), [[]]);
  return SYSTEMS.some((system) => {
    const implied = [system, ALSO[system], UNIX.includes(system) ? 'unix' : undefined];
    return processors.some((processor) =>
      choices.some((tags) => holds(tokens, new Set([...implied, processor, ...tags]))),
    );
  });
});

export const areCompatible = (a: string, b: string): boolean =>
  a === '' || b === '' || a === b || isSatisfiable(`${a} && ${b}`);
